import assert from "node:assert/strict";
import { modelSolution } from "../../support/lab";
import { until } from "../harness/until";
import { allPassed, caseRow, redPixels, shows, zoomOf, zoomToSpot } from "./pictures";
import { solverWith } from "./solvers";

export function describeFirstMinutes(editor) {
  describe("in the first two minutes", () => {
    it("finds the course, and a view that says what to do", async () => {
      await editor.command("View: Show AlgoLab");
      for (const track of ["Travelling salesman", "Strip packing", "Graph colouring"]) {
        await until(async () => {
          await editor.press("PageDown");
          return editor.row(track).isVisible();
        });
      }
      await editor.page.getByText("Pick an exercise above to begin.").waitFor();
    });

    it("starts an exercise, runs it and zooms to an overlap, by keyboard alone", async () => {
      await editor.command("AlgoLab: Start Exercise");
      await editor.choose("Which exercise?", "packing/nf");
      await editor.choose("Which programming language?", "C");
      await editor.choose("Where should your exercises be kept?", "the open folder");
      await editor.webview("h1");
      await editor.status.getByText("packing/nf").waitFor();
      await editor.press("Control+Alt+r");
      const viewer = await editor.viewer();
      await editor.status.getByText(/packing\/nf: 0 of \d+ passed/).waitFor();
      assert.equal(await editor.page.locator(".monaco-editor.focused").count(), 1);

      const before = await zoomOf(viewer);
      await editor.command("AlgoLab: Show Results");
      await until(async () => {
        await editor.press("Tab");
        return viewer.locator('[data-testid="spot"]:focus').count();
      });
      await editor.press("Enter");
      await until(async () => (await zoomOf(viewer)) > before);
    });

    it("sees the starter's overlaps in the list and in the picture, and clicks one", async () => {
      const viewer = await editor.run("packing/nf");
      await caseRow(viewer, "items-7").and(viewer.locator('[data-verdict="infeasible"]')).waitFor();
      await viewer.getByTestId("case").nth(3).click();
      await shows(viewer, "spot", /Items \d+ and \d+ overlap by/);
      await until(async () => (await redPixels(viewer)) > 200);
      await zoomToSpot(viewer, "overlap");
    });

    it("passes every case with a right solver, and sees it in the course", async () => {
      editor.write("packing/nf/solver.c", modelSolution("packing/nf"));
      const viewer = await editor.run("packing/nf");
      await allPassed(viewer);
      await until(async () => (await redPixels(viewer)) === 0);
      await editor.row(/Next fit.*, (\d+) of \1 passed/i).waitFor();
    });

    it("finds the viewer as it was after reloading the window", async () => {
      await editor.command("Developer: Reload Window");
      await editor.page.waitForEvent("load");
      const viewer = await editor.viewer();
      await allPassed(viewer);
      assert.equal(await zoomOf(viewer), 1);
    });

    const mistakes = [
      ["tsp/two-opt", "for (int k = 0; k < n; k++) tour[k] = k == 3 ? 1 : k;", /City 1 /],
      ["coloring/seq", "for (int v = 0; v < n; v++) color[v] = v % 3;", /Vertices \d+ and \d+/],
    ];
    for (const [exercise, body, sentence] of mistakes) {
      it(`sees a broken constraint in ${exercise}, and then a pass`, async () => {
        await editor.start(exercise);
        editor.write(`${exercise}/solver.c`, solverWith(body));
        const viewer = await editor.run(exercise);
        await viewer.getByTestId("case").nth(8).click();
        await shows(viewer, "spot", sentence);
        await until(async () => (await redPixels(viewer)) > 20);
        await zoomToSpot(viewer, sentence);
        editor.write(`${exercise}/solver.c`, modelSolution(exercise));
        await allPassed(await editor.run(exercise));
        await until(async () => (await redPixels(viewer)) === 0);
      });
    }
  });
}
