import { readFileSync } from "node:fs";
import { productPath } from "../../../../../src/files/locations";
import { readInstanceFile } from "../../../../../src/instances/read";
import { algorithms } from "../../../../../src/problems/algorithms";
import { problemNamed } from "../../../../../src/problems/registry";
import { colorings } from "./colorings";
import { packings } from "./packings";
import { tours } from "./tours";

export const settings = { seed: 1, parameters: {} };

export function attempt(answer, steps = []) {
  const reported = steps.map((values) => ({ word: "step", values: Float64Array.from(values) }));
  return { ...settings, answer: Float64Array.from(answer), reported };
}

const files = new Map();

function builtIn(problem, name) {
  const path = productPath("exercises", "instances", problem.id, `${name}.txt`);
  if (!files.has(path)) files.set(path, readInstanceFile(path, { problem }).instance);
  return files.get(path);
}

/** Each exercise with its algorithm, an independent program for it and that program's bugs. */
export const subjects = Object.entries({ ...tours, ...packings, ...colorings }).map(
  ([id, version]) => {
    const problem = problemNamed(id.split("/")[0]);
    const algorithm = algorithms.find((known) => known.id === id);
    const manifest = JSON.parse(
      readFileSync(productPath("exercises", id, "exercise.json"), "utf8"),
    );
    return {
      id,
      problem,
      algorithm,
      ...version,
      challengeFrom: manifest.challengeFrom ?? Infinity,
      sample: () => builtIn(problem, manifest.sample),
      cases: () => manifest.instances.map((name) => ({ name, instance: builtIn(problem, name) })),
      /** `infeasible`, or the kind of the diagnosis. */
      judge(instance, answer) {
        const given = attempt(answer);
        if (problem.check(instance, given.answer).violations.length > 0) return "infeasible";
        return algorithm.diagnose(instance, given).kind;
      },
    };
  },
);

export const subject = (id) => subjects.find((known) => known.id === id);
export const fails = (verdict) => verdict === "infeasible" || verdict === "departs";
