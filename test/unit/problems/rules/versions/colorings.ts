import { least, range } from "./ties";

function sheet({ size, edges }, { choose, bug, note }) {
  const lists = range(size).map(() => []);
  for (let at = 0; at < edges.length; at++) lists[edges[at]].push(edges[at ^ 1]);
  const colors = new Array(size).fill(-1);
  const base = choose([0, 1]);
  const missed = { "count skips vertex 0": 0, "count skips the last vertex": size - 1 }[bug];
  const counted = (v) =>
    lists[v].filter((u) => u !== missed && (bug !== "counts higher vertices only" || u > v));
  const taken = (v) => lists[v].map((u) => colors[u]).filter((color) => color >= 0);
  let [last, stale] = [0, []];

  const smallestFree = (v) => {
    const used = taken(v);
    const opened = range(Math.max(...colors) + 1);
    const free = opened.filter((color) => !used.includes(color));
    if (bug === "above the neighbours") return Math.max(-1, ...used) + 1;
    if (bug === "one scan of the neighbours")
      return used.reduce((c, other) => (other === c ? c + 1 : c), 0);
    if (bug === "counts the colours around") return new Set(used).size;
    if (bug === "own colour") return opened.length;
    if (bug === "largest free") return free.at(-1) ?? opened.length;
    if (bug === "keeps the last colour")
      return free.includes(last) ? last : (free[0] ?? opened.length);
    if (bug === "least used colour")
      return least(free, (c) => colors.filter((o) => o === c).length)[0] ?? opened.length;
    if (bug === "uncoloured is 0" && used.length < lists[v].length) used.push(0);
    if (bug === "marks never cleared") used.push(...stale);
    if (bug === "top mark not cleared") used.push(...stale.filter((c) => c === opened.length - 1));
    stale = used;
    const mask = { "32-bit mask": 32, "64-bit mask": 64 }[bug] ?? Infinity;
    return range(size + 1).find((c) => c >= mask || !used.some((other) => other % mask === c));
  };

  return {
    lists,
    colors,
    counted,
    left: () => range(size).filter((v) => colors[v] < 0),
    residual: (v) => counted(v).filter((u) => colors[u] < 0).length,
    paint(v, color = smallestFree(v)) {
      colors[v] = last = color;
      note?.([v, color + base]);
    },
    answer: () => colors.map((color) => color + base),
  };
}

/** The vertices that a selection loop with wrong bounds still sees. */
function seen(vertices, bug, size) {
  const missed = { "choice skips vertex 0": 0, "choice skips the last vertex": size - 1 }[bug];
  return vertices.length > 1 ? vertices.filter((v) => v !== missed) : vertices;
}

function greedy(keyFor) {
  return (instance, options) => {
    const { choose, bug } = options;
    const s = sheet(instance, options);
    const key = keyFor(s, bug);
    for (let left; (left = s.left()).length > 0;) {
      const untouched = left.every((v) => s.lists[v].every((u) => s.colors[u] < 0));
      const byNumber = {
        "starts at vertex 0": left.length === instance.size,
        "later parts start by number": untouched && left.length < instance.size,
        "last two by number": left.length === 2,
      }[bug];
      s.paint(byNumber ? left[0] : choose(least(seen(left, bug, instance.size), key)));
    }
    return s.answer();
  };
}

function orderKey(s, name) {
  return {
    "vertex order": (v) => v,
    "reverse order": (v) => -v,
    "by degree": (v) => -s.counted(v).length,
    "rising degree": (v) => s.counted(v).length,
    "by residual degree": (v) => -s.residual(v),
  }[name];
}

function saturationKey(s, bug) {
  const around = (v) => s.counted(v).map((u) => s.colors[u]);
  const colored = (v) => around(v).filter((color) => color >= 0);
  const saturation =
    {
      "counts neighbours": (v) => colored(v).length,
      "colour 0 not counted": (v) => new Set(colored(v).filter(Boolean)).size,
      "highest colour": (v) => Math.max(-1, ...colored(v)),
      "smallest free colour": (v) => range(99).find((c) => !colored(v).includes(c)),
      "counts changes of colour": (v) =>
        colored(v).filter((c, at, all) => c !== all[at - 1]).length,
      "any colour at all": (v) => Math.min(1, colored(v).length),
      "least saturated": (v) => -new Set(colored(v)).size,
    }[bug] ?? ((v) => new Set(colored(v)).size);
  const tie =
    {
      "ties by degree": (v) => s.lists[v].length,
      "no tie rule": () => 0,
      "ties reversed": (v) => -s.residual(v),
      "ties by coloured neighbours": (v) => colored(v).length,
    }[bug] ?? s.residual;
  if (bug === "keys swapped") return (v) => -tie(v) * 1e4 - saturation(v);
  if (bug === "keys added") return (v) => -tie(v) - saturation(v);
  if (bug === "keys in one number") return (v) => -saturation(v) * 10 - tie(v);
  return orderKey(s, bug) ?? ((v) => -saturation(v) * 1e4 - tie(v));
}

