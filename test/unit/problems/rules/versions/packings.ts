import { least, range } from "./ties";

/** The items in the order of a key, or of a sort that goes wrong. */
function ordered({ size, widths: w, heights: h }, by, { choose, bug }) {
  const keys = {
    input: (i) => i,
    height: (i) => -h[i],
    width: (i) => -w[i],
    area: (i) => -w[i] * h[i],
    "height and width in one number": (i) => -1000 * h[i] - w[i],
    perimeter: (i) => -w[i] - h[i],
    "longer side": (i) => -Math.max(w[i], h[i]),
  };
  const right = keys[by];
  const key = bug === "backwards" ? (i) => -right(i) : (keys[bug?.replace("by ", "")] ?? right);
  const all = range(size);
  if (bug === "one bubble pass") {
    for (let i = 1; i < size; i++) {
      if (key(all[i]) < key(all[i - 1])) [all[i - 1], all[i]] = [all[i], all[i - 1]];
    }
    return all;
  }
  const head = bug === "sort skips the first" ? all.splice(0, 1) : [];
  const tail = bug === "sort skips the last" ? all.splice(-1) : [];
  const unsorted = bug === "sort stops early" ? 2 : 0;
  while (all.length > unsorted) head.push(...all.splice(all.indexOf(choose(least(all, key))), 1));
  if (bug === "bubble sort one pass short" && head.at(0) === size - 1) {
    [head[0], head[1]] = [head[1], head[0]];
  }
  return [...head, ...all, ...tail];
}

function levelMethod(by, rightFit) {
  return (instance, options) => {
    const { choose, bug, note } = options;
    const { size, width, widths: w, heights: h } = instance;
    const grows = by === "input" && choose([false, true]);
    const fit = bug?.endsWith(" fit") ? bug.slice(0, -4) : rightFit;
    const levels = [];
    const answer = new Array(2 * size);
    for (const [turn, i] of ordered(instance, by, options).entries()) {
      const wall =
        bug === "refuses exact fits" ? width - 1 : bug === "wall one out" ? width + 1 : width;
      const tall = (level) =>
        bug === "equal height is too tall" ? h[i] >= level.h : h[i] > level.h;
      const fits = (level) =>
        level.x + w[i] <= wall && (!tall(level) || (grows && bug !== "equal height is too tall"));
      const tried =
        {
          "skips the floor": levels.length > 1 ? levels.slice(1) : levels,
          "skips the newest": levels.length > 1 ? levels.slice(0, -1) : levels,
          "only the last two": levels.slice(-2),
          "only the last three": levels.slice(-3),
          "last item opens a level": turn === size - 1 ? [] : levels,
        }[bug] ?? levels;
      let open = (fit === "next" ? tried.slice(-1) : tried).filter(fits);
      if (bug === "newest level first" && open.includes(levels.at(-1))) open = open.slice(-1);
      if (bug === "zero means none" && open.length > 1)
        open = least(open, (l) => width - l.x - w[i] || width);
      else if (bug === "small infinity")
        open = least(open, (l) => -l.x).filter((l) => width - l.x - w[i] < 1000);
      else if (bug === "least height wasted") open = least(open, (l) => l.h);
      else if (bug === "least area wasted") open = least(open, (l) => (width - l.x - w[i]) * l.h);
      else if (bug === "minimum never updated")
        open = open.filter((l) => l.x >= open[0].x).slice(-1);
      else if (bug === "exact fit first")
        open = least(open, (l) => (l.x + w[i] === width ? -1 : l.y));
      else if (fit === "best" || fit === "worst")
        open = least(open, (l) => (fit === "best" ? -l.x : l.x));
      else open = fit === "last" ? open.slice(-1) : open.slice(0, 1);
      let level = open.length > 0 ? choose(open) : null;
      if (!level) {
        const below = levels.at(-1);
        const rise =
          {
            "gap between levels": below?.h + 1,
            "rises by the first level": levels[0]?.h,
            "rises by the new item": h[i],
            "rises by the last item": below?.last,
          }[bug] ?? below?.h;
        const kept = bug === "height never reset" ? (below?.h ?? 0) : 0;
        levels.push((level = { x: 0, y: below ? below.y + rise : 0, h: Math.max(kept, h[i]) }));
      }
      [answer[2 * i], answer[2 * i + 1]] = [level.x, level.y];
      note?.([i, level.x, level.y]);
      level.x += w[i] + (bug === "gap between items" ? 1 : 0);
      level.h = bug === "height of the previous item" ? h[i] : Math.max(level.h, h[i]);
      level.last = h[i];
    }
    return answer;
  };
}

