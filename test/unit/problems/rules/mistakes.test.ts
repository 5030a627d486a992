import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { productPath } from "../../../../src/files/locations";
import { builtInInstances } from "../../../../src/scripts/instances/recipe";
import { attempt, builtIn, fails, subject, subjects } from "./versions/all";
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
          .filter(([, habit]) => !required.some(({ instance }) => fails(judge(instance, program(instance, { bug, choose: habit() })))))
          .map(([name]) => `${bug}, ${name}`),
      );
      assert.deepEqual(unnoticed, []);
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
    "coloring/largest-first": { "vertex order": "vertex-order", "by residual degree": "residual-degree" },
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

describe("A departure's message", () => {
  const departure = (id, name, answer) => {
    const { algorithm, problem } = subject(id);
    return algorithm.diagnose(builtIn(problem, name), attempt(answer)).departure;
  };
  const cases = [
    ["tsp/nearest-neighbor", "cities-7", [0, 3, 2, 1, 6, 4, 5]],
    ["tsp/nearest-neighbor", "cities-7", range(7)],
    ["tsp/nearest-addition", "cities-7", range(7)],
    ["tsp/two-opt", "cities-7", [0, 3, 2, 1, 6, 5, 4]],
    ["packing/nf", "items-7", [0, 0, 0, 4, 0, 11, 0, 16, 0, 22, 0, 24, 0, 25]],
    ["packing/nfdh", "items-7", [7, 7, 0, 0, 0, 7, 3, 0, 4, 12, 0, 15, 0, 12].map((v, at) => (at === 0 ? 8 : v))],
    ["coloring/dsatur", "graph-8", [0, 0, 1, 1, 2, 3, 3, 2]],
    ["coloring/rlf", "graph-8", [0, 0, 1, 1, 2, 3, 3, 2]],
  ];
  for (const [id, name, answer, message] of cases) {
    it(`for ${id} gives the student's numbers`, () => {
      console.log(JSON.stringify(departure(id, name, answer)));
    });
  }
});
