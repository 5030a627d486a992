import assert from "node:assert/strict";
import { readInstanceFile } from "../../../src/instances/read";
import { referenceAnswer } from "../../../src/judge/reference";
import { judgeOutput } from "../../../src/judge/answer";
import { setUp } from "../../../src/judge/setup";
import { Random } from "../../../src/model/random";
import { openCatalog } from "../../../src/packs/catalog";
import { tourLength } from "../../../src/problems/tsp/instance";
import { tsp } from "../../../src/problems/tsp/problem";
import { searches } from "../../../src/search/algorithms";
import { citiesAt } from "../../support/cities";
import { needsPublicData, publicData } from "../../support/public-data";
import "../../support/scratch";

const solve = (id, instance, parameters = {}, seed = 1) =>
  searches.find((search) => search.id === id).solve(instance, { seed, parameters });
const tourSearches = searches.map(({ id }) => id).filter((id) => id.startsWith("tsp/"));
const brief = { trials: 3000, starts: 5, iterations: 50, epoch: 3 };

describe("the searches' references", () => {
  for (const { id } of searches) {
    it(`${id} passes its exercise`, () => {
      const exercise = openCatalog().exercise(id);
      for (const subject of exercise.cases()) {
        const setup = setUp(exercise, subject);
        const { report } = judgeOutput(setup, referenceAnswer(setup).text);
        assert.equal(report.verdict, "passed", `${subject.name}: ${report.message}`);
      }
    });
  }

  it("give one answer for a seed, also from completed parameters", () => {
    const { instance } = tsp.generate("clustered", 40, new Random(1));
    for (const { id, completeParameters } of searches.filter(({ id }) => id.startsWith("tsp/"))) {
      for (const given of [brief, { ...brief, radius: 0 }, { ...brief, radius: 200 }]) {
        const completed = completeParameters?.(instance, given) ?? given;
        assert.deepEqual(solve(id, instance, completed), solve(id, instance, given), id);
      }
    }
  });

  it("end with a tour on degenerate instances", () => {
    const line = (size, gap) => citiesAt(Array.from({ length: size }, (_, k) => [k * gap, 0]));
    for (const instance of [1, 2, 3, 4, 5, 9].flatMap((size) => [line(size, 0), line(size, 1)])) {
      for (const id of tourSearches) {
        for (const more of [{}, { move: "learned", moves: "swept", tenure: 99 }]) {
          const answer = solve(id, instance, { ...brief, ...more });
          assert.deepEqual(tsp.check(instance, answer).violations, [], id);
        }
      }
    }
  });

  it("have defaults that give the same tour at any scale", () => {
    const { instance } = tsp.generate("uniform", 60, new Random(2));
    for (const factor of [1e-4, 1e5]) {
      const [x, y] = [instance.x, instance.y].map((axis) => axis.map((value) => value * factor));
      for (const id of ["annealing", "threshold-accepting", "demon", "adaptive-annealing"]) {
        const lengths = [instance, { ...instance, x, y }].map((scaled) =>
          tourLength(instance, solve(`tsp/${id}`, scaled)).toFixed(6),
        );
        assert.equal(lengths[1], lengths[0], id);
      }
    }
  });

  describe("on the papers' instances", () => {
    needsPublicData();
    const mean = (id, name, parameters, seeds) => {
      const { instance } = readInstanceFile(publicData("tsplib", `${name}.tsp`), {});
      const lengths = Array.from({ length: seeds }, (_, seed) =>
        tourLength(instance, solve(`tsp/${id}`, instance, parameters, seed + 1)),
      );
      return lengths.reduce((a, b) => a + b) / seeds;
    };
    const near = { trials: 2_000_000, radius: 450 };
    for (const [id, name, parameters, seeds, most] of [
      ["annealing", "pcb442", near, 5, 51_720],
      ["threshold-accepting", "pcb442", near, 5, 51_510 * 1.005],
      ["demon", "pcb442", { ...near, rule: "annealed" }, 5, 51_740 * 1.005],
      ["adaptive-annealing", "gr48", { delta: 0.1 }, 5, 5046 * 1.0247],
      ["roulette-annealing", "st70", { move: "learned", epoch: 20 }, 10, 675 * 1.08],
      ["lin-kernighan", "pcb442", {}, 1, 50_778 * 1.005],
      ["lin-kernighan", "pr2392", {}, 1, 378_032 * 1.015],
    ]) {
      it(`${id} reaches ${Math.floor(most)} on ${name}`, () =>
        assert.ok(mean(id, name, parameters, seeds) <= most));
    }

    it("tabu search does best at a middle tenure", () => {
      const [short, middle, long] = [1, 15, 30].map((tenure) =>
        mean("tabu-search", "att48", { tenure }, 15),
      );
      assert.ok(middle < short && middle < long);
    });
  });
});
