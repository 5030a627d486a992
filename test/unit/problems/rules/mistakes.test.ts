import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { productPath } from "../../../../src/files/locations";
import { builtInInstances } from "../../../../src/scripts/instances/recipe";
import { attempt, fails, subject, subjects } from "./versions/all";
import { habits, range } from "./versions/ties";

describe("The built-in instances", () => {
  it("are those that npm run instances makes", () => {
    for (const { problem, files } of builtInInstances()) {
      const folder = productPath("exercises", "instances", problem);
      assert.deepEqual(readdirSync(folder).sort(), files.map(({ name }) => `${name}.txt`).sort());
      for (const { name, text } of files) {
        assert.ok(readFileSync(`${folder}/${name}.txt`, "utf8") === text, name);
      }
    }
  });

  for (const { id, program, bugs, cases, challengeFrom, judge } of subjects) {
    it(`of ${id} fail each of ${bugs.length} wrong programs, whatever its habit in ties`, () => {
      const required = cases().filter(({ instance }) => instance.size < challengeFrom);
      const unnoticed = bugs.flatMap((bug) =>
        Object.entries(habits)
          .filter(
            ([, habit]) =>
              !required.some(({ instance }) =>
                fails(judge(instance, program(instance, { bug, choose: habit() }))),
              ),
          )
          .map(([name]) => `${bug}, ${name}`),
      );
      assert.deepEqual(unnoticed, []);
    });
  }

  for (const bug of [
    "no plain swap",
    "no double reversal",
    "no swap reversing the first",
    "no swap reversing the second",
  ]) {
    it(`fail a 3-opt with ${bug} from at least 48 of 50 random starts`, () => {
      const { program, cases, judge } = subject("tsp/three-opt");
      const small = cases().filter(({ instance }) => instance.size <= 20);
      const lucky = range(50).filter((start) => {
        const choose = (options) => options[start % options.length];
        return !small.some(({ instance }) =>
          fails(judge(instance, program(instance, { bug, choose }))),
        );
      });
      assert.ok(lucky.length <= 2, `${lucky.length} starts pass`);
    });
  }
});

describe("A well-known mistake", () => {
  const named = {
    "tsp/nearest-neighbor": {
      "from the start": "from-the-start",
      "int distances": "truncated",
      farthest: "farthest",
      manhattan: "manhattan",
      "nearest to any": "nearest-to-any",
    },
    "tsp/nearest-addition": {
      appends: "appended",
      "only the newest": "nearest-neighbor",
      "cheapest place": "nearest-insertion",
    },
    "tsp/two-opt": { "no closing edge": "closing-edge", "int gain": "small-gains" },
    "tsp/three-opt": { "two edges only": "two-opt-only", "no plain swap": "swap-forgotten" },
    "packing/nf": { "refuses exact fits": "exact-fit-refused", "by height": "by-height" },
    "packing/nfdh": {
      "by width": "by-width",
      "by input": "unsorted",
      backwards: "sorted-backwards",
      "first fit": "first-fit",
    },
    "packing/ffdh": { "next fit": "next-fit", "best fit": "best-fit", "last fit": "last-fit" },
    "packing/bfdh": { "worst fit": "worst-fit", "by area": "by-area" },
    "packing/blf": {
      "no holes": "holes-ignored",
      "corners only": "corners-only",
      "left before bottom": "leftmost-first",
      "refuses exact fits": "exact-fit-refused",
    },
    "packing/blf-by-area": { "by height": "by-height" },
    "coloring/seq": {
      "above the neighbours": "above-neighbors",
      "own colour": "one-color-each",
      "reverse order": "sorted-backwards",
    },
    "coloring/largest-first": {
      "vertex order": "vertex-order",
      "by residual degree": "residual-degree",
    },
    "coloring/dsatur": {
      "counts neighbours": "counts-neighbors",
      "ties by degree": "ties-by-degree",
      "ties reversed": "ties-reversed",
      "no tie rule": "no-tie-rule",
      "by degree": "by-degree",
    },
    "coloring/rlf": {
      "first by degree": "first-by-degree",
      "first by number": "any-first-vertex",
      "U ignored": "u-ignored",
      "fewest into U": "fewest-into-u",
      "edges outside U": "edges-outside-u",
    },
  };

  for (const [id, mistakes] of Object.entries(named)) {
    const { algorithm, program, cases, judge } = subject(id);
    for (const [bug, expected] of Object.entries(mistakes)) {
      it(`is named in ${id}: ${bug}`, () => {
        const names = cases()
          .filter(({ instance }) => instance.size <= (id === "tsp/three-opt" ? 30 : 50))
          .flatMap(({ instance }) => {
            const answer = program(instance, { bug, choose: habits.first() });
            if (judge(instance, answer) !== "departs") return [];
            return algorithm.diagnose(instance, attempt(answer)).departure.mistake?.id ?? [];
          });
        const right = names.filter((name) => name.includes(expected));
        assert.ok(right.length > names.length / 2, names.join());
      });
    }
  }
});

describe("A departure on the sample", () => {
  const cases = [
    [
      "tsp/nearest-neighbor",
      [0, 3, 2, 1, 6, 4, 5],
      "Step 6: from city 6 you went to 4, 7.0 away, but 5 is unvisited and 5.4 away.",
    ],
    [
      "tsp/nearest-neighbor",
      range(7),
      "Step 2: from city 0 you went to 1, 5.0 away, but 3 is unvisited and 4.2 away.",
    ],
    [
      "tsp/two-opt",
      [0, 3, 2, 1, 6, 5, 4],
      "Your tour can still be shortened: edges 0–3, 1–6 are 11.9 long, and 0–1, 3–6 would be 9.1.",
    ],
    [
      "packing/nf",
      [0, 0, 0, 4, 0, 11, 0, 16, 0, 22, 0, 24, 0, 25],
      "Step 3: you put item 2 (7 × 5) at (0, 11), but it belongs at (3, 4). It fits on the current level, which has 7 free.",
    ],
    [
      "packing/nfdh",
      [8, 7, 0, 0, 0, 7, 3, 0, 4, 12, 0, 15, 0, 12],
      "Step 4: item 0 (2 × 4) is the tallest left and belongs at (7, 7), but you put it at (8, 7). It fits on the current level, which has 3 free.",
    ],
    [
      "coloring/dsatur",
      [1, 1, 2, 2, 3, 4, 4, 3],
      "Step 1: vertex 2 (saturation 0, residual degree 4) is next and gets colour 1, but you gave it 2. None of its neighbours has a colour yet. Your answer gives colour 1 to its neighbour 1, as if that had come first.",
    ],
  ];
  for (const [id, answer, message] of cases) {
    it(`of ${id} is told in the student's numbers`, () => {
      const { algorithm, sample } = subject(id);
      assert.equal(algorithm.diagnose(sample(), attempt(answer)).departure.message, message);
    });
  }
});
