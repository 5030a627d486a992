import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "../../support/scratch";
import { useWorkbench } from "../harness/workbench";
import { shows } from "./pictures";

const exercise = "tsp/nearest-neighbor";

export function describeJapanese() {
  describe("in Japanese, in a folder that is not trusted, with no compiler", () => {
    const editor = useWorkbench(() => ({
      folder: join(scratch({ "演習 1/メモ.txt": "" }), "演習 1"),
      locale: "ja",
      trusted: false,
      settings: { "algolab.tools.c": join(scratch(), "no-compiler") },
    }));

    it("shows the course and the handout", async () => {
      await editor.page.locator('.activitybar a[aria-label^="AlgoLab"]').click();
      await editor.row("最近近傍法, 未着手").click();
      await editor.choose("どのプログラミング言語を使いますか？", "C");
      await editor.choose("課題をどこに保存しますか？", "開いているフォルダー");
      await editor.webview('h1:has-text("最近近傍法")');
    });

    it("builds and runs nothing", async () => {
      await editor.command("AlgoLab: 実行");
      await editor.notification("制限モードでは").waitFor();
      assert.ok(!existsSync(join(editor.folder, exercise, ".algolab", "build")));
    });

    it("says, once trusted, that the compiler is missing, and offers the companion", async () => {
      await editor
        .notification("制限モードでは")
        .getByRole("button", { name: "ワークスペースの信頼を管理" })
        .click();
      await editor.page
        .getByRole("button", { name: /^Trust/ })
        .first()
        .click();
      await editor.page.locator('[id^="status.workspaceTrust"]').waitFor({ state: "hidden" });
      await editor.command("View: Close All Editors");
      await editor.command("AlgoLab: 実行");
      const message = editor.notification("C コンパイラー");
      await message.getByRole("button", { name: "AlgoLab Clang をインストール" }).waitFor();
      await message.getByRole("button", { name: "言語を切り替える" }).click();
    });

    it("runs JavaScript instead, and explains the departure", async () => {
      await editor.choose("どのプログラミング言語を使いますか？", "JavaScript");
      await editor.tab("solver.js").waitFor();
      await editor.webview('h1:has-text("最近近傍法")');
      const viewer = await editor.run(exercise);
      await editor.tab("README.md").waitFor();
      await shows(viewer, "headline", /件中 \d+ 件合格/);
      await shows(viewer, "message", /ステップ \d+/);
    });
  });
}
