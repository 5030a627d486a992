import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { until } from "../harness/until";

export function describeExperiments(editor) {
  describe("with an experiment", () => {
    it("fills in the form, and gets a file to share and a table", async () => {
      await editor.command("AlgoLab: New Experiment...");
      await editor.tick("Which solvers?", "Reference: Tabu search");
      // Enter with nothing ticked, and Escape in a field, both keep the form.
      await editor.choose("Which instances?", "cities-30");
      await editor.choose("Choose what to vary", "Seeds");
      await editor.quickInput.getByText("How many seeds").waitFor();
      await editor.press("Escape");
      await editor.choose("Choose what to vary", "tenure");
      await editor.quickInput.getByPlaceholder("Numbers with spaces").fill("2 8");
      await editor.press("Enter");
      await editor.choose("Choose what to vary", "Save and Run");
      const suggested = editor.quickInput.locator(".quick-input-box input");
      await until(async () => /tabu-search-tenure\.experiment/.test(await suggested.inputValue()));
      const file = join(editor.folder, "tenure.experiment.json");
      await editor.givePath("Save the experiment", file);
      const page = await editor.webview('table:has-text("cities-30")');
      await page.locator("svg").first().waitFor();
      assert.deepEqual(JSON.parse(readFileSync(file, "utf8")), {
        format: 1,
        solvers: [{ exercise: "tsp/tabu-search" }],
        instances: ["cities-30"],
        parameters: { tenure: [2, 8] },
        seeds: 10,
      });
    });
  });
}
