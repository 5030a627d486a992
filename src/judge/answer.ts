import { t } from "@vscode/l10n";
import type { Attempt } from "../model/algorithm";
import { limits } from "../model/limits";
import type { Answer, ReportedLine } from "../model/problem";
import type { CaseReport, Violation } from "../model/report";
import { UserError } from "../model/user-error";
import { formatNumber } from "../model/wording";
import { readOutput, readReported } from "../problems/output";
import type { JudgedCase } from "./judged";
import { qualityOf } from "./quality";
import type { Setup } from "./setup";

export type Findings = Pick<CaseReport, "verdict" | "message"> & Partial<CaseReport>;

export function attemptOf(
  { seed, parameters }: Setup,
  reported: readonly ReportedLine[] = [],
  answer: Answer = new Float64Array(0),
): Attempt {
  return { seed, parameters, answer, reported };
}

export function judgedCase(
  setup: Setup,
  findings: Findings,
  attempt = attemptOf(setup),
): JudgedCase {
  const { verdict, message, notes = [], ...rest } = findings;
  const report: CaseReport = {
    instance: setup.name,
    size: setup.instance.size,
    verdict,
    message,
    objective: null,
    best: setup.best,
    gap: null,
    seconds: 0,
    violationCount: 0,
    violations: [],
    departure: null,
    undecided: false,
    challenge: setup.challenge,
    targets: setup.targets,
    tier: null,
    notes: [...setup.notes, ...notes],
    sourceMessages: [],
    log: "",
    ...rest,
  };
  return { report, instance: setup.instance, attempt };
}

/** A claim may be summed in single precision, and rounded to six digits or a few decimals. */
function wrongValue(claimed: number | null, objective: number | null): Violation[] {
  if (claimed === null || objective === null) return [];
  const decimals = Math.min(6, String(claimed).split(".").at(1)?.length ?? 0);
  const rounding = Number.isInteger(objective) ? 0 : 0.5 * 10 ** -decimals;
  const slack = rounding + 1e-5 * Math.abs(objective);
  const exact = Number.isInteger(objective) && Number.isInteger(claimed) && objective < 1e6;
  if (Math.abs(claimed - objective) <= (exact ? 0 : slack)) return [];
  const message = t("Your program says the value is {claimed}, but its answer's is {actual}.", {
    claimed: formatNumber(claimed, Math.max(2, decimals)),
    actual: formatNumber(objective, Math.max(2, decimals)),
  });
  return [{ kind: "wrong-value", items: [], message }];
}

function infeasibility(violations: readonly Violation[], cause: string | undefined): string {
  const first = cause ?? violations[0].message;
  if (violations.length === 1) return first;
  const count = formatNumber(violations.length);
  return violations.length < limits.violations
    ? t("{first} There are {count} violations in all.", { first, count })
    : t("{first} There are {count} violations or more.", { first, count });
}

function assess(setup: Setup, attempt: Attempt, claimed: number | null): Findings {
  const { problem, algorithm, instance } = setup;
  const check = problem.check(instance, attempt.answer);
  const objective = Number.isFinite(check.objective) ? check.objective : null;
  const violations =
    check.violations.length > 0 ? check.violations : wrongValue(claimed, objective);
  if (violations.length > 0) {
    const message = infeasibility(violations, check.cause);
    const violationCount = violations.length;
    return { verdict: "infeasible", message, objective, violations, violationCount };
  }
  if (objective === null) throw new Error(`${problem.id} gave a feasible answer no objective.`);

  const quality = { ...qualityOf(setup, objective), objective };
  const diagnosis = algorithm?.diagnose(instance, attempt);
  if (diagnosis?.kind === "departs") {
    const { departure } = diagnosis;
    const message = [departure.message, departure.mistake?.message].filter(Boolean).join(" ");
    return { ...quality, verdict: "not-the-algorithm", message, departure, tier: null };
  }
  if (diagnosis?.kind !== "undecided") return quality;
  const note = t(
    "AlgoLab could not decide whether this answer follows the algorithm, so it counts.",
  );
  return { ...quality, undecided: true, notes: [note] };
}

/** Judges the text of an answer. */
export function judgeOutput(setup: Setup, text: string): JudgedCase {
  let attempt: Attempt;
  let claimed: number | null;
  try {
    const output = readOutput(text);
    if (output.numbers.length === 0) throw new UserError(t("The program gave no answer."));
    const answer = setup.problem.readAnswer(setup.instance, output.numbers);
    attempt = attemptOf(setup, output.reported, answer);
    claimed = output.claimed;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { reason, place } = error;
    const message = place.line
      ? t("Line {line} of the answer: {reason}", { line: place.line, reason })
      : reason;
    const partial = attemptOf(setup, readReported(text));
    return judgedCase(setup, { verdict: "bad-output", message }, partial);
  }
  return judgedCase(setup, assess(setup, attempt, claimed), attempt);
}
