// Searches for small instances on which the wrong programs of this folder fail, and writes them to
// the list that `npm run instances` reads. Run it with tsx, with a problem's id to redo only that.
import { readFileSync, writeFileSync } from "node:fs";
import { productPath } from "../../../../../src/files/locations";
import { Random } from "../../../../../src/model/random";
import { coloringRules } from "../../../../../src/problems/coloring/rules/rules";
import { packingRules } from "../../../../../src/problems/packing/rules/rules";
import { walkTowards } from "../../../../../src/problems/rule/search";
import { tspRules } from "../../../../../src/problems/tsp/rules/rules";
import { subject } from "./all";
import { cities, graph, items } from "./tied";
import { habits, range } from "./ties";

const random = new Random(1);
const rules = [...tspRules(), ...packingRules(), ...coloringRules()];

/** A shape makes the instance of a list of pairs, or null if that would be hard to read. */
function citiesOn(side, scale, { twins = 0, shift = 0 } = {}) {
  return {
    pair: () => [random.below(side + 1), random.below(side + 1)],
    make(pairs) {
      const near = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]) < side / 12;
      if (pairs.slice(twins).some((a, at, all) => all.slice(0, at).some((b) => near(a, b))))
        return null;
      const points = pairs.map((pair, at) => (at < twins ? pairs.at(-1 - 2 * at) : pair));
      const placed = points.map((point) =>
        point.map((value) => Number(((value - shift) * scale).toFixed(2))),
      );
      return { instance: cities(placed), numbers: placed.flat() };
    },
  };
}

function itemsIn(width, widest, tallest) {
  return {
    pair: () => [1 + random.below(widest), 1 + random.below(tallest)],
    make: (pairs) => ({ instance: items(width, pairs), width, numbers: pairs.flat() }),
  };
}

function edgesAmong(size) {
  return {
    count: Math.round(1.9 * size),
    pair: () => [random.below(size), random.below(size)].sort((a, b) => a - b),
    make(pairs) {
      const instance = graph(size, (u, v) => pairs.some(([a, b]) => a === u && b === v));
      return new Set(instance.edges).size < size
        ? null
        : { instance, numbers: [...instance.edges] };
    },
  };
}

const constructions = ["nearest-neighbor", "nearest-addition"];
const searches = ["two-opt", "three-opt"];
const wanted = {
  tsp: [
    ["close", 8, constructions, citiesOn(30, 0.1), 150],
    ["twins", 9, constructions, citiesOn(20, 1, { twins: 2 }), 150],
    ["far", 10, constructions, citiesOn(20, 5000, { shift: 10 }), 150],
    ["detour", 11, ["nearest-addition"], citiesOn(20, 1), 250],
    ["close", 12, searches, citiesOn(30, 0.1), 40],
    ["knot", 9, searches, citiesOn(20, 1), 100],
    ["knot", 11, ["two-opt"], citiesOn(20, 1), 300],
    ["knot", 10, ["three-opt"], citiesOn(20, 1), 400],
    ["knot", 12, ["three-opt"], citiesOn(20, 1), 400],
    ["knot", 14, ["three-opt"], citiesOn(20, 1), 400],
  ],
  packing: [
    ["exact-fit", 8, ["nf", "nfdh", "ffdh", "bfdh"], itemsIn(10, 10, 6), 200],
    ["levels", 9, ["ffdh", "bfdh"], itemsIn(12, 10, 8), 500],
    ["levels", 11, ["nfdh", "ffdh", "bfdh"], itemsIn(12, 10, 9), 500],
    ["levels", 12, ["ffdh", "bfdh"], itemsIn(15, 12, 9), 500],
    ["holes", 8, ["blf", "blf-by-area"], itemsIn(10, 10, 6), 300],
    ["holes", 9, ["blf", "blf-by-area"], itemsIn(10, 8, 6), 400],
    ["holes", 11, ["blf", "blf-by-area"], itemsIn(12, 9, 7), 400],
  ],
  coloring: [
    ["tangle", 8, ["seq", "largest-first", "dsatur"], edgesAmong(8), 200],
    ["tangle", 9, ["seq", "largest-first", "dsatur"], edgesAmong(9), 300],
    ["tangle", 10, ["largest-first", "dsatur"], edgesAmong(10), 400],
    ["tangle", 12, ["dsatur"], edgesAmong(12), 500],
    ["web", 8, ["rlf"], edgesAmong(8), 400],
    ["web", 10, ["rlf"], edgesAmong(10), 500],
    ["web", 11, ["rlf"], edgesAmong(11), 600],
    ["web", 12, ["rlf"], edgesAmong(12), 600],
  ],
};

function exposes({ id, bug, habit }, instance) {
  const { problem, program } = subject(id);
  const answer = Float64Array.from(program(instance, { bug, choose: habit() }));
  if (problem.check(instance, answer).violations.length > 0) return true;
  return (
    walkTowards(
      rules.find((rule) => rule.id === id),
      instance,
      answer,
    ).outcome === "departs"
  );
}

/** Climbs to the instance that exposes most of the programs that few others do. */
function climb(shape, size, programs, rounds) {
  let best = { score: -1, pairs: null };
  for (let round = 0; round < rounds;) {
    const fresh = round < rounds / 4;
    const pairs = fresh ? range(shape.count ?? size).map(shape.pair) : [...best.pairs];
    const [a, b] = [random.below(pairs.length), random.below(pairs.length)];
    if (random.below(4) === 0) [pairs[a], pairs[b]] = [pairs[b], pairs[a]];
    else pairs[a] = shape.pair();
    const made = shape.make(pairs);
    if (!made) continue;
    round++;
    const exposed = programs.filter((program) => exposes(program, made.instance));
    const score = exposed.reduce((sum, { failures }) => sum + 6 ** -failures, 0);
    if (score >= best.score) best = { score, pairs, exposed, ...made };
  }
  return best;
}

function search(problem) {
  const ids = rules.map(({ id }) => id).filter((id) => id.startsWith(problem));
  const programs = ids.flatMap((id) =>
    subject(id).bugs.flatMap((bug) =>
      Object.values(habits).map((habit) => {
        const program = { id, bug, habit };
        const easy = subject(id)
          .cases()
          .filter(({ name }) => /^(cities|items|puzzle|graph)-(\d|10)$/.test(name));
        return { ...program, failures: easy.filter((c) => exposes(program, c.instance)).length };
      }),
    ),
  );
  return wanted[problem].map(([word, size, exercises, shape, rounds]) => {
    const open = programs.filter(
      ({ id, failures }) => failures < 2 && exercises.includes(id.split("/")[1]),
    );
    const { exposed, width, numbers } = climb(shape, size, open, rounds);
    for (const program of exposed) program.failures++;
    console.log(`${word}-${size}: exposes ${exposed.length} of ${open.length}`);
    return { word, size, width, numbers };
  });
}

const path = productPath("src", "scripts", "instances", "exposing.json");
for (const problem of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(wanted)) {
  const found = search(problem);
  const stored = JSON.parse(readFileSync(path, "utf8"));
  writeFileSync(path, JSON.stringify({ ...stored, [problem]: found }));
}
