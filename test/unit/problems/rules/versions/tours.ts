import { Random } from "../../../../../src/model/random";
import { least, range } from "./ties";

/** `float` is no mistake, and has to pass. */
function measure({ size, metric, x, y, matrix }, bug) {
  const keep = bug === "float" ? Math.fround : bug === "int coordinates" ? Math.trunc : (v) => v;
  const exact = (i, j) => {
    if (matrix) return keep(matrix[i * size + j]);
    const [dx, dy] = [keep(keep(x[i]) - keep(x[j])), keep(keep(y[i]) - keep(y[j]))];
    if (bug === "manhattan") return Math.abs(dx) + Math.abs(dy);
    if (bug === "x only") return Math.abs(dx);
    if (bug === "int overflow") return Math.sqrt(Math.abs((dx * dx + dy * dy) | 0));
    const real = Math.sqrt(dx * dx + dy * dy);
    if (metric === "real") return bug === "float" ? keep(real) : real;
    return metric === "ceil" ? Math.ceil(real) : Math.floor(real + 0.5);
  };
  const change = {
    "int distances": Math.floor,
    "rounded distances": Math.round,
    squared: (d) => d * d,
    farthest: (d) => -d,
    "zero means none": (d) => d || 1e9,
    "small infinity": (d) => Math.min(d, 10000),
    "a million for infinity": (d) => Math.min(d, 1e6),
    "two decimals": (d) => Math.round(100 * d) / 100,
  }[bug];
  return change ? (i, j) => change(exact(i, j)) : exact;
}

const measuring = ["manhattan", "x only", "int distances", "rounded distances", "int coordinates"];
const choosing = [
  ...measuring,
  "int overflow",
  "farthest",
  "zero means none",
  "small infinity",
  "a million for infinity",
  "two decimals",
];

/** The cities that a loop with wrong bounds still sees. */
function seen(cities, bug, size) {
  const missed = { "skips the last city": size - 1, "skips city 1": 1 }[bug];
  return cities.length > 1 ? cities.filter((city) => city !== missed) : cities;
}

function nearestNeighbor(instance, { choose, bug, note }) {
  const [d, { size }] = [measure(instance, bug), instance];
  const tour = [choose(seen(range(size), bug, size))];
  note?.([...tour]);
  while (tour.length < size) {
    const left = seen(
      range(size).filter((city) => !tour.includes(city)),
      bug,
      size,
    );
    const from =
      {
        "from the start": tour[0],
        "one behind": tour.at(-2) ?? tour[0],
        "from the index": tour.length - 1,
      }[bug] ?? tour.at(-1);
    let best = least(left, (city) => d(from, city));
    if (bug === "nearest to any") best = least(left, (k) => Math.min(...tour.map((j) => d(j, k))));
    if (bug === "last two unsorted" && left.length === 2) best = [left[0]];
    if (bug === "first step unsorted" && tour.length === 1) best = [left[0]];
    if (bug === "minimum never updated")
      best = [left.findLast((k) => d(from, k) <= d(from, left[0]))];
    if (bug === "both ends" && left.some((k) => d(tour[0], k) < d(from, best[0]))) {
      best = least(left, (city) => d(tour[0], city));
      tour.reverse();
    }
    tour.push(choose(best));
    note?.([...tour]);
  }
  return tour;
}

function nearestAddition(instance, { choose, bug, note }) {
  const [d, { size }] = [measure(instance, bug), instance];
  const tour = [choose(seen(range(size), bug, size))];
  const added = [...tour];
  note?.([...tour]);
  while (tour.length < size) {
    let left = seen(
      range(size).filter((city) => !tour.includes(city)),
      bug,
      size,
    );
    if (bug === "input order" || (bug === "second city unsorted" && tour.length === 1))
      left = [left[0]];
    const partners = {
      "only the newest": added.slice(-1),
      "stale partners": added.slice(0, -1),
      "skips the tour's end": tour.slice(0, -1),
      "skips the tour's start": tour.slice(1),
    }[bug];
    const pairs = (partners?.length ? partners : tour).flatMap((j) => left.map((k) => [j, k]));
    const [j, k] = choose(least(pairs, ([j, k]) => d(j, k)));
    const at = tour.indexOf(j);
    const detour = (gap) =>
      d(tour.at(gap - 1), k) +
      d(k, tour[gap % tour.length]) -
      d(tour.at(gap - 1), tour[gap % tour.length]);
    const wrong = {
      appends: () => tour.length,
      "two after": () => Math.min(at + 2, tour.length),
      "two before": () => Math.max(at - 1, 0),
      "city as place": () => Math.min(j + 1, tour.length),
      "order of addition as place": () => added.indexOf(j) + 1,
      "cheapest place": () => least(range(tour.length + 1, 1), detour)[0],
      "never before the start": () => Math.max(1, at === tour.length - 1 ? at - 1 : at),
      "last city appended": () => (left.length === 1 ? tour.length : at + 1),
    }[bug];
    tour.splice(wrong ? wrong() : at + choose([1, 0]), 0, k);
    added.push(k);
    note?.([...tour]);
  }
  return tour;
}

/** Every way to join the stretches between cuts after places i < j < k. */
function rejoinings(tour, i, j, k) {
  const [one, two] = [tour.slice(i + 1, j + 1), tour.slice(j + 1, k + 1)];
  const [eno, owt] = [one.toReversed(), two.toReversed()];
  const middles = [
    [eno, two],
    [one, owt],
    [owt, eno],
    [eno, owt],
    [two, one],
    [two, eno],
    [owt, one],
  ];
  return middles.map(([a, b]) => [...tour.slice(0, i + 1), ...a, ...b, ...tour.slice(k + 1)]);
}

