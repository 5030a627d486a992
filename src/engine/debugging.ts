import { relative } from "node:path";
import { writeAtomically } from "../files/write";
import { setUp } from "../judge/setup";
import { chooseCases } from "../judge/solver";
import { prepareState, statePath } from "../lab/folder";
import { debugBuild, type DebugBuild } from "../run/debug";
import { runnableSolver, type InFolder } from "./workspace";

export interface DebugSetup extends DebugBuild {
  /** Its paths are relative to the exercise folder, since C cannot open every name on Windows. */
  readonly environment: Readonly<Record<string, string>>;
}

/** Builds for a debugger, and writes the case where the boilerplate will read it. */
export async function prepareDebugging({
  folder,
  name,
}: InFolder & { name: string }): Promise<DebugSetup> {
  const solver = runnableSolver(folder);
  const { exercise, recipe } = solver;
  const { instance, seed, parameters } = setUp(exercise, chooseCases(solver, { only: [name] })[0]);
  const [input, answer] = ["input.txt", "answer.txt"].map((file) =>
    statePath(folder, "debug", file),
  );
  prepareState(folder);
  writeAtomically(input, exercise.problem.writeInput(instance));
  const environment: Record<string, string> = {
    ALGOLAB_IN: relative(folder, input),
    ALGOLAB_OUT: relative(folder, answer),
    ALGOLAB_SEED: String(seed),
  };
  for (const [key, value] of Object.entries(parameters)) {
    environment[`ALGOLAB_PARAM_${key.toUpperCase()}`] = String(value);
  }
  const buildFolder = statePath(folder, "debug", "build");
  return { ...(await debugBuild({ folder, recipe, buildFolder })), environment };
}
