// An extension that shares AlgoLab's host. Its command runs the exercise a hundred times, and
// writes the host's longest stall and its memory to the file that ALGOLAB_BENCH_RESULTS names.
const { writeFileSync } = require("node:fs");
const { monitorEventLoopDelay } = require("node:perf_hooks");
const { setFlagsFromString } = require("node:v8");
const { runInNewContext } = require("node:vm");
const vscode = require("vscode");

/** The editor lets go of a finished run over the following moments. */
async function liveMegabytes() {
  await new Promise((done) => setTimeout(done, 2000));
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

async function run(times) {
  for (let round = 0; round < times; round++) {
    if (!(await vscode.commands.executeCommand("algolab.run"))) throw new Error("A run failed.");
  }
}

async function measure() {
  await run(20);
  const before = await liveMegabytes();
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await run(100);
  delays.disable();
  const results = { before, after: await liveMegabytes(), stall: delays.max / 1e6 };
  writeFileSync(process.env.ALGOLAB_BENCH_RESULTS, JSON.stringify(results));
}

exports.activate = () => vscode.commands.registerCommand("bench.measure", measure);
