import assert from "node:assert/strict";
import { Random } from "../../../src/model/random";
import { readReported } from "../../../src/problems/output";
import { searches } from "../../../src/search/algorithms";
import { citiesAt } from "../../support/cities";

const square = citiesAt([0, 1, 2, 3].map((corner) => [corner >> 1, ((corner + 1) >> 1) & 1]));
const search = (id) => searches.find((one) => one.id.endsWith(`/${id}`));
const attempt = (text, parameters = {}, answer = [0, 1, 2, 3]) => {
  return { seed: 1, parameters, reported: readReported(text), answer: Float64Array.from(answer) };
};

/** 600 trials with random Δs. `decide` may change `state.control`; `report` may distort the line. */
function trials(decide, report = (line) => line, seed = 1) {
  const random = new Random(seed);
  const state = { length: 5000, best: 5000, control: 10, random };
  return Array.from({ length: 600 }, (_, index) => {
    const delta = 30 * random.unit() - 6;
    const { length, best, control } = state;
    const accepted = Number(decide(delta, state));
    state.length += accepted * delta;
    state.best = Math.min(best, state.length);
    const line = report({ number: index + 1, length, best, delta, control, accepted }, state);
    return line ? `move ${Object.values(line).join(" ")}` : "";
  }).join("\n");
}

const chance = (formula) => (delta, state) => state.random.unit() < formula(delta / state.control);
const metropolis = chance((ratio) => Math.exp(-ratio));
const demon = (limit, pay) => (delta, state) => {
  if (delta > limit(state)) return false;
  state.control = Math.min(10, state.control - pay(delta));
  return true;
};
const fully = (delta) => delta;
const honest = demon((state) => state.control, fully);
const noisy = demon((state) => Math.max(0, state.control + 4 * state.random.unit() - 2), fully);
const afterwards = (line, { length, control }) => ({ ...line, length, control });
const bounded = { rule: "bounded", demon: 10 };

describe("reported moves", () => {
  // prettier-ignore
  for (const [what, id, parameters, text, accusation] of [
    ["no report", "demon", bounded, ""],
    ["Metropolis", "annealing", {}, trials(metropolis)],
    ["Metropolis, reported afterwards", "annealing", {}, trials(metropolis, afterwards)],
    ["only accepted moves", "annealing", {}, trials(metropolis, (line) => line.accepted && line)],
    ["a control left at 0", "annealing", {}, trials(metropolis, (line) => ({ ...line, control: 0 }))],
    ["gains reported for Δs", "annealing", {}, trials(metropolis, (line) => ({ ...line, delta: -line.delta }))],
    ["too many uphill moves", "annealing", {}, trials(chance((ratio) => Math.exp(-ratio / 3))), /exp\(−Δ\/T\)/],
    ["every move accepted", "annealing", {}, trials((_, state) => Boolean((state.control = 2))), /Of (\d+) uphill moves reported you accepted \1,/],
    ["one random number for all trials", "annealing", {}, trials((delta) => 0.4 < Math.exp(-delta / 10)), /(small|large) uphill moves/],
    ["too few", "adaptive-annealing", {}, trials(chance((ratio) => 1 - ratio)), /would accept about/],
    ["exp for linear", "annealing", { acceptance: "linear" }, trials(metropolis), /1 − Δ\/T/],
    ["uphill for greedy", "annealing", { acceptance: "greedy" }, trials(metropolis), /never goes uphill/],
    ["a threshold", "threshold-accepting", {}, trials((delta) => delta <= 10)],
    ["twice the threshold", "threshold-accepting", {}, trials((delta) => delta <= 20), /threshold is 10/],
    ["a record", "threshold-accepting", { rule: "record" }, trials((delta, s) => s.length + delta <= s.best + 10, afterwards)],
    ["a margin over the current tour", "threshold-accepting", { rule: "record" }, trials((delta) => delta <= 10), /record of/],
    ["a demon", "demon", bounded, trials(honest)],
    ["a demon reported afterwards", "demon", bounded, trials(honest, afterwards)],
    ["only its uphill trials", "demon", bounded, trials(honest, (line) => line.delta > 0 && line)],
    ["a demon reported with its noise", "demon", { rule: "random-bounded" }, trials(noisy, (line, s) => ({ ...line, control: line.control + s.random.unit() }))],
    ["overspending", "demon", bounded, trials(demon(() => 10, fully)), /accepted a move .* the demon has/],
    ["not paying", "demon", bounded, trials(demon(() => 10, () => 0)), /must pay/],
    ["a barred city", "tabu-search", { tenure: 2 }, "move 1 3 0\nmove 2 3 0\nmove 3 3 0\nmove 4 3 0", /^Iteration 2: .* city 3/],
    ["a bar lifted for a record", "tabu-search", { tenure: 2 }, "move 1 3 1\nmove 2 3 1\nmove 3 3 1\nmove 4 3 1"],
  ]) {
    it(`${accusation ? "fail" : "pass"} with ${what}`, () => {
      const diagnosis = search(id).diagnose(square, attempt(text, parameters));
      assert.match(diagnosis.departure?.message ?? diagnosis.kind, accusation ?? /^follows$/);
    });
  }

  it("never accuse correct annealing, over many seeds", () => {
    for (let seed = 0; seed < 150; seed++) {
      const reported = attempt(trials(metropolis, undefined, seed));
      assert.equal(search("annealing").diagnose(square, reported).kind, "follows");
    }
  });

  it("are not needed to see a packing that is no BLF", () => {
    const [widths, heights] = [Float64Array.of(2, 2), Float64Array.of(1, 1)];
    const instance = { problem: "packing", size: 2, width: 5, widths, heights };
    const said = (answer) => search("order-search").diagnose(instance, attempt("", {}, answer));
    assert.equal(said([2, 0, 0, 0]).kind, "follows");
    assert.match(said([0, 0, 3, 0]).departure.message, /Item 1 .* slide left/);
    assert.match(said([0, 0, 0, 2]).departure.message, /Item 1 .* slide down/);
  });
});

describe("a search's replay", () => {
  const text = `curve 1 4.83 4.83 9 1\nsnapshot 1 0 2 1 3\ncurve 50 3 3 2 0.5\nsnapshot 50 0 1 2 3
    snapshot 7 0 1 2 3\nsnapshot 60 0 0 2 3\nsnapshot 70 0 1 2 3 4 5 6\ncurve 90 4 3 1 0.1`;
  const replay = (answer) => search("demon").replay(square, attempt(text, {}, answer));

  it("has a frame for each snapshot, and one for the answer", () => {
    assert.deepEqual([...replay([]).progress.trials], [1, 50, 60, 70]);
    assert.deepEqual([...replay().progress.trials], [1, 50, 60, 70, 90]);
    const captions = [0, 1, 2, 3, 4].map((step) => replay().frame(step).caption);
    assert.equal(captions[0], "Trial 1: Length 4.83.");
    assert.equal(captions[1], "Trial 50: Length 4, but your program has counted 3.");
    assert.match(captions[2], /^Trial 60: City/);
    assert.match(captions[3], /^Trial 70: /);
    assert.equal(captions[4], "The answer.");
  });

  it("plots the lengths together, and the control and the rate apart", () =>
    assert.deepEqual(
      replay().progress.curves.map(({ plot, values }) => [plot, values[1]]),
      [
        ["Length", 3],
        ["Length", 3],
        ["Demon", 2],
        ["Acceptance rate", 0.5],
      ],
    ));

  it("is absent where nothing was reported", () =>
    assert.equal(search("demon").replay(square, attempt("")), null));
});
