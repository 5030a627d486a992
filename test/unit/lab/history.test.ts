import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { changesBetween } from "../../../src/lab/changes";
import {
  addEntry,
  entrySources,
  history,
  historyPath,
  progress,
  restore,
} from "../../../src/lab/history";
import { boundHistory, trimHistory } from "../../../src/lab/history-limit";
import { scratch } from "../../support/scratch";

function add(folder, source, verdict, complete = true) {
  const cases = [{ instance: "a", verdict, objective: 1, challenge: false, stored: "x" }];
  const summary = { language: "c", kind: "run", complete, passed: verdict === "passed", cases };
  return addEntry(folder, summary, [{ path: "solver.c", bytes: Buffer.from(source) }]);
}
const sources = (folder) =>
  [...history(folder)].map(({ id }) => `${entrySources(folder, id)[0].bytes}`);

describe("a folder's history", () => {
  for (const limit of [
    { entries: 2, bytes: 1e6 },
    { entries: 99, bytes: 4 },
  ]) {
    it(`keeps the last passing version within ${JSON.stringify(limit)}`, () => {
      const folder = scratch();
      for (const source of ["p1", "p2"]) add(folder, source, "passed");
      for (const source of ["f1", "f2", "f3"]) add(folder, source, "crashed");
      trimHistory(folder, limit);
      assert.deepEqual(sources(folder), ["f3", "f2", "p2"]);
    });
  }

  for (const limit of [
    { entries: 5, bytes: 1e6 },
    { entries: 99, bytes: 10 },
  ]) {
    it(`fills up to ${JSON.stringify(limit)}, and then makes room`, () => {
      const folder = scratch();
      const counts = Array.from({ length: 8 }, (_, run) => {
        add(folder, `f${run}`, "crashed");
        boundHistory(folder, limit);
        return sources(folder).length;
      });
      assert.deepEqual(counts, [1, 2, 3, 4, 5, 4, 5, 4]);
    });
  }

  it("takes progress only from a run of every case", () => {
    const folder = scratch();
    const whole = add(folder, "a", "crashed");
    add(folder, "b", "passed", false);
    assert.equal(progress(folder).id, whole.id);
  });

  it("keeps the current source, byte for byte, before it restores an old one", () => {
    const shiftJis = Buffer.from([0x2f, 0x2f, 0x93, 0xfa]);
    const folder = scratch({ "solver.c": shiftJis });
    const kept = restore(folder, { language: "c" }, add(folder, "old", "passed").id);
    assert.equal(readFileSync(join(folder, "solver.c"), "utf8"), "old");
    assert.deepEqual(entrySources(folder, kept.id)[0].bytes, shiftJis);
  });

  it("tells what a run changed", () => {
    const folder = scratch();
    const [before, after] = [
      add(folder, "a\nb\nc", "crashed"),
      add(folder, "a\nx\ny\nc", "passed"),
    ];
    const expected = { linesAdded: 2, linesRemoved: 1, fixed: ["a"], broken: [] };
    assert.deepEqual(changesBetween(folder, before, after), expected);
  });

  it("leaves an entry of a newer format untouched", () => {
    const folder = scratch();
    const { id } = add(folder, "future", "crashed");
    writeFileSync(historyPath(folder, id, "entry.json"), '{"format": 2}');
    for (const source of ["a", "b"]) add(folder, source, "crashed");
    trimHistory(folder, { entries: 1, bytes: 1e6 });
    assert.deepEqual(sources(folder), ["b"]);
    assert.throws(() => restore(folder, { language: "c" }, id), /newer AlgoLab/);
    assert.equal(readFileSync(historyPath(folder, id, "source/solver.c"), "utf8"), "future");
  });
});
