import { t } from "@vscode/l10n";
import { digestOf } from "../files/tree";
import type { Settings } from "../model/algorithm";
import type { ReportedLine } from "../model/problem";
import { failsExercise, type BuildReport } from "../model/report";
import { formatSeconds } from "../model/wording";
import type { Case, Exercise } from "../packs/exercise";
import { readReported } from "../problems/output";
import type { Build, Program } from "../run/program";
import { attemptOf, judgedCase } from "./answer";
import { runCase, withNote } from "./execution";
import type { JudgedCase, JudgedRun, RunEvent } from "./judged";
import { withMistakesOfRun } from "./mistakes";
import { inParallel } from "./parallel";
import { casesToCheck, casesToRepeat, checkMemory, checkRepeatability } from "./second-look";
import { setUp, timeLimit, type Setup } from "./setup";

export interface RunOptions extends Partial<Settings> {
  /** A case's time limit, in place of the exercise's. */
  readonly seconds?: number;
  /** How many cases run at once. */
  readonly parallel?: number;
  /** Once two cases have timed out, larger ones get a tenth of the limit. */
  readonly hurry?: boolean;
  /** Sends `progress` events while a search runs. */
  readonly live?: boolean;
  readonly signal?: AbortSignal;
  readonly onEvent?: (event: RunEvent) => void;
  /** Awaited after each case's first verdict, before another case starts in its place. */
  readonly afterCase?: () => Promise<void> | undefined;
}

export interface ProgramRun extends RunOptions {
  readonly exercise: Exercise;
  readonly build: Build;
  readonly cases: readonly Case[];
  readonly language: string;
  /** False leaves out the second run that looks for changing answers, which fails nothing. */
  readonly repeat?: boolean;
  /** Second looks that found nothing. They are skipped, and new ones are added. */
  readonly cleared?: Set<string>;
}

function buildFailure({ sourceMessages, log }: BuildReport): string {
  const error = sourceMessages.find(({ severity }) => severity === "error");
  const cause = error
    ? `${error.file}:${error.line}: ${error.message}`
    : (log.split("\n").find((line) => /error|undefined|not found/i.test(line)) ?? "");
  return t("The solver could not be built. {cause}", { cause: cause.slice(0, 300) }).trim();
}

function liveReporter(run: ProgramRun, setup: Setup, index: number): (text: string) => void {
  const reported: ReportedLine[] = [];
  return (text) => {
    const fresh = readReported(text).filter(({ word }) => word === "snapshot" || word === "curve");
    if (fresh.length === 0) return;
    for (const line of fresh) reported.push(line);
    const attempt = attemptOf(setup, [...reported]);
    run.onEvent?.({ kind: "progress", index, instance: setup.instance, attempt });
  };
}

type Recorder = (index: number, judged: JudgedCase) => void;

async function runCases(
  run: ProgramRun,
  program: Program,
  setups: readonly Setup[],
  limit: number,
  record: Recorder,
): Promise<void> {
  const size = (index: number): number => setups[index].instance.size;
  const smallestFirst = [...setups.keys()].sort((a, b) => size(a) - size(b));
  const watched = run.live && run.exercise.algorithm?.parameters !== undefined;
  let timeOuts = 0;
  const runOne = async (index: number): Promise<void> => {
    const setup = setups[index];
    // A challenge can fail nothing, so no language need be kept waiting longer for it.
    const full = setup.challenge ? (run.seconds ?? run.exercise.seconds) : limit;
    const hurried = setup.challenge ? timeOuts >= 1 : run.hurry && timeOuts >= 2;
    const seconds = hurried ? Math.max(full / 10, Math.min(full, 0.5)) : full;
    const onLines = watched ? liveReporter(run, setup, index) : undefined;
    let judged = await runCase(program, setup, { seconds, signal: run.signal, onLines });
    if (judged.report.verdict === "timed-out") {
      timeOuts++;
      const note = t("Smaller cases had run out of time, so this one was given only {time}.", {
        time: formatSeconds(seconds),
      });
      if (seconds < full) judged = withNote(judged, note);
    }
    record(index, judged);
    await run.afterCase?.();
  };
  await inParallel(smallestFirst, runOne, run.parallel);
}

async function lookAgain(
  run: ProgramRun,
  program: Program,
  setups: readonly Setup[],
  seconds: number,
  cases: readonly JudgedCase[],
  record: Recorder,
): Promise<void> {
  const { signal, cleared, parallel } = run;
  const look = async (
    indexes: readonly number[],
    check: typeof checkMemory,
    kind: string,
    subject: () => Promise<Program | null>,
  ): Promise<void> => {
    const keyOf = (index: number): string => {
      const { problem, instance, seed, parameters } = setups[index];
      const settings = JSON.stringify([kind, program.digest, seed, parameters]);
      return digestOf(settings, problem.writeInput(instance));
    };
    const open = indexes
      .map((index) => ({ index, key: keyOf(index) }))
      .filter(({ key }) => !cleared?.has(key));
    const target = open.length > 0 ? await subject() : null;
    if (!target) return;
    const checkOne = async ({ index, key }: (typeof open)[number]): Promise<void> => {
      const found = await check(target, setups[index], cases[index], { seconds, signal });
      if (found) record(index, found);
      else if (program.digest !== null) cleared?.add(key);
    };
    await inParallel(open, checkOne, parallel);
  };
  await look(casesToCheck(cases), checkMemory, "memory", () => program.checked());
  if (run.repeat === false) return;
  await look(casesToRepeat(cases), checkRepeatability, "repeat", () => Promise.resolve(program));
}

export function judgedRun(
  exercise: Pick<Exercise, "title" | "problem" | "algorithm"> & { readonly id: string | null },
  build: BuildReport | null,
  cases: readonly JudgedCase[],
): JudgedRun {
  const { id, title, problem, algorithm } = exercise;
  const reports = cases.map(({ report }) => report);
  const report = { exercise: id, passed: !reports.some(failsExercise), build, cases: reports };
  return { title, problem, algorithm, report, cases };
}

/** Runs a built solver on the cases and gives their verdicts. */
export async function judgeProgram(run: ProgramRun): Promise<JudgedRun> {
  const { exercise, build, onEvent } = run;
  const setups = run.cases.map((subject) => setUp(exercise, subject, run));
  const cases: JudgedCase[] = [];
  const record: Recorder = (index, judged) => {
    cases[index] = judged;
    onEvent?.({ kind: "judged", index, judged });
  };
  onEvent?.({ kind: "built", build: build.report });
  if (build.program) {
    const seconds = run.seconds ?? timeLimit(exercise, run.language);
    await runCases(run, build.program, setups, seconds, record);
    for (const [index, judged] of withMistakesOfRun(cases)) record(index, judged);
    await lookAgain(run, build.program, setups, seconds, cases, record);
  } else {
    const findings = { verdict: "build-failed", message: buildFailure(build.report) } as const;
    setups.forEach((setup, index) => record(index, judgedCase(setup, findings)));
  }
  return judgedRun(exercise, build.report, cases);
}
