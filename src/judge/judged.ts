import type { Algorithm, Attempt } from "../model/algorithm";
import type { Instance, Problem } from "../model/problem";
import type { CaseReport, Report } from "../model/report";

/** A verdict with all that is needed to draw and replay it. */
export interface JudgedCase {
  readonly report: CaseReport;
  readonly instance: Instance;
  /** Its answer is empty where the solver gave none. */
  readonly attempt: Attempt;
}

export interface JudgedRun {
  readonly title: string;
  readonly problem: Problem;
  readonly algorithm: Algorithm | null;
  readonly report: Report;
  /** In the order of `report.cases`. */
  readonly cases: readonly JudgedCase[];
}

export type RunEvent =
  | { readonly kind: "planned"; readonly cases: readonly { name: string; size: number }[] }
  | { readonly kind: "built"; readonly build: NonNullable<Report["build"]> }
  /** What a running search has reported so far. */
  | {
      readonly kind: "progress";
      readonly index: number;
      readonly instance: Instance;
      readonly attempt: Attempt;
    }
  /** A case comes again when the memory checks or the second run add to it. */
  | { readonly kind: "judged"; readonly index: number; readonly judged: JudgedCase };
