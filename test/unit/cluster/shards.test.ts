import fc from "fast-check";
import assert from "node:assert/strict";
import { parseShard, shardOf } from "../../../src/cluster/shards";

describe("shards", () => {
  it("hold each piece of work exactly once", () =>
    fc.assert(
      fc.property(fc.nat(50), fc.integer({ min: 1, max: 60 }), (size, count) => {
        const work = Array.from({ length: size }, (_, piece) => piece);
        const parts = Array.from({ length: count }, (_, i) =>
          shardOf(work, { index: i + 1, count }),
        );
        assert.deepEqual(
          parts.flat().sort((a, b) => a - b),
          work,
        );
      }),
      { seed: 1 },
    ));

  it("are read from 2/8", () => assert.deepEqual(parseShard("2/8"), { index: 2, count: 8 }));

  for (const text of ["0/8", "9/8", "2", "a/b", "1/0", "-1/2", ""])
    it(`are not read from "${text}"`, () => assert.throws(() => parseShard(text), /like 2\/8/));
});
