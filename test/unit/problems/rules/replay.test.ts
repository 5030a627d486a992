import assert from "node:assert/strict";
import { attempt, settings, subject, subjects } from "./versions/all";
import { habits, range } from "./versions/ties";

const constructions = subjects.filter(({ id }) => !id.endsWith("-opt"));
const captions = (replay) => range(replay.steps + 1).map((step) => replay.frame(step).caption);

function shapes(frame, role) {
  const layers = frame.scene.layers.filter((layer) => layer.role === role);
  return layers.reduce((sum, { coordinates }) => sum + coordinates.length, 0);
}

function assertDrawable({ caption, scene }) {
  assert.doesNotMatch(caption, /undefined|NaN|[{}]/);
  assert.ok(Object.values(scene.bounds).every(Number.isFinite));
  for (const { coordinates } of scene.layers)
    assert.ok(coordinates.every(Number.isFinite), caption);
}

/** What a program's `step` lines would say. */
function runWithSteps({ id, program }, instance, options) {
  const steps = [];
  const note = (move) =>
    steps.push(id.startsWith("tsp") ? move.filter((c) => !steps.flat().includes(c)) : move);
  return { answer: program(instance, { ...options, note }), steps };
}

describe("A replay", () => {
  for (const one of constructions) {
    const { id, algorithm, sample } = one;

    it(`of ${id} steps through a right answer, in either direction`, () => {
      const replay = algorithm.replay(sample(), attempt(algorithm.solve(sample(), settings)));
      assert.deepEqual([replay.steps, replay.departure], [sample().size, null]);
      const forwards = range(replay.steps + 1).map((step) => replay.frame(step));
      for (const step of range(replay.steps + 1).reverse()) {
        assert.deepEqual(replay.frame(step), forwards[step]);
        assertDrawable(forwards[step]);
        assert.deepEqual(
          [shapes(forwards[step], "made") > 0, shapes(forwards[step], "allowed")],
          [step > 0, 0],
        );
      }
    });

    it(`of ${id} follows the reported steps, also after a crash`, () => {
      const { answer, steps } = runWithSteps(one, sample(), { choose: habits.last() });
      const whole = algorithm.replay(sample(), attempt(answer, steps));
      const crashed = algorithm.replay(sample(), attempt([], steps.slice(0, 4)));
      assert.deepEqual([whole.departure, crashed.departure, crashed.steps], [null, null, 4]);
      for (const replay of [whole, crashed]) {
        captions(replay)
          .slice(1)
          .forEach((text, at) => assert.match(text, new RegExp(`\\b${steps[at][0]}\\b`)));
      }
    });

    it(`of ${id} ends at a reported step that is no move`, () => {
      const { steps } = runWithSteps(one, sample(), { choose: habits.first() });
      for (const bad of [steps[0], steps[1].with(0, 99), steps[1].with(0, NaN), []]) {
        const replay = algorithm.replay(sample(), attempt([], [steps[0], bad, steps[2]]));
        assert.deepEqual([replay.steps, replay.departure], [2, 2]);
        assert.match(replay.frame(2).caption, /^Step 2: your program reported/);
      }
    });

    it(`of ${id} accuses no right answer whose steps were reported out of order`, () => {
      const { answer, steps } = runWithSteps(one, sample(), { choose: habits.first() });
      const muddled = attempt(answer, [...steps.slice(3), ...steps.slice(0, 3)].reverse());
      assert.equal(algorithm.diagnose(sample(), muddled).kind, "follows");
      assert.equal(algorithm.replay(sample(), muddled).departure, null);
    });
  }

  for (const one of subjects) {
    const { id, problem, algorithm, bugs, cases, sample, judge } = one;

    it(`of ${id} shows each departure with the moves allowed`, () => {
      const { instance } = cases().find((c) => c.instance.size >= 15);
      let departures = 0;
      for (const bug of bugs) {
        const { answer, steps } = runWithSteps(one, instance, { bug, choose: habits.first() });
        const told = algorithm.replay(instance, attempt(answer, steps));
        for (const step of told ? range(told.steps + 1) : []) assertDrawable(told.frame(step));
        if (judge(instance, answer) !== "departs") continue;
        departures++;
        const { departure } = algorithm.diagnose(instance, attempt(answer));
        const replay = algorithm.replay(instance, attempt(answer));
        const frame = replay.frame(replay.departure);
        assert.deepEqual([replay.departure, frame.caption], [departure.step, departure.message]);
        assertDrawable(frame);
        assert.ok(shapes(frame, "made") > 0);
        assert.ok(problem.id === "coloring" || shapes(frame, "allowed") > 0);
        const own = algorithm.diagnose(instance, attempt(answer, steps)).departure;
        assert.deepEqual(
          [told.departure, told.frame(told.departure).caption],
          [own.step, own.message],
        );
      }
      assert.ok(departures > 0);
    });

    it(`of ${id} copes with infeasible answers`, () => {
      const right = [...algorithm.solve(sample(), settings)];
      const broken = [
        right.map(() => 0),
        right.map(() => -1),
        right.map((v) => v + 1e9),
        right.slice(0, 3),
        right.with(3, right[0]),
      ];
      assert.equal(algorithm.replay(sample(), attempt([])), null);
      for (const answer of broken) {
        const replay = algorithm.replay(sample(), attempt(answer));
        for (const step of replay ? range(replay.steps + 1) : [])
          assertDrawable(replay.frame(step));
      }
    });
  }

  it("names the student's own wrong step, where the answer alone shows only its effect", () => {
    const { algorithm, sample } = subject("coloring/dsatur");
    const replay = algorithm.replay(
      sample(),
      attempt(
        [],
        [
          [2, 0],
          [0, 0],
        ],
      ),
    );
    assert.equal(
      replay.frame(replay.departure).caption,
      "Step 2: you took vertex 0 (saturation 0, residual degree 3), but vertex 5 (saturation 1, residual degree 3) comes first.",
    );
  });

  describe("of a nearest addition that cuts distances to whole numbers", () => {
    const { algorithm, sample } = subject("tsp/nearest-addition");
    const answer = [0, 5, 4, 3, 6, 1, 2];
    const steps = [[0], [3], [1], [2], [6], [5], [4]];
    const told = (reported) => {
      const given = attempt(answer, reported);
      const { step, message } = algorithm.diagnose(sample(), given).departure;
      assert.equal(algorithm.replay(sample(), given).departure, step);
      return message;
    };

    it("departs at the reported slip, as the verdict does", () =>
      assert.equal(
        told(steps),
        "Step 3: you added city 1, 3.6 from the tour, but 2 is only 3.0 from city 3.",
      ));

    it("warns that the answer alone may show the slip late", () =>
      assert.match(told([]), /^Step 6: .* at an earlier step can cause this too/));

    it("goes by the answer if the start was not reported", () =>
      assert.equal(told(steps.slice(1)), told([])));
  });
});
