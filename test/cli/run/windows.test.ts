import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { productPath } from "../../../src/files/locations";
import { processesWith, until } from "../../support/solver";
import { useWindows } from "../../support/wine";

describe("the command line on Windows, under Wine", () => {
  const { user, algolab, uninstallCompiler } = useWindows();
  const folder = "課題 (1)";
  const solver = join(user, folder, "solver.c");
  const model = (name) => productPath("exercises", "packing", "nf", "solutions", name);
  const runWith = async (body, ...flags) => {
    writeFileSync(solver, `#include "lab.h"\nvoid solve(void) {\n${body}\n}\n`);
    const { json } = await algolab("run", folder, "--json", "--instance", "items-7", ...flags);
    return json.cases?.[0] ?? assert.fail(json.stderr);
  };

  it("starts an exercise, and finds the starter's overlaps with a gcc that is not on PATH", async () => {
    const started = await algolab("new", "packing/nf", folder, "--lang", "c");
    assert.equal(started.status, 0, started.stderr);
    const { status, json, stderr } = await algolab(
      "run",
      folder,
      "--json",
      "--instance",
      "items-7",
    );
    assert.equal(status, 1, stderr);
    assert.equal(json.cases[0].violations[0]?.kind, "overlap", JSON.stringify(json));
  });

  it("passes the model solution on every case, and writes the viewer", async () => {
    copyFileSync(model("solver.c"), solver);
    const { status, stdout, stderr } = await algolab("run", folder, "--html", "結果.html");
    assert.equal(status, 0, stdout + stderr);
    assert.match(readFileSync(join(user, "結果.html"), "utf8"), /^<!doctype html>/i);
  });

  it("finds an index out of range at its line, with no sanitizer library", async () => {
    assert.equal(
      (await runWith("static int a[7], b[99]; a[n] = 1; item_x[0] = a[1] + b[n];")).message,
      "solver.c:3: index 7 of an array of 7",
    );
  });

  it("finds an index past an allocated array, also inside the boilerplate", async () => {
    const { message } = await runWith("int *order = new_ints(n);\nshuffle(order, n + 1);");
    assert.equal(message, "solver.c:4: index 7 of an array of 7");
  });

  it("names a stack overflow, and keeps what was printed", async () => {
    const { message, log } = await runWith(
      'static volatile int go = 1; if (go++ == 1) puts("before"); volatile char a[9999]; a[0] = 0; if (go) solve(); go = a[0];',
    );
    assert.match(message, /stack overflowed/);
    assert.match(log, /^before\n/);
  });

  it("has room for a large local array, and stops an endless loop", async () => {
    assert.equal(
      (await runWith("volatile char a[50000000]; for (;;) a[0] = 0;", "--time-limit", "0.5"))
        .verdict,
      "timed-out",
    );
    await until(() => processesWith(user.split("/").at(-2)).length === 0, "the solver ends");
  });

  it("stops a memory hog", async () => {
    const hog =
      "for (;;) { volatile char *p = malloc(1 << 24); for (int i = 0; i < 1 << 24; i += 4096) p[i] = 1; }";
    assert.equal((await runWith(hog, "--time-limit", "30")).verdict, "out-of-memory");
  });

  it("runs JavaScript, and a command of the user's own", async () => {
    await algolab("new", "packing/nf", "js", "--lang", "javascript");
    assert.equal(
      (await algolab("run", "js", "--json", "--instance", "items-7")).json.cases[0].violations[0]
        .kind,
      "overlap",
    );
    writeFileSync(join(user, "my answer.txt"), "0 0\r\n".repeat(7));
    const { json } = await algolab(
      "run",
      "--exercise",
      "packing/nf",
      "--command",
      'type "my answer.txt"',
      "--json",
      "--instance",
      "items-7",
    );
    assert.equal(json.cases[0].violations[0].kind, "overlap");
  });

  it("passes the model solution with no compiler at all", async () => {
    uninstallCompiler();
    copyFileSync(model("solver.c"), solver);
    const { status, stdout, stderr } = await algolab("run", folder, "--instance", "items-7");
    assert.equal(status, 0, stdout + stderr);
  });
});
