import { t } from "@vscode/l10n";
import type { Program } from "../run/program";
import { amended, execute, runCase, withNote, type RunLimits } from "./execution";
import type { JudgedCase } from "./judged";
import type { Setup } from "./setup";

const smallSize = 100;
const mostSmallCases = 8;
const largestChecked = 5_000;
const quickSeconds = 0.25;
const mostRepeats = 2;

/** Indexes of the cases to run with memory checks: small ones, and the smallest that went wrong. */
export function casesToCheck(cases: readonly JudgedCase[]): number[] {
  const candidates = cases
    .map(({ report }, index) => ({ ...report, index }))
    .filter(({ size, seconds }) => size <= largestChecked && seconds < 1)
    .filter(({ verdict }) => !["timed-out", "out-of-memory", "output-limit"].includes(verdict))
    .sort((a, b) => a.size - b.size);
  const small = candidates.filter(({ size }) => size <= smallSize);
  const stride = Math.max(1, (small.length - 1) / (mostSmallCases - 1));
  const spread = Array.from({ length: mostSmallCases }, (_, k) => small.at(Math.round(k * stride)));
  const chosen = [
    ...spread,
    candidates.find(({ verdict }) => verdict !== "passed"),
    candidates.find(({ verdict }) => verdict === "crashed"),
  ];
  return [...new Set(chosen.flatMap((report) => (report ? [report.index] : [])))];
}

/** The case with what the memory checks found in it, or null where they found nothing. */
export async function checkMemory(
  checked: Program,
  setup: Setup,
  judged: JudgedCase,
  limits: RunLimits,
): Promise<JudgedCase | null> {
  const { failure, sourceMessages } = await execute(checked, setup, limits);
  // Checks make a program slower and larger, so only a finding with a line counts against it.
  if (sourceMessages.length === 0) return null;
  const located = amended(judged, { sourceMessages });
  const isError = sourceMessages.some(({ severity }) => severity === "error");
  if (failure?.verdict !== "crashed" || !isError) return located;
  const crashed = amended(located, { ...failure, departure: null, tier: null });
  return judged.report.verdict === "passed"
    ? withNote(crashed, t("The answer happened to be right, but on another day it may not be."))
    : crashed;
}

/** Indexes of the largest quick cases, where chance is least likely to give one answer twice. */
export function casesToRepeat(cases: readonly JudgedCase[]): number[] {
  return cases
    .map(({ report, attempt }, index) => ({
      ...report,
      index,
      answered: attempt.answer.length > 0,
    }))
    .filter(({ answered, seconds }) => answered && seconds < quickSeconds)
    .filter(({ size, verdict }) => size <= 2 * smallSize && verdict !== "crashed")
    .sort((a, b) => b.size - a.size)
    .slice(0, mostRepeats)
    .map(({ index }) => index);
}

/** The case with a note if a second run answers differently, else null. */
export async function checkRepeatability(
  program: Program,
  setup: Setup,
  judged: JudgedCase,
  limits: RunLimits,
): Promise<JudgedCase | null> {
  const first = judged.attempt.answer;
  const second = (await runCase(program, { ...setup, algorithm: null }, limits)).attempt.answer;
  const same = first.length === second.length && first.every((v, i) => Object.is(v, second[i]));
  if (same || second.length === 0) return null;
  return withNote(
    judged,
    t(
      "Two runs with the same seed gave different answers. Then a mistake may not show twice, and nobody can repeat your results. Look for a variable that is never set, or for random numbers that do not come from the seed.",
    ),
  );
}
