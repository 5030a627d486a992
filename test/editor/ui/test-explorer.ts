import assert from "node:assert/strict";
import { join } from "node:path";
import { history } from "../../../src/lab/history";
import { until } from "../harness/until";
import { shows } from "./pictures";

export function describeTestExplorer(editor) {
  describe("in the Test Explorer", () => {
    const runs = () => [...history(join(editor.folder, "packing/nfdh"))];
    const ranNext = async (act) => {
      const before = runs().length;
      await act();
      await until(() => runs().length > before);
      await editor.status.locator(".codicon-loading").waitFor({ state: "hidden" });
      return runs()[0].cases.map(({ instance }) => instance);
    };
    const row = (label) =>
      editor.page.locator(".test-explorer .monaco-list-row", { hasText: label }).first();
    const press = async (label, name) => {
      await row(label).hover();
      await row(label).locator(`a[aria-label^="${name}"]`).first().click();
    };
    const exercise = /decreasing height/i;

    before(async () => {
      await editor.start("packing/nfdh");
      await editor.command("Testing: Focus on Test Explorer View");
    });

    it("runs one case", async () => {
      await row(exercise).locator(".monaco-tl-twistie").click();
      assert.deepEqual(await ranNext(() => press("items-7", "Run Test")), ["items-7"]);
      await row("items-7").locator(".codicon-testing-failed-icon").waitFor();
    });

    it("runs the failed ones", async () => {
      assert.deepEqual(await ranNext(() => editor.command("Test: Rerun Failed Tests")), [
        "items-7",
      ]);
    });

    it("goes from a failure's message to the viewer", async () => {
      await editor.command("View: Close All Editors");
      await editor.command("Test Results: Focus on Test Results View");
      const panel = editor.page.locator(".part.panel");
      await panel
        .getByRole("treeitem", { name: /Infeasible/ })
        .first()
        .click();
      await panel.locator("a", { hasText: "Show it in the viewer" }).click();
      const viewer = await editor.viewer();
      await viewer.getByRole("heading", { name: /items-7/ }).waitFor();
      await shows(viewer, "spot", "overlap");
      await editor.command("View: Toggle Panel Visibility");
    });

    it("runs on every save", async () => {
      await editor.start("packing/nfdh");
      await press(exercise, "Turn on Continuous Run");
      const ran = await ranNext(async () => {
        await editor.page.locator(".editor-instance .view-lines").first().click();
        await editor.press("Control+End");
        await editor.press("Enter");
        await editor.press("Control+s");
      });
      assert.ok(ran.length > 10);
      await press(exercise, "Turn off Continuous Run");
    });
  });
}
