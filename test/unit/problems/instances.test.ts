import assert from "node:assert/strict";
import { readInstanceText, writeInstanceText } from "../../../src/instances/read";
import { Random } from "../../../src/model/random";
import { geometricGraph } from "../../../src/problems/coloring/generate";
import { coloring } from "../../../src/problems/coloring/problem";
import { vertexPoints } from "../../../src/problems/coloring/scene";
import { indices } from "../../../src/problems/order";
import { packing } from "../../../src/problems/packing/problem";
import { problems } from "../../../src/problems/registry";
import { distanceFunction } from "../../../src/problems/tsp/instance";
import { tsp } from "../../../src/problems/tsp/problem";
import { cityPoints } from "../../../src/problems/tsp/scene";

const make = (problem, family, size, seed = 1) => problem.generate(family, size, new Random(seed));
const parse = (problem, text) => problem.readInput(text.replaceAll("|", "\n"));
const apart = ({ x, y }, i, j) => Math.hypot(x[i] - x[j], y[i] - y[j]);
const places = ({ x, y }) => new Set(Array.from(x, (_, at) => `${x[at]} ${y[at]}`)).size;
const pairs = (size) => [...indices(size)].flatMap((j) => [...indices(j)].map((i) => [i, j]));

function sceneOf(problem, instance, numbers) {
  const answer = numbers && Float64Array.from(numbers);
  const violations = answer ? problem.check(instance, answer).violations : [];
  const scene = problem.scene(instance, answer, violations);
  const { left, bottom, right, top } = scene.bounds;
  assert.ok(right > left && top > bottom && Number.isFinite(right - left + top - bottom));
  assert.ok(scene.layers.every((layer) => layer.coordinates.every(Number.isFinite)));
  assert.equal(scene.spots.length, violations.length);
  return scene;
}

describe("generated instances", () => {
  for (const problem of problems) {
    for (const family of problem.families) {
      it(`${problem.id} ${family}: have their size, repeat, read back and draw`, () => {
        for (const size of [...indices(32).subarray(1), 100, 400, 2000]) {
          const { instance, best } = make(problem, family, size, size);
          assert.equal(instance.size, size);
          assert.deepEqual(make(problem, family, size, size).instance, instance);
          const read = readInstanceText("f", writeInstanceText(problem, instance, best));
          assert.deepEqual([read.instance, read.best], [instance, best]);
          if (problem === tsp) assert.equal(places(instance), size);
          for (const answer of [null, [], [0, 0, -1, 1e9].slice(0, size)])
            sceneOf(problem, instance, answer);
        }
      });

      it(`${problem.id} ${family}: simplify to sound instances, and come to an end`, () => {
        let { instance } = make(problem, family, 200);
        instance = problem.select(instance, [...indices(9)]);
        for (let steps = 0; ; steps++) {
          const simpler = [...problem.simplify(instance)];
          for (const each of simpler)
            assert.equal(problem.readInput(problem.writeInput(each)).size, 9);
          if (simpler.length === 0) break;
          assert.ok(steps < 500);
          instance = simpler.at(-1);
        }
      });
    }
  }

  it("cut from a sheet fill it exactly", () => {
    for (const size of [1, 7, 12, 13, 500]) {
      const { instance, best } = make(packing, "cut", size);
      const area = instance.widths.reduce((sum, w, item) => sum + w * instance.heights[item], 0);
      assert.equal(area, instance.width * best);
    }
  });

  it("join exactly the points within reach", () => {
    const { edges, points } = geometricGraph(150, 0.1234, new Random(1));
    const joined = [...indices(edges.length / 2)].map((k) => `${edges[2 * k]},${edges[2 * k + 1]}`);
    const near = pairs(150).filter(([i, j]) => apart(points, i, j) <= 0.1234);
    assert.deepEqual(joined.sort(), near.map(String).sort());
  });
});

