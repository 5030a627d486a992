import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runJobArray } from "../../src/cluster/job-array";
import { scratch } from "../support/scratch";
import { useSlurm } from "../support/slurm";

/** An array of six pieces in three shards; `first` runs in each task before its work. */
function sixPieces(first = "") {
  const folder = join(scratch(), "it's 100% 共有");
  const task = `
    const fs = require("fs");
    process.chdir(process.argv[2]);
    const [index, count] = process.argv[4].split("/").map(Number);
    fs.appendFileSync("starts", String(index));
    ${first}
    for (let piece = index - 1; piece < 6; piece += count) fs.writeFileSync("done" + piece, "");`;
  const progress = [];
  return {
    work: [0, 1, 2, 3, 4, 5],
    isDone: (piece) => existsSync(join(folder, `done${piece}`)),
    command: [process.execPath, join(scratch({ "task.js": task }), "task.js"), folder],
    folder,
    shards: 3,
    onProgress: (event) => progress.push(event),
    progress,
    starts: () => [...readFileSync(join(folder, "starts"), "utf8")].sort().join(""),
  };
}

describe("a Slurm job array", () => {
  const slurm = useSlurm();

  it("submits a lost shard again, and only that one", async () => {
    const array = sixPieces(`if (index === 2 && !fs.existsSync("lost")) {
      fs.writeFileSync("lost", "");
      process.kill(process.pid, "SIGKILL");
    }`);
    await runJobArray(array);
    assert.equal(array.starts(), "1223");
    const { done, total, resubmitted } = array.progress.at(-1);
    assert.deepEqual({ done, total, resubmitted }, { done: 6, total: 6, resubmitted: 1 });
  });

  it("gives up on a shard that never gets anywhere, quoting its log", () =>
    assert.rejects(
      runJobArray(sixPieces(`if (index === 3) { console.error("no licence"); process.exit(1); }`)),
      /shard-3\.log: Shard 3 ended 3 times .* no licence/,
    ));

  it("adopts tasks that are already queued", async () => {
    const array = sixPieces();
    let second;
    await runJobArray({ ...array, onProgress: () => (second ??= runJobArray(array)) });
    await second;
    assert.equal(array.starts(), "123");
  });

  it("cancels its tasks when it is cancelled", async () => {
    const stop = new AbortController();
    const onProgress = ({ reason }) => reason === "JobHeldUser" && stop.abort(new Error("enough"));
    const held = { sbatchOptions: ["--hold"], signal: stop.signal, onProgress };
    await assert.rejects(runJobArray({ ...sixPieces(), ...held }), /enough/);
    assert.equal(await slurm("squeue", "--noheader", "--states=PENDING"), "");
  });

  it("passes on what sbatch refuses", () =>
    assert.rejects(
      runJobArray({ ...sixPieces(), sbatchOptions: ["--partition=none"] }),
      /sbatch failed: .*partition/,
    ));
});
