import fc from "fast-check";
import assert from "node:assert/strict";
import { coloring } from "../../../src/problems/coloring/problem";
import { indices, risingOrder } from "../../../src/problems/order";
import { packing } from "../../../src/problems/packing/problem";
import { tsp } from "../../../src/problems/tsp/problem";

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 500 });
const between = (min, max) => fc.integer({ min, max });
const found = ({ violations }) => violations.map(({ kind, items }) => `${kind} ${items}`).sort();
const range = (count) => [...indices(count)];
const text = (header, rows) => [header, ...rows.map((row) => row.join(" "))].join("\n");

function check(problem, input, numbers) {
  const instance = problem.readInput(input.replaceAll("|", "\n"));
  return problem.check(instance, problem.readAnswer(instance, Float64Array.from(numbers)));
}

function overlapsByBruteForce(boxes) {
  return boxes.flatMap(([w, h, x, y], a) =>
    boxes.flatMap(([w2, h2, x2, y2], b) =>
      a < b && x < x2 + w2 && x2 < x + w && y < y2 + h2 && y2 < y + h ? [`overlap ${a},${b}`] : [],
    ),
  );
}

describe("checkers", () => {
  describe("equal brute force", () => {
    const points = fc.array(fc.tuple(between(-9, 9), between(-9, 9)), {
      minLength: 1,
      maxLength: 8,
    });
    const rounding = { real: (d) => d, round: Math.round, ceil: Math.ceil };

    it("on the violations of tours", () =>
      holds(points, fc.array(between(-2, 9)), (cities, tour) => {
        const times = (city) => tour.filter((other) => other === city).length;
        const expected = [
          ...[...new Set(tour)].filter((city) => !cities[city]).map((c) => `unknown-city ${c}`),
          ...range(cities.length).flatMap((city) =>
            times(city) === 1 ? [] : [`${times(city) ? "repeated" : "missing"}-city ${city}`],
          ),
        ];
        const instance = tsp.readInput(text(`${cities.length} real`, cities));
        assert.deepEqual(found(tsp.check(instance, Float64Array.from(tour))), expected.sort());
      }));

    it("on the length of tours", () =>
      holds(points, fc.constantFrom("real", "round", "ceil"), (cities, metric) => {
        const length = cities.reduce((sum, [x, y], at) => {
          const [px, py] = cities.at(at - 1);
          return sum + rounding[metric](Math.sqrt((x - px) ** 2 + (y - py) ** 2));
        }, 0);
        const result = check(tsp, text(`${cities.length} ${metric}`, cities), range(cities.length));
        assert.deepEqual(result.violations, []);
        assert.ok(Math.abs(result.objective - length) < 1e-9);
      }));

    const packings = (side, step, lengths) =>
      fc.array(
        fc.tuple(
          between(1, 6),
          between(1, 6),
          ...[0, 1].map(() => between(step < 1 ? -2 : 0, side).map((k) => k * step)),
        ),
        lengths,
      );
    const packingAgrees = (boxes, dropped) => {
      const placed = boxes.slice(0, Math.max(1, boxes.length - dropped));
      const expected = [
        ...overlapsByBruteForce(placed),
        ...boxes.flatMap(([w, , x, y], item) => {
          if (item >= placed.length) return [`missing-item ${item}`];
          return x < 0 || y < 0 || x + w > 12 ? [`outside-strip ${item}`] : [];
        }),
      ];
      const input = text(
        `${boxes.length} 12`,
        boxes.map((box) => box.slice(0, 2)),
      );
      const result = check(
        packing,
        input,
        placed.flatMap((box) => box.slice(2)),
      );
      assert.deepEqual(found(result), expected.sort());
      const height = Math.max(0, ...placed.map(([, h, , y]) => y + h));
      assert.equal(result.objective, placed.length < boxes.length ? null : height);
    };

    it("on small packings", () =>
      holds(
        packings(24, 0.5, { minLength: 1, maxLength: 30, size: "max" }),
        fc.nat(2),
        packingAgrees,
      ));

    it("on packings large enough for the radix sort", () =>
      fc.assert(
        fc.property(
          fc.noBias(packings(120, 1, { minLength: 300, maxLength: 400 })),
          fc.nat(1),
          packingAgrees,
        ),
        { seed: 1, numRuns: 15 },
      ));

    const pairs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 20, size: "max" });
    it("on colourings", () =>
      holds(pairs, fc.array(between(-1, 3), { minLength: 5, maxLength: 7 }), (edges, colors) => {
        const uncolored = range(7).filter((vertex) => !(colors[vertex] >= 0));
        const conflicts = edges
          .filter(([u, v]) => u !== v && colors[u] >= 0 && colors[u] === colors[v])
          .map((edge) => `conflict ${edge.toSorted()}`);
        const result = check(coloring, text(`7 ${edges.length}`, edges), colors);
        const expected = [...new Set(conflicts), ...uncolored.map((v) => `uncolored ${v}`)];
        assert.deepEqual(found(result), expected.sort());
        assert.equal(result.objective, uncolored.length > 0 ? null : new Set(colors).size);
      }));

    it("on sorting", () =>
      fc.assert(
        fc.property(fc.array(fc.nat(2 ** 32 - 1), { minLength: 250, maxLength: 300 }), (keys) => {
          const expected = range(keys.length).sort((a, b) => keys[a] - keys[b]);
          assert.deepEqual([...risingOrder(Float64Array.from(keys))], expected);
        }),
        { seed: 1, numRuns: 30 },
      ));
  });

  it("stop at 1,000 violations when 200,000 items lie on one another", () => {
    const sizes = new Float64Array(200_000).fill(3);
    const instance = { problem: "packing", size: 200_000, width: 9, widths: sizes, heights: sizes };
    const { violations, cause } = packing.check(instance, new Float64Array(400_000));
    assert.deepEqual([violations.length, cause], [1000, "Every item is at (0, 0)."]);
  });

  const triangle = "3 real|0 0|3 0|3 4";
  const twoItems = "2 10|6 4|5 3";
  const path = "3 2|0 1|1 2";
  for (const [problem, input, numbers, expected] of [
    [tsp, triangle, [0, 1, 2, 0], 12],
    [tsp, "1 real|5 5", [0], 0],
    [tsp, triangle, [1, 2, 3], /numbered from 1/],
    [tsp, triangle, [2, 3, 1, 2], /numbered from 1/],
    [tsp, triangle, [0, 1], /lists 2 cities, but the instance has 3/],
    [tsp, triangle, [3, 0, 1, 2], /every city once, and also the number 3/],
    [tsp, triangle, [0, 1, 1], /City 1 is visited 2 times/],
    [tsp, triangle, [0, 1, -1], /never set and are still -1: 1 of 3/],
    [tsp, triangle, [-1, -1, -1], /Nothing was stored/],
    [packing, "2 9|3 1|3 1", [0.28, 0, 3.28, 0], 1],
    [packing, twoItems, [0, 0, 2, 2], /Items 0 and 1 overlap by 4 × 2/],
    [packing, twoItems, [0, 0, 6, 0], /Item 1 reaches x = 11, but the strip is only 10 wide/],
    [packing, twoItems, [0, 0, 0], /has 3 numbers, but it needs 4/],
    [packing, twoItems, [-1, -1, -1, -1], /Nothing was stored/],
    [coloring, path, [1, 7, 1], 2],
    [coloring, path, [0, 0, 1], /Vertices 0 and 1 are neighbours, and both have colour 0/],
    [coloring, path, [0, 1], /has 2 numbers, but it needs 3/],
  ]) {
    it(`say ${expected} of ${problem.id} ${numbers}`, () => {
      const { objective, violations, cause } = check(problem, input, numbers);
      if (typeof expected === "number") assert.deepEqual([objective, violations], [expected, []]);
      else assert.match(cause ?? violations[0].message, expected);
    });
  }

  for (const [problem, input, numbers, cause] of [
    [tsp, triangle, [], /no answer/],
    [tsp, triangle, [0, 1.5, 2], /number 2 of it is 1.5/],
    [packing, twoItems, [0, 0, 0, 4, 7], /has 5 numbers, but it needs 4/],
    [coloring, path, [2, 0, 1, 0], /has 4 numbers, but it needs 3/],
  ]) {
    it(`take [${numbers}] for no answer to ${problem.id}`, () =>
      assert.throws(() => check(problem, input, numbers), cause));
  }
});
