import assert from "node:assert/strict";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { speak } from "../../src/files/translations";
import { staticPage } from "../../src/pages/markup";
import { viewerHtml } from "../../src/pages/viewer-page";
import { launchBrowser, needsBrowser } from "../support/browser";
import { scratch } from "../support/scratch";
import { painted } from "./editor";
import { like, right, runOf, withReport } from "./runs";

describe("a saved page", () => {
  let browser, page;
  const [errors, loaded] = [[], []];
  needsBrowser();
  before(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("request", (request) => loaded.push(request.url()));
  });
  afterEach(() => {
    speak("en");
    assert.deepEqual(errors, []);
  });
  after(() => browser?.close());

  const says = (id, text) => page.getByTestId(id).filter({ hasText: text }).first().waitFor();
  async function open(text, hash = "", folder = scratch()) {
    writeFileSync(join(folder, "page.html"), text);
    loaded.length = 0;
    await page.goto(pathToFileURL(join(folder, "page.html")) + hash);
  }

  it("needs no other file for its pictures, steps and reference, and offers no action", async () => {
    await open(viewerHtml(runOf("packing/nfdh", like("packing/ffdh"), ["puzzle-10", "items-7"])));
    await says("legend", "Your move");
    await page.getByTestId("step").fill("2");
    await says("caption", "Step 2:");
    await page.getByTestId("tab-reference").click();
    await says("side", /Reference\s*Height 16/);
    await painted(page);
    assert.equal(await page.locator('[data-testid^="action-"]').count(), 0);
    assert.deepEqual(
      loaded.filter((url) => !url.startsWith("blob:")),
      [page.url()],
    );
    const download = page.waitForEvent("download");
    await page.getByTestId("save-csv").click();
    assert.match((await download).suggestedFilename(), /\.csv$/);
  });

  it("opens the case in its address, and steps through the frames that it has room for", async () => {
    await open(
      viewerHtml(runOf("tsp/nearest-neighbor", right, ["cities-7", "towns-1002"])),
      "#case=1",
    );
    await page.getByRole("heading", { name: "towns-1002" }).waitFor();
    await page.getByTestId("tab-replay").click();
    const last = Number(await page.getByTestId("step").inputValue());
    assert.ok(last > 3 && last < 100);
    await page.keyboard.press("ArrowLeft");
    await says("caption", /^Step [89]\d\d:/);
  });

  it("keeps a user's text as text, and speaks Japanese", async () => {
    speak("ja");
    const text = '</script><!--<script>document.title="changed"</script>';
    const run = withReport(runOf("coloring/seq", right, ["graph-8"]), { message: text });
    await open(viewerHtml({ ...run, title: "</title>" }));
    await says("message", text);
    await says("tab-reference", "参照解");
    assert.equal(await page.title(), "</title>");
  });

  it("takes the editor's theme over the system's", async () => {
    await open(staticPage("Report", ""));
    const schemeIn = (theme) =>
      page.evaluate((kind) => {
        document.body.dataset.vscodeThemeKind = `vscode-${kind}`;
        return getComputedStyle(document.body).colorScheme;
      }, theme);
    assert.equal(await schemeIn("high-contrast"), "dark");
    await page.emulateMedia({ colorScheme: "dark" });
    assert.equal(await schemeIn("high-contrast-light"), "light");
    await page.emulateMedia({ colorScheme: "light" });
  });

  it("shares the script and equal cases among pages, and says when a file is lost", async () => {
    const folder = scratch();
    mkdirSync(join(folder, "shared"));
    const share = (name, text) => {
      writeFileSync(join(folder, "shared", name), text());
      return `shared/${name}`;
    };
    const [, , text] = [right, right, like("packing/ffdh")].map((solver) =>
      viewerHtml(runOf("packing/nfdh", solver, ["items-7"]), { budget: 0, share }),
    );
    const files = readdirSync(join(folder, "shared"));
    assert.deepEqual(files.map((name) => name.replace(/-\w+/, "")).sort(), [
      "case.js",
      "case.js",
      "viewer.css",
      "viewer.js",
    ]);
    assert.ok(text.length < 5000);
    await open(text, "", folder);
    await says("legend", "Your move");
    await painted(page);
    for (const name of files.filter((one) => one.startsWith("case")))
      rmSync(join(folder, "shared", name));
    await page.reload();
    await says("placeholder", "is missing");
  });
});