function recursiveLargestFirst(instance, options) {
  const { choose, bug } = options;
  const s = sheet(instance, options);
  let earlier = new Set();
  for (let color = 0; s.left().length > 0; color++) {
    const [inU, members, repeats] = [new Set(), [], new Map()];
    let firstU = null;
    for (let outside; (outside = s.left().filter((v) => !inU.has(v))).length > 0;) {
      if (
        bug === "class stops at no edges" &&
        members.length > 0 &&
        !outside.some((v) => s.lists[v].some((u) => inU.has(u)))
      )
        break;
      const edgesTo = (test) => (v) => s.counted(v).filter(test).length;
      const opening =
        {
          "first by degree": (v) => s.lists[v].length,
          "first by number": (v) => -v,
          "first by fewest": (v) => -s.residual(v),
          "first by coloured neighbours": edgesTo((u) => s.colors[u] >= 0),
        }[bug] ?? s.residual;
      const intoU = edgesTo((u) => inU.has(u));
      const growing =
        {
          "U ignored": s.residual,
          "grows by degree": (v) => s.lists[v].length,
          "grows by number": (v) => -v,
          "fewest into U": (v) => -intoU(v),
          "edges outside U": (v) => s.residual(v) - intoU(v),
          "fewest edges outside U": (v) => intoU(v) - s.residual(v),
          "U holds coloured vertices": edgesTo((u) => members.some((m) => s.lists[m].includes(u))),
          "U of the first vertex": edgesTo((u) => firstU.has(u)),
          "U of the newest vertex": edgesTo(
            (u) => inU.has(u) && s.lists[members.at(-1)].includes(u),
          ),
          "counts never reset": (v) => intoU(v) + edgesTo((u) => earlier.has(u))(v),
          "U counted with repeats": (v) =>
            s.lists[v].reduce((sum, u) => sum + (repeats.get(u) ?? 0), 0),
          "any edge into U": (v) => Math.min(1, intoU(v)),
        }[bug] ?? intoU;
      const score = members.length > 0 ? growing : opening;
      const v = choose(least(seen(outside, bug, instance.size), (u) => -score(u)));
      s.paint(v, color);
      members.push(v);
      for (const u of s.lists[v].filter((other) => s.colors[other] < 0)) {
        inU.add(u);
        repeats.set(u, (repeats.get(u) ?? 0) + 1);
      }
      firstU ??= new Set(inU);
    }
    earlier = inU;
  }
  return s.answer();
}

const painting = [
  "above the neighbours",
  "one scan of the neighbours",
  "counts the colours around",
  "own colour",
  "largest free",
  "keeps the last colour",
  "least used colour",
  "uncoloured is 0",
  "marks never cleared",
  "top mark not cleared",
  "32-bit mask",
  "64-bit mask",
];
const ranking = [
  "count skips vertex 0",
  "count skips the last vertex",
  "counts higher vertices only",
  "choice skips vertex 0",
  "choice skips the last vertex",
];

export const colorings = {
  "coloring/seq": {
    program: greedy((s, bug) => orderKey(s, bug) ?? orderKey(s, "vertex order")),
    bugs: [...painting, "reverse order", "by degree", "choice skips vertex 0"],
  },
  "coloring/largest-first": {
    program: greedy((s, bug) => orderKey(s, bug) ?? orderKey(s, "by degree")),
    bugs: [
      ...painting,
      ...ranking,
      "starts at vertex 0",
      "vertex order",
      "rising degree",
      "by residual degree",
    ],
  },
  "coloring/dsatur": {
    program: greedy(saturationKey),
    bugs: [
      ...painting,
      ...ranking,
      "starts at vertex 0",
      "vertex order",
      "by degree",
      "by residual degree",
      "counts neighbours",
      "colour 0 not counted",
      "highest colour",
      "smallest free colour",
      "counts changes of colour",
      "any colour at all",
      "least saturated",
      "ties by degree",
      "no tie rule",
      "ties reversed",
      "ties by coloured neighbours",
      "keys swapped",
      "keys added",
      "keys in one number",
      "later parts start by number",
      "last two by number",
    ],
  },
  "coloring/rlf": {
    program: recursiveLargestFirst,
    bugs: [
      ...ranking,
      "first by degree",
      "first by number",
      "first by fewest",
      "first by coloured neighbours",
      "U ignored",
      "grows by degree",
      "grows by number",
      "fewest into U",
      "edges outside U",
      "fewest edges outside U",
      "U holds coloured vertices",
      "U of the first vertex",
      "U of the newest vertex",
      "counts never reset",
      "U counted with repeats",
      "any edge into U",
      "class stops at no edges",
    ],
  },
};