describe("selecting elements", () => {
  for (const [problem, whole, part] of [
    [tsp, "3 matrix|0 0|1 1|2 2|0 5 6|5 0 7|6 7 0", "2 matrix|2 2|0 0|0 6|6 0"],
    [packing, "3 9|1 2|3 4|5 6", "2 9|5 6|1 2"],
    [coloring, "3 2|0 1|0 2", "2 1|1 0"],
  ]) {
    it(`renumbers those of ${problem.id}`, () =>
      assert.deepEqual(problem.select(parse(problem, whole), [2, 0]), parse(problem, part)));
  }
});

describe("scenes", () => {
  const marks = (scene) =>
    scene.layers.filter(({ role }) => role === "violation").map((layer) => [...layer.coordinates]);

  it("mark the shared region and the part outside the strip", () => {
    const scene = sceneOf(packing, parse(packing, "3 10|6 4|5 3|4 1"), [0, 0, 2, 2, 8, 0]);
    assert.deepEqual(marks(scene), [[10, 0, 2, 1, 2, 2, 4, 2]]);
  });

  it("keep the strip in view when an item is far away", () => {
    const { bounds } = sceneOf(packing, parse(packing, "2 10|6 4|5 3"), [0, 0, 32765, 2e9]);
    assert.deepEqual(bounds, { left: 0, bottom: 0, right: 10, top: 4 });
  });

  it("mark the repeated and the missing city", () => {
    const scene = sceneOf(tsp, parse(tsp, "3 real|0 0|3 0|3 4"), [0, 1, 1]);
    assert.deepEqual(marks(scene), [[3, 0, 3, 4]]);
  });

  it("mark a conflict's edge and ends", () => {
    const instance = parse(coloring, "3 2|0 1|1 2|point 0 0|point 1 0|point 1 1");
    assert.deepEqual(marks(sceneOf(coloring, instance, [0, 2, 2])), [
      [1, 0, 1, 1],
      [1, 0, 1, 1],
    ]);
  });
});

describe("computed layouts", () => {
  function lattice(side) {
    const edges = [...indices(side * side)].flatMap((v) => [
      ...(v % side > 0 ? [v - 1, v] : []),
      ...(v >= side ? [v - side, v] : []),
    ]);
    return { problem: "coloring", size: side * side, edges: Int32Array.from(edges), points: null };
  }

  for (const side of [10, 60]) {
    it(`unfold a ${side} × ${side} lattice, the same way each time`, () => {
      const graph = lattice(side);
      const points = vertexPoints(graph);
      const diagonal = apart(points, 0, side * side - 1);
      for (let end = 0; end < graph.edges.length; end += 2) {
        assert.ok(apart(points, graph.edges[end], graph.edges[end + 1]) < (3 * diagonal) / side);
      }
      assert.deepEqual(vertexPoints(lattice(side)), points);
    });
  }

  for (const [name, size, edges] of [
    ["no edges", 50, []],
    ["a clique", 30, pairs(30)],
    ["a star", 3000, [...indices(2999)].map((leaf) => [0, leaf + 1])],
    ["many triangles", 300, pairs(300).filter(([i, j]) => Math.floor(i / 3) === Math.floor(j / 3))],
  ]) {
    it(`give each vertex of ${name} a place of its own`, () => {
      const graph = {
        problem: "coloring",
        size,
        edges: Int32Array.from(edges.flat()),
        points: null,
      };
      assert.equal(places(vertexPoints(graph)), size);
    });
  }

  it("recover a map from its distances", () => {
    const { instance } = make(tsp, "uniform", 40);
    const distance = distanceFunction(instance);
    const matrix = new Float64Array(1600).map((_, cell) =>
      distance(Math.floor(cell / 40), cell % 40),
    );
    const zeros = new Float64Array(40);
    const points = cityPoints({ ...instance, metric: "matrix", matrix, x: zeros, y: zeros });
    const far = pairs(40).filter(([i, j]) => distance(i, j) > 400);
    const ratios = far.map(([i, j]) => apart(points, i, j) / distance(i, j));
    assert.ok(Math.max(...ratios) / Math.min(...ratios) < 1.3);
  });
});
