import assert from "node:assert/strict";
import { readPassRule } from "../../../src/packs/pass-rule";

const ids = [
  "packing/nf",
  "packing/nfdh",
  "packing/blf",
  "tsp/two-opt",
  "mine/blf2",
  "mine/two-opt",
];
const holds = (rule, ...passed) =>
  readPassRule(rule, ids).holds(new Set(passed.map((name) => `packing/${name}`)));

describe("a pass rule", () => {
  for (const [rule, passed, expected] of [
    ["NF and NFDH", ["nf", "nfdh"], true],
    ["NF and NFDH", ["nf", "blf"], false],
    ["packing/nf or blf", ["blf"], true],
    ["nf and nfdh or blf", ["blf"], true],
    ["nf and (nfdh or blf)", ["blf"], false],
    ["2 of (nf, nfdh, blf)", ["nf", "blf"], true],
    ["2 of (nf, nfdh, blf)", ["nf"], false],
  ]) {
    it(`"${rule}" is ${expected} with ${passed}`, () =>
      assert.equal(holds(rule, ...passed), expected));
  }

  for (const [rule, cause] of [
    ["nf and", /ends too early/],
    ["(nf", /ends too early/],
    ["nf nfdh", /cannot be read at "nfdh"/],
    ["ffdh", /"ffdh" in the pass rule/],
    ["two-opt", /exactly one/],
  ]) {
    it(`refuses "${rule}"`, () => assert.throws(() => holds(rule), cause));
  }
});
