import assert from "node:assert/strict";
import { subject, subjects } from "./versions/all";

const trace = (id, choices) => subject(id).algorithm.trace(subject(id).sample(), choices);

/** Clicks by the options' labels. */
function click(id, labels) {
  const choices = [];
  for (const label of labels) {
    choices.push(
      trace(id, choices).options.find((option) => option.label.startsWith(label)).choice,
    );
  }
  return trace(id, choices);
}

describe("Tracing by hand", () => {
  for (const { id } of subjects) {
    it(`gets through ${id}, with a reason for each wrong click`, () => {
      const choices = [];
      let refusals = 0;
      for (let now = trace(id, []); !now.done; now = trace(id, choices)) {
        const clickable = now.frame.scene.layers.flatMap((layer) => [...(layer.choices ?? [])]);
        const offered = now.options.filter(({ label }) => label !== "only these two");
        assert.deepEqual(clickable.sort(), offered.map(({ choice }) => choice).sort());
        const tried = now.options.map(({ choice }) => trace(id, [...choices, choice]));
        for (const { refusal, accepted, frame } of tried.filter((one) => one.refusal !== null)) {
          assert.match(refusal, /^Step \d+: .*\d/);
          assert.doesNotMatch(refusal, /undefined|NaN|[{}]/);
          assert.deepEqual([accepted, frame.caption], [choices, now.frame.caption]);
          refusals++;
        }
        choices.push(tried.find((one) => one.refusal === null).accepted.at(-1));
      }
      assert.ok(refusals > 0);
      assert.match(trace(id, choices).frame.caption, /^Done/);
    });
  }

  const refusals = [
    [
      "tsp/nearest-neighbor",
      ["City 0", "City 1"],
      "Step 2: from city 0 you went to 1, 5.0 away, but 3 is unvisited and 4.2 away.",
    ],
    [
      "tsp/nearest-addition",
      ["City 0", "City 3", "City 6"],
      "Step 3: you added city 6, 4.1 from the tour, but 2 is only 3.0 from city 3.",
    ],
    [
      "packing/nfdh",
      ["item 0"],
      "Step 1: you took item 0 (2 × 4), but item 1 (3 × 7) is taller and still waiting.",
    ],
    [
      "packing/blf",
      ["(0, 0)", "(2, 0)", "(5, 0)"],
      "Step 3: you put item 2 (7 × 5) at (5, 0), but it belongs at (0, 7). There it sticks out of the strip.",
    ],
    [
      "coloring/seq",
      ["colour 0", "colour 1"],
      "Step 2: vertex 1 is next and gets colour 0, but you gave it 1. None of its neighbours has a colour yet.",
    ],
    [
      "coloring/rlf",
      ["vertex 2", "colour 0", "vertex 1"],
      "Step 2: you took vertex 1 (in U), but vertex 0 (edges into U: 2) comes first.",
    ],
  ];
  for (const [id, labels, reason] of refusals) {
    it(`gives the rule's reason in ${id}`, () => assert.equal(click(id, labels).refusal, reason));
  }

  it("takes either reading of NF", () => {
    for (const second of ["(2, 0)", "(0, 4)"]) {
      assert.equal(click("packing/nf", ["(0, 0)", second]).refusal, null);
    }
  });

  it("refuses a choice that is not on offer", () =>
    assert.deepEqual(trace("tsp/nearest-neighbor", [0, 0, 3]).accepted, [0]));
});
