import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as vscode from "vscode";
import { algolab, lab, problemsIn, read, start, tabs, type, until } from "./lab";

const square = "4 real\n0 0\n0 10\n10 10\n10 0\n";

describe("A file's picture", () => {
  before(() => start("tsp/two-opt"));

  it("puts a parse error on its line while it is typed, and takes it away", async () => {
    const path = join(lab, "square.txt");
    writeFileSync(path, square);
    await algolab("showPicture", vscode.Uri.file(path));
    await until(() => tabs()[1].includes("Picture of square.txt"));
    assert.deepEqual(problemsIn(path), []);
    await type(path, square.replace("10 10", "10 ten"));
    assert.equal((await until(() => problemsIn(path)[0])).line, 4);
    await type(path, square);
    await until(() => problemsIn(path).length === 0);
  });

  it("reads an answer against the instance of its name", async () => {
    const path = join(lab, "square.tour");
    writeFileSync(path, "0\n1\n2\n3\n");
    await algolab("showPicture", vscode.Uri.file(path));
    await until(() => tabs()[1].includes("Picture of square.tour"));
    assert.deepEqual(problemsIn(path), []);
    await type(path, "0\n1\n2?\n3\n");
    assert.equal((await until(() => problemsIn(path)[0])).line, 3);
  });
});

describe("Importing", () => {
  it("adds a file to the student's instances", async () => {
    const path = join(lab, "corners.txt");
    writeFileSync(path, square);
    await algolab("importInstances", path);
    assert.equal(read(process.env.ALGOLAB_HOME, "instances", "tsp", "corners.txt"), square);
  });
});

describe("A pack", () => {
  const pack = join(lab, "algolab-packs", "autumn");

  it("is made ready to use, and is found in the workspace", async () => {
    mkdirSync(pack, { recursive: true });
    await algolab("initPack", vscode.Uri.file(pack));
    assert.equal(JSON.parse(read(pack, "pack.json")).id, "autumn");
    await start("packing/nf");
    await algolab("startExercise", { pack: "autumn", exercise: "packing/nf", language: "c" });
    assert.equal(JSON.parse(read(lab, "autumn/packing/nf/algolab.json")).pack, "autumn");
  });

  it("is checked against its schema, and fails to verify with an instance missing", async () => {
    const exercises = [{ id: "packing/nf", instances: ["nowhere"] }];
    const manifest = { format: 1, id: "autumn", title: "Autumn", exercises };
    const { uri } = await type(join(pack, "pack.json"), JSON.stringify({ ...manifest, titel: "" }));
    await until(() =>
      vscode.languages.getDiagnostics(uri).some(({ message }) => /titel/.test(message)),
    );
    await type(uri.fsPath, JSON.stringify(manifest));
    assert.equal(await algolab("verifyPack", uri), false);
  });

  it("is added from a folder", async () => {
    const source = join(lab, "spring");
    await algolab("initPack", vscode.Uri.file(source));
    await algolab("addPack", source);
    assert.ok(existsSync(join(process.env.ALGOLAB_HOME, "packs", "spring", "pack.json")));
  });
});
