import assert from "node:assert/strict";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as vscode from "vscode";
import { solverWith } from "../ui/solvers";
import { algolab, modelSolution, problemsIn, read, start, tabs, type, until } from "./lab";

describe("An exercise", () => {
  let folder, solver;
  before(async () => {
    folder = await start("packing/nf");
    solver = join(folder, "solver.c");
  });

  it("has every command that the manifest declares", async () => {
    const { contributes } = vscode.extensions.getExtension("algolab.algolab").packageJSON;
    const registered = await vscode.commands.getCommands();
    const declared = contributes.commands.map(({ command }) => command);
    assert.deepEqual(
      declared.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it("opens with the solver on the left, in focus, and the handout on the right", async () => {
    await until(() => /README/.test(tabs()[1][0]));
    assert.deepEqual(tabs()[0], ["solver.c"]);
    await until(() => vscode.window.activeTextEditor.document.fileName === solver);
  });

  it("fails with its starter, in a viewer that leaves the focus alone", async () => {
    assert.equal(await algolab("run"), false);
    await until(() => tabs()[1].includes("AlgoLab Viewer"));
    assert.equal(vscode.window.activeTextEditor.document.fileName, solver);
  });

  it("puts a compiler's error on its line", async () => {
    await type(solver, solverWith("  item_x[0] = 0;\n  item_y[0] = undeclared;"));
    assert.equal(await algolab("run"), false);
    const [problem] = problemsIn(solver).filter(({ error }) => error);
    assert.equal(problem.line, 5);
    assert.match(problem.message, /undeclared/);
  });

  it("puts a memory mistake on its line, once for all the cases", async () => {
    await type(
      solver,
      solverWith("  int heights[3];\n  heights[n] = 1;\n  item_x[0] = heights[n];"),
    );
    assert.equal(await algolab("run"), false);
    assert.deepEqual(
      problemsIn(solver)
        .filter(({ error }) => error)
        .map(({ line }) => line),
      [5],
    );
  });

  it("saves what was typed, passes with it, and clears the problems", async () => {
    const document = await type(solver, modelSolution("packing/nf"));
    assert.equal(await algolab("run"), true);
    assert.equal(document.isDirty, false);
    assert.deepEqual(problemsIn(solver), []);
    assert.equal(
      tabs()
        .flat()
        .filter((label) => label === "AlgoLab Viewer").length,
      1,
    );
  });

  it("stops an endless solver, and keeps nothing of that run", async () => {
    const history = () => readdirSync(join(folder, ".algolab", "history"));
    const before = history();
    const sign = join(folder, "started");
    await type(solver, solverWith(`  fclose(fopen(${JSON.stringify(sign)}, "w"));\n  for (;;);`));
    const run = algolab("run");
    await until(() => existsSync(sign));
    await algolab("stop");
    assert.equal(await run, undefined);
    assert.deepEqual(history(), before);
  });

  it("compares the solver with the last version that passed", async () => {
    await algolab("diffWithPassing");
    const { original, modified } = await until(() => {
      const { input } = vscode.window.tabGroups.activeTabGroup.activeTab;
      return input instanceof vscode.TabInputTextDiff && input;
    });
    const passed = await vscode.workspace.openTextDocument(original);
    assert.equal(passed.getText(), modelSolution("packing/nf"));
    assert.equal(modified.fsPath, solver);
  });

  it("repairs deleted and edited boilerplate, and leaves the solver alone", async () => {
    const [boilerplate, source] = [read(folder, "lab.h"), read(solver)];
    rmSync(join(folder, "lab.h"));
    await algolab("repair");
    assert.equal(read(folder, "lab.h"), boilerplate);
    writeFileSync(join(folder, "lab.h"), "// mine");
    await algolab("repair");
    assert.equal(read(folder, "lab.h"), boilerplate);
    assert.equal(read(folder, "lab.h.old"), "// mine");
    assert.equal(read(solver), source);
  });

  it("switches its language and back without losing work", async () => {
    const source = read(solver);
    await algolab("switchLanguage", { folder }, "javascript");
    await until(() => vscode.window.activeTextEditor.document.fileName.endsWith("solver.js"));
    assert.equal(JSON.parse(read(folder, "algolab.json")).language, "javascript");
    await algolab("switchLanguage", { folder }, "c");
    await algolab("startExercise", { exercise: "packing/nf" });
    assert.equal(read(solver), source);
  });

  it("checks its manifest against the schema", async () => {
    const manifest = join(folder, "algolab.json");
    const text = read(manifest);
    const { uri } = await type(manifest, text.replace('"language"', '"langauge"'));
    await until(() =>
      vscode.languages.getDiagnostics(uri).some(({ message }) => /langauge/.test(message)),
    );
    await type(manifest, text);
  });
});

describe("Hints", () => {
  const shown = () =>
    vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === "algolab-hints")?.getText();

  it("come one at a time, and about speed only once the solution is right", async () => {
    const folder = await start("coloring/seq");
    await algolab("showHint");
    await until(() => /## Hint 1 of/.test(shown()));
    assert.doesNotMatch(shown(), /Hint 2/);
    for (let count = 0; count < 8; count++) await algolab("showHint");
    await until(() => /## Hint (\d) of \1/.test(shown()));
    assert.doesNotMatch(shown(), /Speed hint/);

    await type(join(folder, "solver.c"), modelSolution("coloring/seq"));
    assert.equal(await algolab("run"), true);
    await algolab("showHint");
    await until(() => /## Speed hint 1 of/.test(shown()));
  });
});
