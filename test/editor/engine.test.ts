import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Cancelled, Engine, NoToolchain } from "../../src/engine/client";
import { UserError } from "../../src/model/user-error";
import { modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { until } from "./harness/until";

function isAlive(pid) {
  try {
    const zombie =
      process.platform === "linux" && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
    return !zombie && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** An exercise whose pack computes for ever, after writing the engine's process id to `sign`. */
function endlessExercise() {
  const sign = join(scratch(), "pid");
  const pack = {
    format: 1,
    id: "endless",
    title: "",
    modules: ["m.js"],
    exercises: ["packing/nf"],
  };
  const manifest = { format: 1, pack: "endless", exercise: "packing/nf", language: "c" };
  const root = scratch({
    "algolab-packs/endless/pack.json": JSON.stringify(pack),
    "algolab-packs/endless/m.js": `
      process.mainModule.require("fs").writeFileSync(${JSON.stringify(sign)}, String(process.pid));
      for (;;);`,
    "nf/algolab.json": JSON.stringify(manifest),
  });
  const pid = () => until(() => Number(readFileSync(sign, "utf8")));
  return { folder: join(root, "nf"), sign, pid };
}

describe("The engine", () => {
  let engine;
  const open = ({ trusted = true, language = "en", environment = {} } = {}) =>
    (engine = new Engine({
      language,
      trusted: () => trusted,
      environment: () => environment,
      log: console.error,
    }));
  const start = (language) =>
    engine.call("start", {
      pack: "algolab",
      exercise: "packing/nf",
      roots: [],
      lab: scratch(),
      language,
    });
  afterEach(() => engine?.dispose());

  it("streams a run, and draws it again from the history after a restart", async () => {
    open();
    const folder = await start("javascript");
    const kinds = [];
    const { entry } = await engine.call(
      "run",
      { folder, key: "k", only: ["items-7"] },
      { onEvent: (news) => kinds.push(...news.map(({ kind }) => kind)) },
    );
    assert.deepEqual(kinds.slice(0, 3), ["planned", "built", "judged"]);
    const order = { folder, entry, request: { view: "answer", key: "k", index: 0 } };
    const view = await engine.call("view", order);
    assert.ok(view.scene.layers[0].coordinates instanceof Float64Array);
    engine.restart();
    assert.deepEqual(await engine.call("view", order), view);
  });

  it("runs a build begun from unsaved text only if that text was saved", async () => {
    open();
    const folder = await start("javascript");
    const right = modelSolution("packing/nf", "javascript");
    const passes = async (key, typed, saved) => {
      const unsaved = [{ path: "solver.js", bytes: Buffer.from(typed) }];
      await engine.call("beginBuild", { folder, key, unsaved });
      writeFileSync(join(folder, "solver.js"), saved);
      return (await engine.call("run", { folder, key, only: ["items-7"] })).passed;
    };
    assert.equal(await passes("a", right, right), true);
    assert.equal(await passes("b", right, "syntax error"), false);
    assert.equal(await passes("c", "syntax error", right), true);
  });

  it("gives errors with their place, in the display language", async () => {
    open({ language: "ja" });
    const folder = scratch({ "algolab.json": '{\n"format": 1,\n"pack": }' });
    const error = await engine.call("cases", { folder }).catch((thrown) => thrown);
    assert.ok(error instanceof UserError);
    assert.deepEqual(error.place, { file: join(folder, "algolab.json"), line: 3 });
    assert.match(error.reason, /[ぁ-ん]/);
  });

  it("names the language whose tool is missing", async () => {
    open({ environment: { ALGOLAB_PYTHON: join(scratch(), "none") } });
    const run = engine.call("run", { folder: await start("python"), key: "k" });
    await assert.rejects(
      run,
      (error) => error instanceof NoToolchain && error.language === "python",
    );
  });

  it("runs neither a solver nor a pack's code without trust", async () => {
    open({ trusted: false });
    const folder = await start("javascript");
    for (const name of [
      "run",
      "beginBuild",
      "explain",
      "prepareDebugging",
      "verifyPack",
      "grade",
    ]) {
      await assert.rejects(engine.call(name, { folder }), /Restricted Mode/);
    }
    const endless = endlessExercise();
    await assert.rejects(engine.call("cases", { folder: endless.folder }), /holds JavaScript/);
    assert.ok(!existsSync(endless.sign));
  });

  it("is cancelled in an endless computation, and answers the call that waited behind it", async () => {
    open();
    const { folder, pid } = endlessExercise();
    const controller = new AbortController();
    const stuck = engine.call("cases", { folder }, { signal: controller.signal });
    const old = await pid();
    const waiting = engine.call("course", { roots: [] });
    controller.abort();
    await assert.rejects(stuck, Cancelled);
    assert.ok(isAlive(old), "the call ended before the engine did");
    assert.ok((await waiting).packs.length > 0);
    await until(() => !isAlive(old));
  });

  it("says so when it is killed, and starts again", async () => {
    open();
    const { folder, pid } = endlessExercise();
    const stuck = engine.call("cases", { folder });
    process.kill(await pid(), "SIGKILL");
    await assert.rejects(stuck, /background process stopped/);
    assert.ok((await engine.call("course", { roots: [] })).packs.length > 0);
  });

  it("dies with its parent, even in an endless computation", async () => {
    const { folder, pid } = endlessExercise();
    const script = `
      const { Engine } = require(${JSON.stringify(require.resolve("../../src/engine/client"))});
      new Engine({ language: "en", trusted: () => true, environment: () => ({}), log() {} })
        .call("cases", ${JSON.stringify({ folder })});`;
    const parent = spawn(process.execPath, ["--require", "tsx/cjs", "--eval", script]);
    const orphan = await pid();
    parent.kill("SIGKILL");
    await until(() => !isAlive(orphan));
  });
});
