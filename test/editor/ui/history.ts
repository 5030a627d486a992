import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { modelSolution } from "../../support/lab";
import { until } from "../harness/until";
import { allPassed, shows } from "./pictures";

export function describeHistory(editor) {
  describe("in the history", () => {
    const rows = () => editor.page.getByRole("tree", { name: "History" }).getByRole("treeitem");
    const act = async (index, name) => {
      await rows().nth(index).hover();
      await rows().nth(index).getByRole("button", { name }).click();
    };
    const solver = () => readFileSync(join(editor.folder, "packing/nf/solver.c"), "utf8");

    before(async () => {
      await editor.start("packing/nf");
      await editor.command("AlgoLab: Focus on History View");
      await until(async () => (await rows().count()) === 2);
    });

    it("looks at an earlier run and comes back", async () => {
      await rows().nth(1).click();
      const viewer = await editor.viewer();
      await shows(viewer, "headline", /^\W*0 of/);
      await viewer.getByTestId("action-results").click();
      await allPassed(viewer);
    });

    it("compares two runs picture beside picture", async () => {
      await editor.command("AlgoLab: Compare Two Runs...");
      await editor.choose("Compare which run?", "passed", "");
      // A question stays open when the viewer takes the focus.
      await editor.quickInput.getByPlaceholder("With which run?").waitFor();
      await (await editor.viewer()).getByTestId("picture").click();
      await editor.choose("With which run?", "0 of", "");
      const pictures = (await editor.viewer()).locator(
        '[data-testid="picture"][data-painted="true"]',
      );
      await until(async () => (await pictures.count()) === 2);
    });

    it("sees what a run changed", async () => {
      await rows()
        .first()
        .getByText(/\+\d+ −\d+/)
        .waitFor();
      await act(0, "Show What This Run Changed");
      await editor.page.locator(".monaco-diff-editor .line-insert").first().waitFor();
    });

    it("restores a version, and then the one that it replaced", async () => {
      await act(1, "Restore This Version");
      await rows().first().getByText("Kept before a restore").waitFor();
      assert.match(solver(), /Replace this/);
      await act(0, "Restore This Version");
      await until(() => solver() === modelSolution("packing/nf"));
    });
  });
}