/** The gains of those ways, in their order. */
function gains(d, tour, i, j, k) {
  const [a, b, c, e, f, g] = [i, i + 1, j, j + 1, k, k + 1].map((at) => tour[at % tour.length]);
  const removed = d(a, b) + d(c, e) + d(f, g);
  return [
    d(a, c) + d(b, e) + d(f, g),
    d(a, b) + d(c, f) + d(e, g),
    d(a, f) + d(e, c) + d(b, g),
    d(a, c) + d(b, f) + d(e, g),
    d(a, e) + d(f, b) + d(c, g),
    d(a, e) + d(f, c) + d(b, g),
    d(a, f) + d(e, b) + d(c, g),
  ].map((added) => removed - added);
}

function localSearch(edges) {
  return (instance, { choose, bug }) => {
    const [d, { size }] = [measure(instance, bug), instance];
    let tour = new Random(choose(range(50, 1))).shuffle(range(size));
    const restarts = choose([false, true]) && size <= 30 && !/pass/.test(bug ?? "");
    const threshold = { "int gain": 1, "large epsilon": 0.1 }[bug] ?? 1e-9;
    const from = bug === "skips the first edge" ? 1 : 0;
    const end = size - ({ "no closing edge": 1, "stops two short": 2 }[bug] ?? 0);
    const apart = bug === "skips short stretches" ? (edges === 2 ? 3 : 2) : 1;
    const reach = bug === "only nearby places" ? Math.ceil(size / 2) : size;
    const ways =
      {
        "two edges only": [0, 1, 2],
        "no plain swap": [0, 1, 2, 3, 5, 6],
        "no double reversal": [0, 1, 2, 4, 5, 6],
        "no swap reversing the first": [0, 1, 2, 3, 4, 6],
        "no swap reversing the second": [0, 1, 2, 3, 4, 5],
        "plain swap only": [0, 1, 2, 4],
      }[bug] ?? range(7);
    const pass = () => {
      let improved = false;
      for (let i = from; i < end; i++) {
        if (bug === "flag reset each row") improved = false;
        for (let j = i + apart; j < Math.min(end, i + reach); j++) {
          for (let k = j + apart; edges === 3 && k < end; k++) {
            if (bug === "single cities only" && j - i > 1 && k - j > 1) continue;
            if (bug === "short stretches only" && Math.min(j - i, k - j, size - k + i) > 3)
              continue;
            const all = gains(d, tour, i, j, k);
            const way = ways.find((way) => all[way] > threshold);
            if (way === undefined) continue;
            [tour, improved] = [rejoinings(tour, i, j, k)[way], true];
            if (restarts) return true;
          }
          if (bug === "skips the last pair" && i === size - 3) continue;
          if (bug === "skips the widest pair" && i === 0 && j === size - 2) continue;
          if (edges === 3 && bug !== undefined && bug !== "float") continue;
          const [a, b, c, e] = [tour[i], tour[i + 1], tour[j], tour[(j + 1) % size]];
          if (d(a, b) + d(c, e) - d(a, c) - d(b, e) <= threshold) continue;
          if (bug === "both edges must shrink" && (d(a, c) >= d(a, b) || d(b, e) >= d(c, e)))
            continue;
          if (bug === "first edge must shrink" && d(a, c) >= d(a, b)) continue;
          [tour, improved] = [rejoinings(tour, i, j, j)[0], true];
          if (restarts) return true;
        }
      }
      return improved;
    };
    const passes = { "one pass": 1, "two passes": 2 }[bug] ?? Infinity;
    for (let done = 1; pass() && done < passes;) done++;
    return tour;
  };
}

/** Whether any exchange of up to this many edges gives a shorter tour, by measuring whole tours. */
export function canBeShortened(instance, tour, edges) {
  const d = measure(instance);
  const length = (cities) => cities.reduce((sum, city, at) => sum + d(cities.at(at - 1), city), 0);
  const { size } = instance;
  return range(size).some((i) =>
    range(size, i + 1).some((j) =>
      (edges === 2 ? [j] : range(size, j)).some((k) =>
        rejoinings(tour, i, j, k).some((other) => length(other) < length(tour) - 1e-9),
      ),
    ),
  );
}

const skipping = ["skips the last city", "skips city 1"];
const searching = [
  ...measuring,
  "squared",
  "int gain",
  "large epsilon",
  "one pass",
  "no closing edge",
  "stops two short",
  "skips the first edge",
  "skips short stretches",
  "only nearby places",
  "flag reset each row",
];

export const tours = {
  "tsp/nearest-neighbor": {
    program: nearestNeighbor,
    bugs: [
      ...choosing,
      ...skipping,
      "from the start",
      "one behind",
      "from the index",
      "nearest to any",
      "last two unsorted",
      "first step unsorted",
      "minimum never updated",
      "both ends",
    ],
  },
  "tsp/nearest-addition": {
    program: nearestAddition,
    bugs: [
      ...choosing,
      ...skipping,
      "input order",
      "second city unsorted",
      "only the newest",
      "stale partners",
      "skips the tour's end",
      "skips the tour's start",
      "appends",
      "two after",
      "two before",
      "city as place",
      "order of addition as place",
      "cheapest place",
      "never before the start",
      "last city appended",
    ],
  },
  "tsp/two-opt": {
    program: localSearch(2),
    bugs: [
      ...searching,
      "two passes",
      "both edges must shrink",
      "first edge must shrink",
      "skips the last pair",
      "skips the widest pair",
    ],
  },
  "tsp/three-opt": {
    program: localSearch(3),
    bugs: [
      ...searching,
      "two edges only",
      "no plain swap",
      "no double reversal",
      "no swap reversing the first",
      "no swap reversing the second",
      "plain swap only",
      "single cities only",
      "short stretches only",
    ],
  },
};
