// @ts-check
/** @import { Layer, PackModule, Problem, Role, Rule, Toolkit } from "algolab" */
/** @typedef {{ weight: number, value: number }} Item */
/** @typedef {{ problem: string, size: number, capacity: number, items: Item[] }} Bag */
/** @typedef {{ bag: Bag, taken: number[], room: number }} Packing */

/** @type {(capacity: number, items: Item[]) => Bag} */
const bagOf = (capacity, items) => ({ problem: "knapsack", size: items.length, capacity, items });

/** @type {(bag: Bag, taken: ArrayLike<number> | null, flag?: number) => number[]} */
const flagged = (bag, taken, flag = 1) =>
  [...bag.items.keys()].filter((i) => (taken?.[i] ?? 0) === flag);

/** @type {(bag: Bag, chosen: number[], field: keyof Item) => number} */
const total = (bag, chosen, field) => chosen.reduce((sum, i) => sum + bag.items[i][field], 0);

/**
 * Items side by side, each as wide as it is heavy.
 * @type {(bag: Bag, chosen: number[], role: Role, y: number, height: number) => Layer}
 */
function row(bag, chosen, role, y, height) {
  const numbers = Int32Array.from(chosen);
  /** @type {(field: keyof Item) => Int32Array} */
  const column = (field) => numbers.map((i) => bag.items[i][field]);
  const boxes = chosen.map((i, place) => {
    return [total(bag, chosen.slice(0, place), "weight"), y, bag.items[i].weight, height];
  });
  return {
    shape: "rectangles",
    role,
    coordinates: Float64Array.from(boxes.flat()),
    colors: numbers,
    choices: numbers,
    label: { template: "{0}", columns: [numbers] },
    hover: {
      template: "Item {0}: weight {1}, value {2}",
      columns: [numbers, column("weight"), column("value")],
    },
  };
}

/** @type {Problem<Bag>["scene"]} */
function scene(bag, answer, violations) {
  const [inside, outside] = [flagged(bag, answer), flagged(bag, answer, 0)];
  const load = total(bag, inside, "weight");
  const right = Math.max(bag.capacity, load, total(bag, outside, "weight"));
  const height = right / 5;
  /** @type {(role: Role, from: number, to: number) => Layer} */
  const stretch = (role, from, to) => ({
    shape: "rectangles",
    role,
    coordinates: Float64Array.of(from, 0, to - from, height),
  });
  const excess = { left: bag.capacity, bottom: 0, right: load, top: height };
  return {
    bounds: { left: 0, bottom: -1.5 * height, right, top: height },
    layers: [
      stretch("guide", 0, bag.capacity),
      row(bag, inside, "solution", 0, height),
      row(bag, outside, "pending", -1.5 * height, height),
      ...violations.map(() => stretch("violation", bag.capacity, load)),
    ],
    spots: violations.map(({ message }) => ({ message, box: excess })),
  };
}

/** @type {(toolkit: Toolkit) => Problem<Bag>} */
const knapsack = ({ UserError }) => ({
  id: "knapsack",
  goal: "maximize",
  objectiveName: () => "Value",
  describeSize: (size) => `${size} items`,

  readInput(text) {
    const [[size, capacity], ...rows] = text
      .trimEnd()
      .split("\n")
      .map((line, index) => {
        if (/^\s*[1-9]\d*\s+[1-9]\d*\s*$/.test(line)) return line.trim().split(/\s+/).map(Number);
        throw new UserError("Two whole numbers above 0 are expected.", { line: index + 1 });
      });
    if (rows.length !== size) {
      throw new UserError(`${size} items are announced, but ${rows.length} follow.`, { line: 1 });
    }
    const items = rows.map(([weight, value]) => ({ weight, value }));
    return bagOf(capacity, items);
  },
  writeInput: ({ size, capacity, items }) =>
    `${size} ${capacity}\n${items.map(({ weight, value }) => `${weight} ${value}\n`).join("")}`,

  readAnswer({ size }, numbers) {
    if (numbers.length === size && numbers.every((flag) => flag === 0 || flag === 1))
      return numbers;
    throw new UserError(`The answer must be ${size} numbers, each 0 or 1.`);
  },
  writeAnswer: (answer) => `${answer.join("\n")}\n`,

  check(bag, answer) {
    const items = flagged(bag, answer);
    const load = total(bag, items, "weight");
    const message = `The items weigh ${load}, but the bag holds ${bag.capacity}.`;
    const violations = load > bag.capacity ? [{ kind: "overweight", items, message }] : [];
    return { objective: total(bag, items, "value"), violations };
  },
  scene,

  families: ["random"],
  generate(_family, size, random) {
    const item = () => ({ weight: 1 + random.below(9), value: 1 + random.below(20) });
    return { instance: bagOf(2 * size, Array.from({ length: size }, item)), best: null };
  },
  select(bag, elements) {
    const items = elements.map((i) => bag.items[i]);
    return bagOf(bag.capacity, items);
  },
});

/** @type {(packing: Packing) => number[]} */
function bestItems({ bag, taken, room }) {
  const fitting = flagged(bag, taken, 0).filter((i) => bag.items[i].weight <= room);
  /** @type {(i: number) => number} */
  const density = (i) => bag.items[i].value / bag.items[i].weight;
  const highest = Math.max(...fitting.map(density));
  return fitting.filter((i) => density(i) === highest);
}

/** @type {(packing: Packing, i: number) => string} */
const named = ({ bag: { items } }, i) =>
  `item ${i} (${(items[i].value / items[i].weight).toFixed(2)} per weight)`;

/** @type {Rule<Bag, Packing>} */
const greedy = {
  id: "knapsack/greedy",
  orderless: true,
  begin: (bag) => ({ bag, taken: bag.items.map(() => 0), room: bag.capacity }),
  allowed: (packing) => bestItems(packing).map((i) => [i]),
  make(packing, [i]) {
    packing.taken[i] = 1;
    packing.room -= packing.bag.items[i].weight;
  },
  answer: ({ taken }) => taken,
  read: ({ bag, taken }, answer) => ({
    moves: () => flagged(bag, answer).flatMap((i) => (taken[i] ? [] : [[i]])),
  }),
  describe: (packing, [i]) => `${named(packing, i)} is the best that fits.`,
  objection: (packing, [i]) =>
    packing.bag.items[i].weight > packing.room
      ? `item ${i} does not fit in the ${packing.room} that is left.`
      : `you took ${named(packing, i)}, but ${named(packing, bestItems(packing)[0])} fits too.`,
  unfinished: (packing) => `You stopped, but ${named(packing, bestItems(packing)[0])} still fits.`,
  ask: ({ bag, taken }) => ({
    prompt: "Which item goes into the bag next?",
    options: flagged(bag, taken, 0).map((i) => ({ choice: i, label: `Item ${i}`, move: [i] })),
  }),
};

/** @type {PackModule} */
module.exports = (toolkit) => {
  const problem = knapsack(toolkit);
  return { problems: [problem], algorithms: [toolkit.algorithmFromRule(greedy, problem)] };
};
