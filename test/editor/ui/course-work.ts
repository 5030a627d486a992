import assert from "node:assert/strict";
import { readFileSync, rmSync, existsSync } from "node:fs";
import { join } from "node:path";
import { readArchive } from "../../../src/files/archive";
import { modelSolution } from "../../support/lab";
import { until } from "../harness/until";
import { paintedPicture } from "./pictures";

export function describeCourseWork(editor) {
  describe("finishing the lab", () => {
    const saveAs = async (title, name) => {
      const path = join(editor.folder, name);
      await editor.givePath(title, path);
      return until(() => existsSync(path) && readFileSync(path).length > 0 && readFileSync(path));
    };
    const acceptTicked = async () => {
      await editor.quickInput.getByPlaceholder("Which exercises?").waitFor();
      await editor.press("Enter");
    };
    before(() => editor.start("packing/nf"));

    it("is offered a repair for deleted boilerplate", async () => {
      const boilerplate = join(editor.folder, "packing/nf/lab.h");
      rmSync(boilerplate);
      await editor.run("packing/nf");
      await editor.notification("lab.h is missing").getByRole("button", { name: "Repair" }).click();
      await until(() => existsSync(boilerplate));
    });

    it("saves a picture as SVG and PNG, and the table as CSV", async () => {
      const viewer = await editor.run("packing/nf");
      await paintedPicture(viewer);
      for (const [format, sign] of Object.entries({ svg: "<svg", png: "PNG", csv: "items-7" })) {
        if (format !== "csv") await viewer.getByTestId("save").first().click();
        await viewer.getByTestId(`save-${format}`).click();
        assert.ok((await saveAs("Save", `saved.${format}`)).includes(sign), format);
      }
    });

    it("hands in a zip of the sources, and hears what does not pass yet", async () => {
      await editor.command("AlgoLab: Hand In...");
      await acceptTicked();
      const entries = readArchive(await saveAs("Save the zip", "mine.zip"), "mine.zip");
      const { bytes } = entries.find(({ path }) => path === "packing/nf/solver.c");
      assert.equal(Buffer.from(bytes).toString(), modelSolution("packing/nf"));
      await editor.notification("Not passing yet: packing/nfdh").waitFor();
    });

    it("writes a lab report, and sees it", async () => {
      await editor.command("AlgoLab: Write a Lab Report...");
      await acceptTicked();
      assert.match(String(await saveAs("Save the lab report", "report.html")), /<svg/);
      const page = await editor.webview("main table");
      await page.getByText("items-7").first().waitFor();
      // The file would not have a name that was typed here.
      await page.getByText("Name:").click();
      await editor.page.keyboard.type("Ada");
      assert.doesNotMatch(await page.getByText("Name:").innerText(), /Ada/);
    });

    it("reads a hint beside the solver", async () => {
      await editor.start("packing/nfdh");
      await editor.command("AlgoLab: Show a Hint");
      await editor.webview('h2:has-text("Hint 1 of")');
      await editor.page.locator(".editor-actions .codicon-lightbulb").click();
      await editor.webview('h2:has-text("Hint 2 of")');
    });

    it("is offered the debugger that is missing", async () => {
      await editor.command("AlgoLab: Debug a Case...");
      await editor.choose("Which case?", "items-7");
      await editor.notification(/needs the extension (C\/C\+\+|CodeLLDB)/).waitFor();
    });

    it("opens the walkthrough", async () => {
      await editor.command("View: Close All Editors");
      await editor.command("AlgoLab: Get Started");
      await editor.page.getByText("Find the step that goes wrong").first().waitFor();
      await editor.webview("svg path");
    });
  });
}
