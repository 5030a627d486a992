import assert from "node:assert/strict";
import { startedListing } from "../../src/model/listing";
import { painted, pixelsOf, useViewer } from "./editor";
import { like, right, runOf, searchRun, withReport, zeros } from "./runs";

const packings = ["items-7", "puzzle-10", "puzzle-20"];
const violationRed = [0xd6, 0x20, 0x2f];

describe("the viewer on a run", () => {
  const viewer = useViewer();
  const part = (id) => viewer.page.getByTestId(id);
  const says = (id, text) => part(id).filter({ hasText: text }).first().waitFor();
  const selected = (name) =>
    viewer.page.locator(`[data-name="${name}"][aria-selected="true"]`).waitFor();
  const zoom = async () => Number(await part("picture").first().getAttribute("data-zoom"));

  it("fills in cases as they finish, and selects the smallest failure", async () => {
    const solver = (setup) => (setup.name === "items-7" ? right(setup) : zeros(setup));
    const { key, subject, build, cases } = viewer.listing(runOf("packing/nf", solver, packings));
    const tell = (news, to = key) => viewer.post({ kind: "news", key: to, news: [news] });
    await viewer.show({ kind: "run", run: startedListing(key, "NF") });
    await says("headline", "Building");
    await tell({ kind: "planned", subject, cases });
    await tell({ kind: "built", build });
    await tell({ kind: "judged", index: 2, report: cases[2].report });
    await tell({ kind: "ended", state: "stopped" }, "an earlier run");
    await says("headline", "Running: 1 of 3");
    await selected("puzzle-20");
    for (const index of [0, 1]) await tell({ kind: "judged", index, report: cases[index].report });
    await tell({ kind: "ended", state: "finished" });
    await says("headline", "1 of 3 passed");
    await selected("puzzle-10");
  });

  for (const [id, name, spot] of [
    ["packing/nf", "items-7", /overlap/],
    ["tsp/nearest-neighbor", "cities-30", /City \d+/],
    ["coloring/seq", "graph-30", /both have colour 0/],
  ]) {
    it(`marks the violations of ${id}, and zooms to one and back`, async () => {
      await viewer.showRun(runOf(id, zeros, [name]));
      await says("spot", spot);
      await painted(viewer.page);
      assert.ok((await pixelsOf(viewer.page, violationRed)) > 100);
      await part("spot").nth(1).click();
      await painted(viewer.page);
      assert.ok((await zoom()) > 1.2);
      assert.ok((await pixelsOf(viewer.page, violationRed)) > 10);
      await part("fit").click();
      await painted(viewer.page);
      assert.equal(await zoom(), 1);
    });
  }

  it("zooms by wheel and keys, and names an item under the pointer or the keyboard", async () => {
    await viewer.showRun(runOf("packing/blf", right, ["puzzle-10"]));
    await says("message", "Height");
    await painted(viewer.page);
    assert.equal(await pixelsOf(viewer.page, violationRed), 0);
    await part("picture").press("n");
    await says("tooltip", /Item 0: \d+ × \d+ at \(0, 0\)/);
    await part("picture").press("+");
    assert.equal(await zoom(), 1.5);
    await part("picture").hover();
    await says("tooltip", /Item [1-9]/);
    await viewer.page.mouse.wheel(0, -500);
    await viewer.page.locator('[data-zoom="3.00"]').waitFor();
  });

  it("opens a departure at its step, names the mistake, and steps by key and slider", async () => {
    await viewer.showRun(runOf("packing/nfdh", like("packing/ffdh"), ["items-7"]));
    await says("legend", /Your move.*The algorithm's move/);
    await part("mistake").waitFor();
    const departure = Number(await part("step").inputValue());
    await says("message", `Step ${departure}:`);
    await viewer.page.keyboard.press("ArrowLeft");
    await says("caption", `Step ${departure - 1}:`);
    await part("step").fill("1");
    await says("caption", "Step 1:");
    // Playing shows each step for under a second, which polling can miss.
    const captions = await part("caption").evaluateHandle((caption) => {
      const seen = [];
      const changes = { subtree: true, childList: true, characterData: true };
      new MutationObserver(() => seen.push(caption.textContent)).observe(caption, changes);
      return seen;
    });
    await part("play").click();
    await viewer.page.waitForFunction((seen) => seen.length > 0, captions);
    assert.match((await captions.jsonValue())[0], /^Step 2:/);
    await part("action-explain").click();
    await viewer.received({ kind: "action", action: "explain", name: "items-7" });
  });

  it("closes in on an early departure in a large strip, and not in a small one", async () => {
    await viewer.showRun(runOf("packing/nf", zeros, ["items-7", "puzzle-3152"]));
    await part("tab-replay").click();
    await says("legend", "Your move");
    assert.equal(await zoom(), 1);
    await part("case").last().click();
    await part("tab-replay").click();
    await says("caption", "13 × 7");
    assert.ok((await zoom()) > 5);
  });

  it("keeps the case and the step through a reload", async () => {
    await viewer.showRun(runOf("packing/nf", right, packings));
    await part("case").first().press("End");
    await selected("puzzle-20");
    await part("tab-replay").click();
    await part("step").fill("5");
    await says("caption", "Step 5:");
    await viewer.page.reload();
    await selected("puzzle-20");
    await says("caption", "Step 5:");
  });

  it("puts the reference beside the answer, and moves both together", async () => {
    await viewer.showRun(runOf("packing/nfdh", like("packing/bfdh"), ["items-7"]));
    await part("tab-reference").click();
    await says("side", /Yours\s*Height 14/);
    await says("side", /Reference\s*Height 16/);
    await part("picture").last().press("+");
    assert.equal(await zoom(), 1.5);
  });

  it("follows a search live, and then scrubs through it", async () => {
    const run = searchRun();
    const [judged] = run.cases;
    const listing = viewer.listing(run);
    const tell = (news) => viewer.post({ kind: "news", key: listing.key, news: [news] });
    const cases = [{ ...listing.cases[0], report: null }];
    await viewer.show({ kind: "run", run: { ...listing, state: "running", cases } });
    for (const reports of [2, 9]) {
      const reported = judged.attempt.reported.slice(0, 2 * reports);
      const attempt = { ...judged.attempt, answer: new Float64Array(), reported };
      run.cases[0] = { instance: judged.instance, attempt };
      await tell({ kind: "progress", index: 0 });
      await says("caption", `Trial ${reports - 1},000:`);
    }
    assert.equal(await part("plot").count(), 3);
    run.cases[0] = judged;
    await tell({ kind: "judged", index: 0, report: judged.report });
    await part("step").fill("3");
    await says("caption", "Trial 3,000:");
  });

  it("shows tiers, notes and the log, all as text", async () => {
    const targets = { pass: 40, good: 35, excellent: 31 };
    const change = { targets, tier: "good", notes: ["<b>a note</b>"], log: "<img src=x>\n" };
    await viewer.showRun(withReport(runOf("tsp/nearest-neighbor", right, ["cities-7"]), change));
    await says("note", "<b>a note</b>");
    assert.match(await part("tiers").locator(".next").innerText(), /excellent\s*31/);
    await part("tab-log").click();
    await says("log", "<img src=x>");
  });

  it("shows a build's errors, which open their line", async () => {
    const place = { file: "solver.c", line: 14, column: 3 };
    const sourceMessages = [{ ...place, severity: "error", message: "expected ';'" }];
    const build = { ok: false, log: "gcc said so", sourceMessages };
    await viewer.show({
      kind: "run",
      run: { ...startedListing("broken", "NF"), state: "finished", build },
    });
    await says("log", "gcc said so");
    await part("source-message").click();
    await viewer.received({ kind: "open", ...place });
  });

  it("saves the picture and the table", async () => {
    const run = runOf("packing/nf", zeros, ["items-7"]);
    await viewer.showRun(withReport(run, { instance: "=../a b" }));
    await says("spot", "overlap");
    await painted(viewer.page);
    const saved = async (id, name) => {
      if (id !== "save-csv") await part("save").click();
      await part(id).click();
      return Buffer.from((await viewer.received({ kind: "save", name })).bytes);
    };
    assert.match(String(await saved("save-svg", "a-b.svg")), /^<svg[^]*url\(#hatch/);
    assert.equal((await saved("save-png", "a-b.png")).toString("latin1", 1, 4), "PNG");
    assert.match(
      String(await saved("save-csv", "Next-fit-NF.csv")),
      /\r\n"?'=\.\.\/a b"?,7,infeasible,/,
    );
  });
});
