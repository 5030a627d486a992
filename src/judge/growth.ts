import { t } from "@vscode/l10n";
import type { Instance } from "../model/problem";
import { Random } from "../model/random";
import { UserError } from "../model/user-error";
import { formatNumber } from "../model/wording";
import { caseOf } from "../packs/cases";
import type { Program } from "../run/program";
import { execute } from "./execution";
import { fitGrowth, type Timing } from "./growth-fit";
import { referenceAnswer } from "./reference";
import { setUp, type Setup } from "./setup";
import { buildSolver, type Solver } from "./solver";

export interface Growth {
  readonly yours: readonly Timing[];
  readonly reference: readonly Timing[];
  /** Null where the timings are too small or noisy to tell. */
  readonly exponent: number | null;
  readonly message: string | null;
  /** The solver grows clearly faster than it need, so the speed hints apply. */
  readonly improvable: boolean;
}

const smallestSize = 24;
const longestSeconds = 3;

function power(exponent: number): string {
  return ["n", "n", "n²", "n³", "n⁴", "n⁵"][Math.min(5, Math.round(exponent))];
}

/** The least of up to three runs, since disturbances only ever add time. */
async function timeOf(
  program: Program,
  setup: Setup,
  signal?: AbortSignal,
): Promise<number | null> {
  let least = Infinity;
  for (let runs = 0; runs < 3 && (runs === 0 || least < 0.5); runs++) {
    const { failure, seconds } = await execute(program, setup, { seconds: longestSeconds, signal });
    if (failure) return null;
    least = Math.min(least, seconds);
  }
  return least;
}

/** Times a solver and the reference on instances of rising size, up to the exercise's largest. */
export async function measureGrowth(solver: Solver, signal?: AbortSignal): Promise<Growth> {
  const { exercise } = solver;
  const { problem, algorithm, growth: possible } = exercise;
  const { program } = await buildSolver(solver, signal);
  if (!program) throw new UserError(t("The solver must build before it can be timed."));

  const sizes: number[] = [];
  const largest = Math.max(...exercise.cases().map(({ instance }) => instance.size));
  for (let size = largest; size >= smallestSize; size /= Math.SQRT2)
    sizes.unshift(Math.round(size));
  const generated = (size: number): Instance =>
    problem.generate(problem.families[0], size, new Random(size)).instance;

  const yours: Timing[] = [];
  const reference: Timing[] = [];
  for (const size of problem.families.length > 0 ? sizes : []) {
    const named = { name: String(size), instance: generated(size), best: null, notes: [] };
    const setup = setUp(exercise, caseOf(named, "own"));
    const seconds = await timeOf(program, setup, signal);
    if (seconds === null) break;
    yours.push({ size, seconds });
    if (!algorithm) continue;
    const runs = [referenceAnswer(setup), referenceAnswer(setup)];
    reference.push({ size, seconds: Math.min(...runs.map((run) => run.seconds)) });
  }

  const exponent = fitGrowth(yours);
  if (exponent === null) return { yours, reference, exponent, message: null, improvable: false };
  const last = yours[yours.length - 1];
  const factor = last.seconds / (reference.at(-1)?.seconds ?? Infinity);
  const improvable = possible !== null && exponent > possible + 0.5 && factor >= 2;
  const message = improvable
    ? t(
        "Your time grows like {yours}; {possible} is possible, and {factor} times faster at {size}.",
        {
          yours: power(exponent),
          possible: power(possible),
          factor: formatNumber(Number(factor.toPrecision(factor < 10 ? 1 : 2))),
          size: problem.describeSize(last.size),
        },
      )
    : t("Your time grows like {yours}.", { yours: power(exponent) });
  return { yours, reference, exponent, message, improvable };
}
