import assert from "node:assert/strict";
import { modelSolution } from "../../support/lab";
import { until } from "../harness/until";
import { paintedPicture, shows } from "./pictures";

export function describeLiveView(editor) {
  describe("with a search", () => {
    it("watches it while it runs, and stops it", async () => {
      await editor.start("tsp/annealing");
      // It never ends, so it is sure to be seen running.
      const source = modelSolution("tsp/annealing").replace(
        "void solve(void)",
        "void anneal(void)",
      );
      editor.write(
        "tsp/annealing/solver.c",
        `${source}\nvoid solve(void) { anneal(); for (;;); }\n`,
      );
      await editor.press("Control+Alt+r");
      const viewer = await editor.webview('[data-testid="live"]');
      await paintedPicture(viewer);
      await until(() => viewer.getByTestId("plot").count());
      await editor.status.click();
      await shows(viewer, "headline", "Stopped");
      await shows(viewer, "live", "Stopped");
      await paintedPicture(viewer);
      assert.equal(await editor.status.innerText().then((text) => text.trim()), "tsp/annealing");
    });
  });
}
