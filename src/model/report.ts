export const verdicts = [
  "passed",
  "infeasible",
  "not-the-algorithm",
  "below-target",
  "bad-output",
  "build-failed",
  "crashed",
  "timed-out",
  "out-of-memory",
  "output-limit",
] as const;
export type Verdict = (typeof verdicts)[number];

export const tiers = ["pass", "good", "excellent"] as const;
export type Tier = (typeof tiers)[number];
/** The objective that reaches each tier. */
export type Targets = Readonly<Record<Tier, number>>;

export interface Violation {
  readonly kind: string;
  readonly items: readonly number[];
  readonly message: string;
}

export interface Departure {
  /** Counted from 1. */
  readonly step: number;
  readonly message: string;
  /** The well-known mistake that gives exactly this answer; `id` is the same in every language. */
  readonly mistake?: { readonly id: string; readonly message: string };
}

/** Something a compiler, a sanitizer or an exception says about a line of the student's source. */
export interface SourceMessage {
  /** Relative to the exercise folder. */
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  readonly severity: "error" | "warning";
  readonly message: string;
}

export interface CaseReport {
  readonly instance: string;
  readonly size: number;
  readonly verdict: Verdict;
  readonly message: string;
  readonly objective: number | null;
  readonly best: number | null;
  /** Per cent by which a feasible answer is worse than `best`. */
  readonly gap: number | null;
  readonly seconds: number;
  readonly violationCount: number;
  readonly violations: readonly Violation[];
  readonly departure: Departure | null;
  /** The diagnosis ran out of budget, so the case passes without proof. */
  readonly undecided: boolean;
  /** Too large for a plain solution: running out of time here fails nothing. */
  readonly challenge: boolean;
  readonly targets: Targets | null;
  readonly tier: Tier | null;
  /** Remarks that fail nothing. */
  readonly notes: readonly string[];
  readonly sourceMessages: readonly SourceMessage[];
  readonly log: string;
}

export interface BuildReport {
  readonly ok: boolean;
  readonly log: string;
  readonly sourceMessages: readonly SourceMessage[];
}

export interface Report {
  readonly exercise: string | null;
  readonly passed: boolean;
  readonly build: BuildReport | null;
  readonly cases: readonly CaseReport[];
}

export function failsExercise(report: Pick<CaseReport, "verdict" | "challenge">): boolean {
  return report.verdict !== "passed" && !(report.challenge && report.verdict === "timed-out");
}

export function smallestFailure(cases: readonly CaseReport[]): CaseReport | undefined {
  return cases
    .filter(failsExercise)
    .sort((a, b) => a.size - b.size)
    .at(0);
}
