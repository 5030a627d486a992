import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { modelSolution } from "../../support/lab";
import { scratch } from "../../support/scratch";
import { needsTools } from "../../support/tools";
import { until } from "../harness/until";
import { serving } from "./instances";
import { shows } from "./pictures";
import { solverWith } from "./solvers";

export function describeTeaching(editor) {
  describe("turned instructor", () => {
    const pack = () => join(editor.folder, "winter");
    const built = () => join(editor.folder, "winter.algopack");

    it("makes, verifies and builds a pack", async () => {
      mkdirSync(pack());
      await editor.command("View: Close All Editors");
      await editor.command("AlgoLab: Create a Pack...");
      await editor.givePath("A folder for the new pack", pack());
      await editor.tab("pack.json").waitFor();
      const manifest = JSON.parse(readFileSync(join(pack(), "pack.json"), "utf8"));
      const exercises = [{ id: "packing/nf", instances: ["items-7"], hidden: ["packing/*"] }];
      editor.write("winter/pack.json", JSON.stringify({ ...manifest, exercises, pass: "nf" }));
      await editor
        .notification("The pack works as it is")
        .getByRole("button", { name: "Verify" })
        .click();
      await editor
        .notification("ready to hand out")
        .getByRole("button", { name: "Build It" })
        .click();
      await editor.givePath("Save the pack for students", built());
      await until(() => existsSync(built()));
    });

    it("adds it from a link, and fetches nothing before that is confirmed", async () => {
      await serving("winter.algopack", readFileSync(built()), async (address, requests) => {
        await editor.command("Developer: Open URL");
        const input = editor.quickInput.locator(".quick-input-box input");
        await editor.quickInput.getByText("URL to open").waitFor();
        const scheme = "code-oss";
        await input.fill(`${scheme}://algolab.algolab/add-pack?url=${encodeURIComponent(address)}`);
        await editor.press("Enter");
        const dialog = editor.page.getByRole("dialog");
        // The editor asks first whether an extension may take the link at all.
        await dialog.getByRole("button", { name: "Open", exact: true }).click();
        await dialog.getByText(/Add a pack from 127\.0\.0\.1/).waitFor();
        assert.deepEqual(requests, []);
        await dialog.getByRole("button", { name: "Add the Pack" }).click();
        await editor.notification("Added winter.").waitFor();
      });
      await editor.press("Home");
      await editor.row(/^winter/).waitFor();
    });

    describe("with a class's submissions", () => {
      needsTools("bwrap");

      it("grades them, and clicks through to a student's case", async () => {
        const root = scratch({
          "class/right/solver.c": modelSolution("packing/nf"),
          "class/wrong/solver.c": solverWith(
            "for (int i = 0; i < n; i++) item_x[i] = item_y[i] = 0;",
          ),
        });
        await editor.command("AlgoLab: Grade Submissions...");
        await editor.choose("The submissions", "A folder with");
        await editor.givePath("The submissions", join(root, "class"));
        await editor.choose("Grade by which pack?", pack(), "winter");
        await editor.quickInput.getByPlaceholder("Which exercises?").waitFor();
        await editor.press("Enter");
        const overview = await editor.webview("a.score");
        const { students } = JSON.parse(
          readFileSync(join(root, "class-grades/results.json"), "utf8"),
        );
        assert.deepEqual(
          students.map(({ id, score }) => [id, score]),
          [
            ["right", 10],
            ["wrong", 0],
          ],
        );
        await overview.locator("a.score").last().click();
        await shows(await editor.viewer(), "spot", "overlap");
        await editor.page.locator(".editor-actions .codicon-arrow-left").click();
        await editor.webview("a.score");
      });
    });
  });
}
