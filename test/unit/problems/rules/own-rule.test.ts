import assert from "node:assert/strict";
import { algorithmFromRule } from "../../../../src/problems/rule/algorithm";
import { attempt, settings } from "./versions/all";
import { least, range } from "./versions/ties";

const knapsack = {
  check: () => ({ objective: 0, violations: [] }),
  scene: (_, answer) => ({ taken: [...answer] }),
};

/** Only the members that a rule must have: in particular it cannot undo a move. */
const greedy = {
  id: "knapsack/greedy",
  begin: (instance) => ({ ...instance, taken: new Array(instance.size).fill(0) }),
  allowed: ({ size, room, weights, values, taken }) =>
    least(
      range(size).filter((item) => !taken[item] && weights[item] <= room),
      (item) => -values[item] / weights[item],
    ).map((item) => [item]),
  make(state, [item]) {
    state.taken[item] = 1;
    state.room -= state.weights[item];
  },
  answer: ({ taken }) => taken,
  read: ({ size, taken }, answer) => ({
    moves: () => range(size).flatMap((item) => (answer[item] && !taken[item] ? [[item]] : [])),
  }),
  describe: (_, [item]) => `take item ${item}.`,
  objection: (_, [item]) => `item ${item} is not the best buy.`,
};

describe("A rule for a new problem", () => {
  const algorithm = algorithmFromRule(greedy, knapsack);
  const instance = { size: 5, room: 7, weights: [2, 3, 4, 1, 1], values: [4, 6, 8, 1, 0] };
  const diagnosis = (answer) => algorithm.diagnose(instance, attempt(answer));

  it("gives a solver", () =>
    assert.deepEqual([...algorithm.solve(instance, settings)], [1, 1, 0, 1, 1]));

  it("passes every way of breaking ties", () => {
    const kinds = [
      [1, 1, 0, 1, 1],
      [0, 1, 1, 0, 0],
      [1, 0, 1, 1, 0],
    ].map((a) => diagnosis(a).kind);
    assert.deepEqual(kinds, ["follows", "follows", "follows"]);
  });

  it("finds a wrong move and an early stop", () => {
    assert.deepEqual(
      [
        [1, 0, 1, 0, 1],
        [1, 1, 0, 1, 0],
      ].map((answer) => diagnosis(answer).departure),
      [
        { step: 3, message: "Step 3: item 4 is not the best buy." },
        { step: 4, message: "The answer ends too soon. Step 4: take item 4." },
      ],
    );
  });

  it("replays with the problem's own picture, and offers no trace", () => {
    const replay = algorithm.replay(instance, attempt([0, 1, 1, 0, 0]));
    assert.deepEqual(replay.frame(1), {
      caption: "Step 1: take item 1.",
      scene: { taken: [0, 1, 0, 0, 0] },
    });
    assert.equal(algorithm.trace, undefined);
  });

  it("is undecided, and accuses nobody, when there are too many orders to try", () => {
    const alike = {
      size: 14,
      room: 14,
      weights: new Array(14).fill(1),
      values: new Array(14).fill(1),
    };
    const answer = range(14).map((item) => (item < 13 ? 1 : 0));
    assert.equal(algorithm.diagnose(alike, attempt(answer)).kind, "undecided");
  });
});
