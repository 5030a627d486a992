import { t } from "@vscode/l10n";
import { addOwnCase } from "../lab/own-cases";
import type { Instance } from "../model/problem";
import { failsExercise, smallestFailure, type CaseReport } from "../model/report";
import type { Case } from "../packs/exercise";
import type { Build, Program } from "../run/program";
import { amended, runCase } from "./execution";
import type { JudgedCase, JudgedRun } from "./judged";
import { withMistakesOf } from "./mistakes";
import { judgedRun, judgeProgram, type RunOptions } from "./run";
import { checkMemory } from "./second-look";
import { setUp, timeLimit, type Setup } from "./setup";
import { shrink } from "./shrink";
import { buildSolver, chooseCases, type CaseChoice, type Solver } from "./solver";

export interface Explanation {
  /** The counterexample as a run of one case; where there is none, the run that was tried. */
  readonly run: JudgedRun;
  readonly counterexample: {
    readonly size: number;
    readonly input: string;
    /** Where it was saved among the student's cases. */
    readonly path: string | null;
  } | null;
  readonly message: string;
}

export interface ExplainOptions extends RunOptions, CaseChoice {
  /** How long to go on shrinking. */
  readonly budgetSeconds?: number;
}

/** A construction that needs this long for so few elements is not slow: it is stuck. */
const stuck = { size: 12, seconds: 0.5 };

/** Two failures are the same where verdict, kind of violation and line agree. */
function signature({ verdict, violations, sourceMessages }: CaseReport): string {
  const error = sourceMessages.find(({ severity }) => severity === "error");
  return [verdict, verdict === "infeasible" ? violations[0].kind : "", error?.line].join();
}

function isSearch({ exercise }: Solver): boolean {
  return exercise.algorithm?.parameters !== undefined;
}

/** Runs the cases from the smallest up, in growing batches, until one fails. */
async function firstFailure(
  solver: Solver,
  build: Build,
  options: ExplainOptions,
): Promise<{
  run: JudgedRun;
  failed: { subject: Case; judged: JudgedCase } | null;
}> {
  const { exercise, recipe } = solver;
  const all = [...chooseCases(solver, options)].sort((a, b) => a.instance.size - b.instance.size);
  const limit = options.seconds ?? timeLimit(exercise, recipe.language);
  const judged: JudgedCase[] = [];
  for (let from = 0; from < all.length; from = 2 * from + 2) {
    const cases = all.slice(from, 2 * from + 2);
    const brief = !isSearch(solver) && cases.every(({ instance }) => instance.size <= stuck.size);
    const batch = await judgeProgram({
      ...options,
      exercise,
      build,
      cases,
      language: recipe.language,
      seconds: brief ? Math.min(limit, 4 * stuck.seconds) : limit,
      repeat: false,
      onEvent: undefined,
    });
    judged.push(...batch.cases);
    const report = smallestFailure(batch.report.cases);
    if (!report) continue;
    const index = batch.report.cases.indexOf(report);
    const failed = { subject: cases[index], judged: batch.cases[index] };
    return { run: judgedRun(exercise, build.report, judged), failed };
  }
  return { run: judgedRun(exercise, build.report, judged), failed: null };
}

/** Gives a function that runs a case and returns it if it fails as `original` did. */
function failureTest(
  program: Program,
  original: CaseReport,
  seconds: number,
  signal: AbortSignal | undefined,
): (setup: Setup) => Promise<JudgedCase | null> {
  return async (setup) => {
    let judged = await runCase(program, setup, { seconds, signal });
    const located = original.verdict === "crashed" && original.sourceMessages.length > 0;
    if (located && signature(judged.report) !== signature(original)) {
      const checked = await program.checked();
      judged =
        (checked && (await checkMemory(checked, setup, judged, { seconds, signal }))) ?? judged;
    }
    return failsExercise(judged.report) && signature(judged.report) === signature(original)
      ? judged
      : null;
  };
}

/** Finds a failing case, shrinks it, and saves the result among the student's cases. */
export async function explain(solver: Solver, options: ExplainOptions = {}): Promise<Explanation> {
  const { exercise, recipe, path, atHome } = solver;
  const { problem } = exercise;
  const build = await buildSolver(solver, options.signal);
  const { run, failed } = await firstFailure(solver, build, options);
  const none = (message: string): Explanation => ({ run, counterexample: null, message });
  if (!failed) return none(t("Every case passes, so there is nothing to explain."));
  const { subject, judged } = failed;
  const { report } = judged;
  if (!build.program) return none(report.message);

  const timedOut = report.verdict === "timed-out";
  const limit = options.seconds ?? timeLimit(exercise, recipe.language);
  const seconds = Math.min(limit, timedOut ? stuck.seconds : Math.max(1, 5 * report.seconds));
  const fails = failureTest(build.program, report, seconds, options.signal);
  if (!(await fails(setUp(exercise, subject, options)))) {
    return none(
      t(
        "{name} failed once and then did not, so it cannot be shrunk. Look for a variable that is never set.",
        { name: subject.name },
      ),
    );
  }

  const variant = (instance: Instance): Case => ({
    ...subject,
    instance,
    best: null,
    targets: null,
    notes: [],
  });
  const deadline = performance.now() + 1000 * (options.budgetSeconds ?? 4);
  const hopeless = report.verdict === "below-target" || (timedOut && isSearch(solver));
  const smallest = await shrink(judged, {
    problem,
    // With one or two elements, programs crash and hang for reasons of their own.
    smallestSize: timedOut || report.verdict === "crashed" ? 3 : 2,
    largestSize: timedOut ? stuck.size : Infinity,
    fails: (instance) => fails(setUp(exercise, variant(instance), options)),
    timeIsUp: () => hopeless || performance.now() > deadline,
  });

  const { instance } = smallest;
  const name = smallest === judged ? subject.name : "counterexample";
  const saved =
    atHome && smallest !== judged
      ? addOwnCase(path, problem, { name, instance, best: null })
      : null;
  const size = problem.describeSize(instance.size);
  const shown = amended(withMistakesOf(judged, smallest), { instance: saved?.name ?? name });
  return {
    run: judgedRun(exercise, build.report, [shown]),
    counterexample: {
      size: instance.size,
      input: problem.writeInput(instance),
      path: saved?.path ?? null,
    },
    message:
      smallest === judged
        ? t("No instance smaller than {name} ({size}) was found to fail in the same way.", {
            name,
            size,
          })
        : t("The failure of {name} also shows with only {size}.", { name: subject.name, size }),
  };
}
