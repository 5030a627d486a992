import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { scratch } from "../../support/scratch";
import { needsEditor } from "./install";
import { startServer } from "./server";
import { patience, until } from "./until";
import { openWindow } from "./window";

/** The editor's window, worked as a person would. */
export class Workbench {
  async open({ files, folder = scratch(files), locale, scale, ...options } = {}) {
    this.folder = folder;
    this.server = await startServer(options);
    this.window = await openWindow(this.server, { folder, locale, scale });
    this.page = this.window.page;
    await this.page
      .locator('.activitybar a[aria-label^="AlgoLab"]')
      .waitFor({ timeout: 4 * patience });
  }

  async close() {
    await this.window?.close();
    this.server?.stop();
  }

  press(keys) {
    return this.page.keyboard.press(keys);
  }

  get quickInput() {
    return this.page.locator(".quick-input-widget");
  }

  /** Waits for the question, types, and goes down to the first row that holds `label`. */
  async choose(question, label, typed = label) {
    await this.quickInput.getByPlaceholder(question).fill(typed);
    const row = this.quickInput.locator(".monaco-list-row", { hasText: label }).first();
    await row.waitFor();
    await until(async () => {
      if (/\bfocused\b/.test(await row.getAttribute("class"))) return true;
      await this.press("ArrowDown");
    });
    await this.press("Enter");
  }

  /** Answers a question that takes several rows with one. */
  async tick(question, label) {
    await this.quickInput.getByPlaceholder(question).fill(label);
    await this.quickInput.locator(".monaco-list-row", { hasText: label }).first().click();
    await this.quickInput.getByRole("button", { name: "OK" }).click();
  }

  /** Runs a command from the palette, which lists it only once its condition holds. */
  async command(title) {
    const input = this.quickInput.locator(".quick-input-box input");
    const row = this.quickInput.locator(".monaco-list-row.focused .label-name").first();
    await until(async () => {
      await this.press("F1");
      await input.fill(`>${title}`, { timeout: patience / 10 });
      await row.getByText(title, { exact: true }).waitFor({ timeout: patience / 10 });
      return true;
    });
    await this.press("Enter");
  }

  /** Answers the dialog that opens or saves a file. */
  async givePath(title, path) {
    await this.quickInput.locator(".quick-input-title", { hasText: title }).waitFor();
    const input = this.quickInput.locator(".quick-input-box input");
    const typed = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? `${path}/` : path;
    // The dialog rewrites its text each time it has read a folder, and its rows come with that.
    await this.quickInput.locator(".monaco-list-row", { hasText: ".." }).first().waitFor();
    await until(async () => {
      await input.fill(typed, { timeout: patience / 10 });
      await pause(500);
      await this.quickInput
        .locator(".monaco-progress-container.active")
        .waitFor({ state: "hidden" });
      if ((await input.inputValue()) !== typed) return false;
      await this.press("Enter");
      await this.quickInput
        .locator(".quick-input-title", { hasText: title })
        .waitFor({ state: "hidden", timeout: patience / 10 });
      return true;
    });
  }

  notification(text) {
    return this.page
      .locator(".notifications-toasts .notification-list-item", { hasText: text })
      .first();
  }

  tab(label) {
    return this.page.getByRole("tab", { name: label }).first();
  }

  row(label) {
    return this.page.locator(".sidebar").getByRole("treeitem", { name: label }).first();
  }

  get status() {
    return this.page.locator('[id="algolab.algolab.exercise"]');
  }

  /** The visible webview that holds `selector`. */
  webview(selector) {
    return until(async () => {
      for (const outer of await this.page.locator("iframe.webview.ready:visible").all()) {
        const frame = outer.contentFrame().frameLocator("#active-frame");
        if ((await frame.locator(selector).count()) > 0) return frame;
      }
    });
  }

  viewer() {
    return this.webview("#viewer > *");
  }

  async start(exercise) {
    await this.command("View: Close All Editors");
    await this.page.locator(".editor-group-container .tab").first().waitFor({ state: "detached" });
    await this.command("AlgoLab: Start Exercise");
    await this.choose("Which exercise?", exercise);
    await this.tab("README.md").waitFor();
    await this.page
      .locator(".editor-group-container.active .tab.active", { hasText: "solver.c" })
      .waitFor();
  }

  write(path, text) {
    writeFileSync(join(this.folder, path), text);
  }

  /** Presses Run, and gives the viewer once the run is in the history. */
  async run(exercise) {
    const history = join(this.folder, exercise, ".algolab", "history");
    const newest = () =>
      existsSync(history)
        ? readdirSync(history)
            .filter((n) => /^\d/.test(n))
            .sort()
            .at(-1)
        : undefined;
    const before = newest();
    await this.page.locator(".editor-group-container .tab.active").first().click();
    await this.page.locator(".editor-actions .codicon-play").first().click();
    await until(() => newest() !== before);
    await this.status.locator(".codicon-pass, .codicon-error").waitFor();
    return this.viewer();
  }
}

/** One editor for all the tests of the enclosing suite. A failed test leaves a picture in out/. */
export function useWorkbench(options) {
  const workbench = new Workbench();
  needsEditor();
  before(async function () {
    this.timeout(900_000);
    await workbench.open(typeof options === "function" ? await options() : options);
  });
  afterEach(async function () {
    const { state, title } = this.currentTest;
    if (state !== "failed" && !process.env.ALGOLAB_PICTURES) return;
    await workbench.page.screenshot({
      path: `out/editor/${title.replace(/\W+/g, "-").slice(0, 60)}.png`,
    });
    if (state !== "failed") return;
    console.log(this.currentTest.err?.stack.slice(0, 1500));
    await workbench.press("Escape");
  });
  after(() => workbench.close());
  return workbench;
}