function bottomLeftFill(by) {
  return (instance, options) => {
    const { bug, note } = options;
    const { size, width, widths: w, heights: h } = instance;
    const placed = [];
    const answer = new Array(2 * size);
    for (const i of ordered(instance, by, options)) {
      const sources =
        {
          "forgets the newest item": placed.slice(0, -1),
          "forgets the first item": placed.slice(1),
          "only recent items": placed.slice(-4),
        }[bug] ?? placed;
      let xs = [...new Set([0, ...sources.map((p) => p.right)])];
      if (bug === "no left wall" && placed.length > 0)
        xs = [...new Set(placed.map((p) => p.right))];
      const ys = [...new Set([0, ...sources.map((p) => p.top)])];
      let spots = ys.flatMap((y) => xs.map((x) => [x, y]));
      const corners = placed.flatMap((p) => [
        [p.right, p.y],
        [p.x, p.top],
      ]);
      if (bug === "corners only") spots = [[0, 0], ...corners];
      if (bug === "corners and walls")
        spots = [
          [0, 0],
          ...corners,
          ...placed.flatMap((p) => [
            [0, p.top],
            [p.right, 0],
          ]),
        ];
      if (bug === "x only from earlier items")
        spots = spots.filter(
          ([x, y]) =>
            !x ||
            !y ||
            placed.findIndex((p) => p.right === x) <= placed.findLastIndex((p) => p.top === y),
        );
      if (bug === "x only from later items")
        spots = spots.filter(
          ([x, y]) =>
            !x ||
            !y ||
            placed.findLastIndex((p) => p.right === x) >= placed.findIndex((p) => p.top === y),
        );
      if (bug === "never below the last item")
        spots = spots.filter(([, y]) => y >= (placed.at(-1)?.y ?? 0));
      if (bug === "small infinity") spots = spots.filter(([, y]) => y < 1000);
      const order =
        {
          "left before bottom": (a, b) => a[0] - b[0] || a[1] - b[1],
          "no leftmost rule": (a, b) => a[1] - b[1],
          rightmost: (a, b) => a[1] - b[1] || b[0] - a[0],
          "nearest to the origin": (a, b) => a[0] + a[1] - b[0] - b[1],
          "first candidate": () => 0,
          "x and y in one number": (a, b) => 1000 * (a[1] - b[1]) + a[0] - b[0],
        }[bug] ?? ((a, b) => a[1] - b[1] || a[0] - b[0]);
      const hits = ([x, y], p) => {
        const across =
          x < p.right && (bug === "needs a gap on the right" ? p.x <= x + w[i] : p.x < x + w[i]);
        const under = bug === "needs a gap above" ? y + h[i] < p.y : y + h[i] <= p.y;
        if (bug === "tests only corners") {
          return [x, x + w[i] - 1].some((u) =>
            [y, y + h[i] - 1].some((v) => u >= p.x && u < p.right && v >= p.y && v < p.top),
          );
        }
        return across && y < p.top && (bug === "no holes" || !under);
      };
      const wall = bug === "refuses exact fits" ? width - 1 : width;
      const fits = (spot) => spot[0] + w[i] <= wall && !placed.some((p) => hits(spot, p));
      const roof = [0, Math.max(0, ...placed.map((p) => p.top))];
      const [x, y] = spots.sort(order).find(fits) ?? roof;
      placed.push({ x, y, right: x + w[i], top: y + h[i] });
      [answer[2 * i], answer[2 * i + 1]] = [x, y];
      note?.([i, x, y]);
    }
    return answer;
  };
}

const sorting = [
  "by input",
  "by width",
  "by perimeter",
  "by longer side",
  "backwards",
  "one bubble pass",
  "sort skips the first",
  "sort skips the last",
  "sort stops early",
  "bubble sort one pass short",
];
const levelling = [
  "refuses exact fits",
  "wall one out",
  "equal height is too tall",
  "gap between levels",
  "gap between items",
  "rises by the first level",
  "rises by the new item",
  "rises by the last item",
  "height never reset",
  "last item opens a level",
];
const decreasing = [...sorting, "by area", "by height and width in one number", ...levelling];
const revisiting = [
  "next fit",
  "worst fit",
  "last fit",
  "skips the floor",
  "skips the newest",
  "only the last two",
  "only the last three",
  "newest level first",
];
const filling = [
  "refuses exact fits",
  "no holes",
  "corners only",
  "corners and walls",
  "x only from earlier items",
  "x only from later items",
  "no left wall",
  "forgets the newest item",
  "forgets the first item",
  "only recent items",
  "never below the last item",
  "left before bottom",
  "no leftmost rule",
  "rightmost",
  "nearest to the origin",
  "first candidate",
  "x and y in one number",
  "small infinity",
  "needs a gap on the right",
  "needs a gap above",
  "tests only corners",
  "by height",
];

export const packings = {
  "packing/nf": {
    program: levelMethod("input", "next"),
    bugs: [...levelling, "by height", "backwards", "first fit", "height of the previous item"],
  },
  "packing/nfdh": {
    program: levelMethod("height", "next"),
    bugs: [...decreasing, "first fit", "best fit"],
  },
  "packing/ffdh": {
    program: levelMethod("height", "first"),
    bugs: [...decreasing, ...revisiting, "best fit", "exact fit first"],
  },
  "packing/bfdh": {
    program: levelMethod("height", "best"),
    bugs: [
      ...decreasing,
      ...revisiting,
      "first fit",
      "zero means none",
      "small infinity",
      "least height wasted",
      "least area wasted",
      "minimum never updated",
    ],
  },
  "packing/blf": { program: bottomLeftFill("input"), bugs: [...filling, "by area", "backwards"] },
  "packing/blf-by-area": { program: bottomLeftFill("area"), bugs: [...filling, ...sorting] },
};
