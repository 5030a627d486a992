import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { modelSolution } from "../../support/lab";
import { until } from "../harness/until";
import { caseRow, paintedPicture } from "./pictures";

const exercise = "tsp/nearest-neighbor";

/** Serves one file on loopback while `work` runs. */
export async function serving(name, content, work) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end(content);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    await work(`http://127.0.0.1:${server.address().port}/${name}`, requests);
  } finally {
    server.close();
  }
}

export function describeInstances(editor) {
  describe("with instances of their own", () => {
    const ownCase = (name) => readFileSync(join(editor.folder, exercise, "cases", name), "utf8");
    before(async () => {
      await editor.start(exercise);
      editor.write(`${exercise}/solver.c`, modelSolution(exercise));
    });

    it("draws one, which runs at once", async () => {
      await editor.command("AlgoLab: Draw an Instance");
      const viewer = await editor.viewer();
      for (const [x, y] of [
        [60, 60],
        [200, 80],
        [220, 200],
        [90, 180],
      ]) {
        await viewer.getByTestId("sketch").click({ position: { x, y } });
      }
      await viewer.getByTestId("sketch-add").click();
      await viewer.getByRole("heading", { name: /drawn-4.*Passed/ }).waitFor();
      assert.match(ownCase("drawn-4.txt"), /^4 real/);
    });

    it("generates one, whose picture follows edits and shows a parse error", async () => {
      await editor.command("AlgoLab: Generate an Instance...");
      await editor.choose("Which kind of instance?", "clustered");
      await editor.quickInput.getByText("How large should the instance be?").waitFor();
      await editor.press("Enter");
      const picture = await editor.webview(':text-is("20 cities")');
      await paintedPicture(picture);
      await editor.page.locator(".editor-instance .view-lines", { hasText: "real" }).click();
      await editor.press("Control+End");
      await editor.page.keyboard.type("5 5");
      await picture.getByTestId("error").waitFor();
      await editor.press("Control+Home");
      await editor.press("ArrowRight");
      await editor.press("Delete");
      await editor.page.keyboard.type("1");
      await picture.getByText("21 cities", { exact: true }).waitFor();
      await editor.press("Control+s");
      await until(() => /^21 real/.test(ownCase("my-clustered-20.txt")));
    });

    it("imports one from an address, and adds it to the cases", async () => {
      const text =
        "NAME: tri\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4\n";
      await serving("tri.tsp", text, async (address) => {
        await editor.command("AlgoLab: Import Instances...");
        await editor.choose("Import instances from", "An https address");
        await editor.quickInput.getByPlaceholder("https://").fill(address);
        await editor.press("Enter");
        await editor
          .notification("Imported 1: tri")
          .getByRole("button", { name: "Add as a Case" })
          .click();
      });
      await editor.choose("Which instance?", "tri");
      await until(() => /^3 round/.test(ownCase("tri.txt")));
      await caseRow(await editor.run(exercise), "tri").waitFor();
    });
  });
}
