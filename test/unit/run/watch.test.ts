import assert from "node:assert/strict";
import { readProcessTable } from "../../../src/run/launch/process-table";
import { Watch } from "../../../src/run/launch/watch";

/** Plays phases of [seconds, share of a core] against a limit of 1 s, in steps of 0.1 s. */
function outcome(phases, step = 0.1) {
  let stopped = false;
  const watch = new Watch({ seconds: 1, memoryBytes: 100 }, () => (stopped = true));
  let [wallSeconds, cpu] = [0, 0];
  for (const [seconds, share] of phases) {
    for (let passed = 0; passed < seconds - 1e-9 && !stopped; passed += step) {
      wallSeconds += step;
      cpu += step * share;
      watch.sampled({
        wallSeconds,
        cpuSeconds: share === null ? null : cpu,
        memoryBytes: 0,
        answerBytes: 0,
      });
    }
  }
  return watch.ending({ status: 0, signal: null }, Buffer.alloc(0)).exceeded;
}

describe("the time limit", () => {
  const cases = [
    ["lets a program finish within it", [[0.9, 1]], null],
    ["stops one that computes for longer", [[1.2, 1]], "time"],
    ["does not count what other programs take", [[9, 0.1]], null],
    ["still stops an endless loop on a loaded machine", [[11, 0.1]], "time"],
    [
      "does not count a virus scan before the start",
      [
        [2.5, 0],
        [0.9, 1],
      ],
      null,
    ],
    ["does not count a runtime's background threads", [[0.9, 3]], null],
    ["stops a program that only waits", [[3.2, 0]], "waiting"],
    ["allows a grace where only the clock is known", [[2.8, null]], null],
    ["and then goes by the clock", [[3.3, null]], "time"],
  ];
  for (const [name, phases, expected] of cases)
    it(name, () => assert.equal(outcome(phases), expected));

  it("does not count the night that a laptop slept through", () =>
    assert.equal(outcome([[30_000, 0.00001]], 30_000), null));
});

describe("a table of processes", () => {
  it("is read as ps and PowerShell write it", () => {
    const rows = readProcessTable(
      "  501     1   501   2048   1:02.50\n7 501 501 1 01:00:01\n4120 800 0 3 0.015625\r\nnoise\n",
    );
    assert.deepEqual(rows.map(Object.values), [
      [501, 1, 501, 2048 * 1024, 62.5],
      [7, 501, 501, 1024, 3601],
      [4120, 800, 0, 3072, 0.015625],
    ]);
  });
});
