// An extension that shares AlgoLab's host. Its command runs the exercise a hundred times, and
// writes the host's longest stall and its memory to the file that ALGOLAB_BENCH_RESULTS names.
const { writeFileSync } = require("node:fs");
const { monitorEventLoopDelay } = require("node:perf_hooks");
const { setTimeout: pause } = require("node:timers/promises");
const { setFlagsFromString } = require("node:v8");
const { runInNewContext } = require("node:vm");
const vscode = require("vscode");

/** The editor lets go of sent messages over seconds, and V8 frees their buffers after collecting. */
async function liveMegabytes() {
  setFlagsFromString("--expose-gc");
  for (let second = 0; second < 5; second++) {
    runInNewContext("gc")();
    await pause(1000);
  }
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
