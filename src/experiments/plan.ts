import { t } from "@vscode/l10n";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { digestOf } from "../files/tree";
import { listInstances } from "../instances/find";
import { tsplibBenchmarks } from "../instances/known";
import { setUp, setUpReference, type Setup } from "../judge/setup";
import { namedCases } from "../judge/solver";
import type { Parameters } from "../model/algorithm";
import { UserError } from "../model/user-error";
import type { Contestant } from "./contestants";
import type { Experiment, ExperimentManifest, Grid } from "./manifest";

/** One solver on one instance with one choice of parameters: a row of the table. */
export interface Setting {
  readonly contestant: Contestant;
  /** Those that the experiment chose; the setup has them all. */
  readonly parameters: Parameters;
  readonly setup: Setup;
  readonly runs: readonly PlannedRun[];
}

export interface PlannedRun {
  readonly contestant: Contestant;
  readonly setup: Setup;
  readonly seconds: number;
  /** The digest of all that decides its result, and so the name of its result's file. */
  readonly key: string;
}

const defaultSeeds = 10;
const defaultSeconds = 60;
const mostRuns = 1_000_000;

function combinations(grid: Grid): Parameters[] {
  return Object.entries(grid).reduce<Parameters[]>(
    (partial, [name, values]) =>
      partial.flatMap((rest) => [values].flat().map((value) => ({ ...rest, [name]: value }))),
    [{}],
  );
}

/** A student's program may read any parameter; a reference solver only its own. */
function takes({ program, exercise }: Contestant, name: string): boolean {
  return program !== null || !!exercise.algorithm?.parameters?.some((known) => known.name === name);
}

function seedsOf({ seeds = defaultSeeds }: ExperimentManifest): number[] {
  if (typeof seeds !== "number") return [...new Set(seeds)];
  return Array.from({ length: seeds }, (_, k) => k + 1);
}

function refuseUnimported(names: readonly string[]): void {
  const present = new Set(listInstances().map(({ name }) => name));
  const offered = new Set(tsplibBenchmarks().map(({ name }) => name));
  const absent = [...new Set(names)].filter((name) => offered.has(name) && !present.has(name));
  if (absent.length === 0) return;
  const command = `algolab import ${absent.map((name) => `tsplib:${name}`).join(" ")}`;
  throw new UserError(t("Import its TSPLIB instances first: {command}", { command }));
}

/** Solvers × instances × parameters, each with its runs, in the order of the table. */
export function planOf(
  { manifest, folder }: Experiment,
  contestants: readonly Contestant[],
): Setting[] {
  const instances = manifest.instances
    .map((entry) => (typeof entry === "string" ? { name: entry } : entry))
    .map(({ name, parameters = {} }) => {
      const file = resolve(folder, name);
      return { name: existsSync(file) ? file : name, grid: parameters };
    });
  refuseUnimported(instances.map(({ name }) => name));
  const grids = [
    manifest.parameters ?? {},
    ...[...instances, ...contestants].map(({ grid }) => grid),
  ];
  const unheard = grids
    .flatMap((grid) => Object.keys(grid))
    .find((name) => !contestants.some((contestant) => takes(contestant, name)));
  if (unheard) {
    throw new UserError(t('No solver here has a parameter called "{name}".', { name: unheard }));
  }

  const seeds = seedsOf(manifest);
  const seconds = manifest.seconds ?? defaultSeconds;
  // A reference that is set against a student's program keeps to the same budget.
  const setUpRun = contestants.some(({ program }) => program) ? setUp : setUpReference;
  let planned = 0;
  return instances.flatMap((entry) =>
    contestants.flatMap((contestant) => {
      const { exercise } = contestant;
      const subject = { ...namedCases(exercise, entry.name)[0], parameters: {}, targets: null };
      const input = digestOf(exercise.problem.writeInput(subject.instance));
      const merged = Object.entries({ ...manifest.parameters, ...entry.grid, ...contestant.grid });
      const grid = merged.filter(([name]) => takes(contestant, name));
      planned += grid.reduce((runs, [, values]) => runs * [values].flat().length, seeds.length);
      if (planned > mostRuns) {
        throw new UserError(t("An experiment may have at most {limit} runs.", { limit: mostRuns }));
      }
      return combinations(Object.fromEntries(grid)).map((parameters): Setting => {
        const setup = { ...setUpRun(exercise, subject, { parameters }), targets: null };
        const identity = JSON.stringify([contestant.digest, input, setup.parameters, seconds]);
        const runs = seeds.map((seed) => {
          return {
            contestant,
            setup: { ...setup, seed },
            seconds,
            key: digestOf(identity, `${seed}`),
          };
        });
        return { contestant, parameters, setup, runs };
      });
    }),
  );
}
