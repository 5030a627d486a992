import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { algolab, algolabScript } from "../../support/algolab";
import { exerciseFolder, modelSolution } from "../../support/lab";
import { scratch } from "../../support/scratch";
import { processesWith, until } from "../../support/solver";
import { needs, needsTools } from "../../support/tools";

const exercise = "packing/nf";
const oneCase = ["--instance", "items-7"];

function assertStoredFilesWhole(folder) {
  const stored = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".json"));
  assert.ok(stored.length > 0);
  for (const name of stored) JSON.parse(readFileSync(join(folder, name), "utf8"));
}

describe("a run that is disturbed", () => {
  needs("Linux", () => process.platform === "linux");
  needsTools("gcc", "bwrap");

  for (const launcher of ["supervisor", "portable"]) {
    it(`by killing AlgoLab leaves no process behind (${launcher})`, async () => {
      const stubborn = `#include <signal.h>\n#include <unistd.h>\n#include "lab.h"
void solve(void) { signal(SIGTERM, SIG_IGN); signal(SIGINT, SIG_IGN); fork(); fclose(fopen("started", "w")); sleep(100); }`;
      const folder = exerciseFolder(exercise, stubborn);
      const TMPDIR = scratch();
      const env = { ...process.env, ALGOLAB_LAUNCHER: launcher, TMPDIR };
      const child = spawn(process.execPath, [algolabScript, "run", folder, "--time-limit", "100"], {
        env,
        stdio: "ignore",
      });
      await until(() => existsSync(join(folder, "started")), "the solver starts");
      assert.ok(processesWith(join(folder, ".algolab")).length >= 2);
      child.kill("SIGKILL");
      await once(child, "exit");
      await until(() => processesWith(folder).length === 0, "the solver ends");
      await until(() => readdirSync(TMPDIR).length === 0, "its temporary files go");

      assertStoredFilesWhole(folder);
      writeFileSync(join(folder, "solver.c"), modelSolution(exercise));
      assert.equal((await algolab(["run", folder, ...oneCase])).status, 0);
    });
  }

  it("by another in the same folder passes, as does the other", async () => {
    const folder = exerciseFolder(exercise, modelSolution(exercise));
    const env = { ALGOLAB_HOME: scratch() };
    const runs = await Promise.all([1, 2].map(() => algolab(["run", folder, ...oneCase], { env })));
    assert.deepEqual(
      runs.map(({ status, stderr }) => [status, stderr]),
      [
        [0, ""],
        [0, ""],
      ],
    );
    assertStoredFilesWhole(folder);
  });

  /** Runs a script on a copy of a right solver, on a small disk of its own. `fill` fills that. */
  function onSmallDisk(script) {
    const [folder, disk] = [exerciseFolder(exercise, modelSolution(exercise)), scratch()];
    const start = `cp -R "$0" lab; node=$1 algolab=$2
fill() { cat /dev/zero > filler 2>/dev/null; truncate -s "-$1" filler; }
run() { "$node" "$algolab" run "$1" ${oneCase.join(" ")} 2>&1 >/dev/null; echo "status $?"; }\n`;
    const mounts = [
      "--dev-bind",
      "/",
      "/",
      "--size",
      String(2 ** 22),
      "--tmpfs",
      disk,
      "--chdir",
      disk,
    ];
    return execFileSync(
      "bwrap",
      [...mounts, "sh", "-c", start + script, folder, process.execPath, algolabScript],
      { encoding: "utf8" },
    );
  }

  it("by a full disk says so, blames no solver, and works once there is room", () => {
    const printed = onSmallDisk(
      "fill 0; run lab; rm filler; fill 32K; run lab; rm filler; run lab",
    );
    assert.match(printed, /^(algolab: .*The disk is full.*\nstatus 2\n){2}status 0\n$/);
  });

  it("by a full temporary folder does not judge the answer that was lost", () => {
    const printed = onSmallDisk('run "$0"; fill 0; export TMPDIR=$PWD; run "$0"');
    assert.match(printed, /^status 0\nalgolab: .*The disk is full.*\nstatus 2\n$/);
  });
});
