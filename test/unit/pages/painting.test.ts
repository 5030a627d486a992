import fc from "fast-check";
import assert from "node:assert/strict";
import { fitted, focused, moved } from "../../../src/model/painting/camera";
import { focusOf, narrowedTo } from "../../../src/model/painting/focus";
import { sceneMarks, stageOf } from "../../../src/model/painting/paint";
import { paletteOf } from "../../../src/model/painting/palette";
import { formatTick, scaleOver, settledRange } from "../../../src/model/painting/ticks";
import { Random } from "../../../src/model/random";

import { coloring } from "../../../src/problems/coloring/problem";
import { packing } from "../../../src/problems/packing/problem";
import { tsp } from "../../../src/problems/tsp/problem";
import { denseGraph } from "../../viewer/runs";

const size = { width: 600, height: 400 };

function sceneOf(problem, input, numbers) {
  const [instance, answer] = [problem.readInput(input), Float64Array.from(numbers)];
  return problem.scene(instance, answer, problem.check(instance, answer).violations);
}

function marksOf(scene, camera = fitted(scene, size)) {
  return [...sceneMarks(scene, stageOf(scene, camera, size, paletteOf(false), 1))];
}

const textsOf = (marks) => marks.flatMap(({ texts }) => texts ?? []).map(({ text }) => text);

describe("painting", () => {
  it("draws only finite numbers, whatever the answer", () => {
    const number = fc.oneof(fc.integer({ min: -2, max: 6 }), fc.constantFrom(1e15, -1e300, 0.5));
    const inputs = fc.constantFrom(
      [tsp, "3 real\n1 1\n1 1\n1 1\n", 3],
      [tsp, "3 real\n0 5\n4 5\n9 5\n", 3],
      [tsp, "1 real\n0 0\n", 1],
      [packing, "3 4\n1 1\n4 9\n2 2\n", 6],
      [coloring, "3 2\n0 1\n1 2\n", 3],
    );
    const property = fc.property(
      inputs,
      fc.array(number, { minLength: 1 }),
      ([problem, input, most], numbers) => {
        const marks = marksOf(sceneOf(problem, input, numbers.slice(0, most)));
        const drawn = marks.flatMap(({ at, radius, texts }) =>
          [at ?? [], radius ?? [], texts?.map(({ x, y }) => x + y) ?? []].flat(),
        );
        assert.ok(drawn.length > 4 && drawn.every(Number.isFinite));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("draws horizontal and vertical segments", () => {
    const marks = marksOf(sceneOf(tsp, "4 real\n0 0\n0 1\n1 1\n1 0\n", [0, 1, 2, 3]));
    assert.equal(marks.find(({ kind }) => kind === "lines").at.length, 16);
  });

  it("writes numbers once zooming has made room for them", () => {
    const { instance } = tsp.generate("uniform", 2000, new Random(1));
    const scene = tsp.scene(instance, null, []);
    assert.deepEqual(textsOf(marksOf(scene)), []);
    assert.ok(textsOf(marksOf(scene, moved(fitted(scene, size), 8, -2100, -1400))).length > 20);
  });

  it("widens a tower until zooming has made it wide enough", () => {
    const whole = fitted(sceneOf(packing, "1 10\n10 5000\n", [0, 0]), size);
    assert.equal(10 * whole.scaleX, size.width / 2);
    assert.equal(moved(whole, 2, -300, -200).x, whole.x);
    const close = moved(whole, 1000, 0, 0);
    assert.equal(close.scaleX, close.scaleY);
  });

  it("thins out a graph whose edges would blacken the picture, and says so", () => {
    const instance = denseGraph(400);
    const marks = marksOf(coloring.scene(instance, null, []));
    const { oneIn } = marks.find(({ kind }) => kind === "thinned");
    const drawn = marks.filter(({ kind }) => kind === "lines").flatMap(({ at }) => at).length / 4;
    assert.ok(Math.abs((drawn * oneIn) / (instance.edges.length / 2) - 1) < 0.1);
  });

  it("narrows a scene to one conflict and its two ends", () => {
    const scene = sceneOf(coloring, "3 3\n0 1\n1 2\n0 2\n", [0, 0, 0]);
    const [edges, ends] = narrowedTo(scene, 0).layers.filter(({ role }) => role === "violation");
    assert.equal(edges.coordinates.length, 4);
    assert.deepEqual([...ends.note.columns[0]], [0, 1]);
  });

  it("closes in on a short move until its ends stand apart, but not on a single point", () => {
    const scene = sceneOf(tsp, "3 real\n0 0\n1 0\n1000 1000\n", [0, 1, 2]);
    const scale = (right) => focused(scene, { left: 0, right, bottom: 0, top: 0 }, size).scaleX;
    assert.ok(scale(1) > 100);
    assert.equal(scale(0), 2 * fitted(scene, size).scaleX);
  });

  it("looks at a move inside a cluster of a small tour, and at the whole for a long one", () => {
    const scene = sceneOf(tsp, "3 real\n0 0\n5 5\n100 100\n", [0, 1, 2]);
    const focusOn = (...ends) => {
      const move = { shape: "segments", role: "allowed", coordinates: Float64Array.from(ends) };
      return focusOf({ ...scene, layers: [...scene.layers, move] });
    };
    assert.deepEqual(focusOn(0, 0, 5, 5), { left: 0, bottom: 0, right: 5, top: 5 });
    assert.equal(focusOn(5, 5, 100, 100), null);
  });

  it("lets a search's random start run off the top of its curve, and nothing else", () => {
    const range = (...y) => settledRange([{ x: [0, 10, 50, 100], y }]);
    assert.deepEqual(range(9000, 110, 105, 100), [99, 121]);
    assert.deepEqual(range(120, 115, 105, 100), [99, 121]);
    assert.deepEqual(range(120, 100, 100, 100), [99, 121]);
    assert.deepEqual(range(100, 100, NaN, 100), [95, 105]);
  });

  for (const [values, log, ticks] of [
    [[0, 10], false, "0 2 4 6 8 10"],
    [[0.1, 0.5], false, "0.1 0.2 0.3 0.4 0.5"],
    [[51_000, 54_000], false, "51k 52k 53k 54k"],
    [[0.001, 10], true, "0.001 0.01 0.1 1 10"],
    [[2e6, 1e7], true, "2M 5M 10M"],
    [[60, 90], true, "60 70 80 90"],
    [[0, 0], false, "-0.5 0 0.5 1"],
  ]) {
    it(`marks an axis over ${values} with ${ticks}`, () =>
      assert.equal(scaleOver(values, log, 5).ticks.map(formatTick).join(" "), ticks));
  }
});
