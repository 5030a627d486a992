import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { modelSolution } from "../../support/lab";
import { until } from "../harness/until";
import { caseRow, paintedPicture, shows } from "./pictures";
import { solverWith, wrongNearestNeighbor } from "./solvers";

const exercise = "tsp/nearest-neighbor";

export function describeDiagnosis(editor) {
  describe("with a solver that is not the algorithm", () => {
    let viewer;
    before(async () => {
      await editor.start(exercise);
    });

    it("traces it by hand first, and is told why a move is wrong", async () => {
      await editor.command("AlgoLab: Trace by Hand");
      viewer = await editor.viewer();
      const go = (city) =>
        viewer
          .getByTestId("option")
          .filter({ hasText: new RegExp(`\\b${city}\\b`) })
          .click();
      await go(0);
      await shows(viewer, "caption", /\b0\b/);
      await go(6);
      await shows(viewer, "refusal", /\b3\b/);
      for (const city of [3, 2, 1, 6, 5, 4]) {
        const caption = await viewer.getByTestId("caption").innerText();
        await go(city);
        await until(async () => (await viewer.getByTestId("caption").innerText()) !== caption);
      }
      await viewer.getByTestId("trace-done").waitFor();
    });

    it("goes from a red case to the step where it departs", async () => {
      editor.write(`${exercise}/solver.c`, wrongNearestNeighbor);
      viewer = await editor.run(exercise);
      await caseRow(viewer, "cities-30")
        .and(viewer.locator('[data-verdict="not-the-algorithm"]'))
        .click();
      await shows(viewer, "message", /Step \d+: .*city \d+/i);
      await paintedPicture(viewer);
    });

    it("gets a paper-sized counterexample, saved among the cases", async () => {
      await viewer.getByTestId("action-explain").click();
      await shows(viewer, "remark", "also shows with only");
      await shows(viewer, "headline", "Counterexample");
      assert.equal(await viewer.getByTestId("action-explain").count(), 0);
      const saved = readFileSync(join(editor.folder, exercise, "cases/counterexample.txt"), "utf8");
      assert.ok(parseInt(saved) <= 8, saved);
      await shows(viewer, "message", /Step \d+:/);
    });

    it("steps through its replay with the arrow keys", async () => {
      await viewer.getByTestId("tab-replay").click();
      const [slider, caption] = ["step", "caption"].map((id) => viewer.getByTestId(id));
      await shows(viewer, "caption", "leaves the algorithm");
      const [step, text] = [Number(await slider.inputValue()), await caption.innerText()];
      await slider.press("ArrowLeft");
      await until(async () => (await caption.innerText()) !== text);
      assert.equal(Number(await slider.inputValue()), step - 1);
    });

    it("goes from a crash to its line", async () => {
      editor.write(`${exercise}/solver.c`, solverWith("  int *none = 0;\n  tour[0] = none[n];"));
      viewer = await editor.run(exercise);
      await viewer.getByTestId("source-message").filter({ hasText: "solver.c:5" }).first().click();
      await editor.page
        .locator(".statusbar")
        .getByText(/^Ln 5,/)
        .waitFor();
    });

    it("measures how the time grows once the solver is right", async () => {
      editor.write(`${exercise}/solver.c`, modelSolution(exercise));
      viewer = await editor.run(exercise);
      await viewer.getByTestId("action-growth").click();
      await viewer.getByTestId("plot").waitFor();
    });
  });
}
