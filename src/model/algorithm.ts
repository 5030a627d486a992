import type { Answer, Instance, ReportedLine } from "./problem";
import type { Departure, Targets } from "./report";
import type { Frame } from "./scene";

export type Parameters = Readonly<Record<string, number | string>>;

/** A value as the user typed it: a number where it is one, else a word. */
export function readParameter(text: string): number | string {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text.trim();
}

export interface Settings {
  readonly seed: number;
  readonly parameters: Parameters;
}

/** What a solver was told and what it gave back. */
export interface Attempt extends Settings {
  readonly answer: Answer;
  readonly reported: readonly ReportedLine[];
}

export type Diagnosis =
  | { readonly kind: "follows" }
  | { readonly kind: "undecided" }
  | { readonly kind: "departs"; readonly departure: Departure };

export interface Curve {
  readonly name: string;
  /** Curves with the same plot share its vertical axis. */
  readonly plot: string;
  readonly trials: Float64Array;
  readonly values: Float64Array;
}

export interface Replay {
  /** Frames run from 0 to `steps`; frame k shows step k. */
  readonly steps: number;
  /** The frame that shows the move made and the moves allowed, if the answer departs. */
  readonly departure: number | null;
  frame(step: number): Frame;
  /** For a search: its curves, and the trial at which each frame was taken. */
  readonly progress?: { readonly curves: readonly Curve[]; readonly trials: Float64Array };
}

export interface Trace {
  /** Its clickable shapes carry choices; its caption asks for the next one. */
  readonly frame: Frame;
  /** The same choices in words, for the keyboard. */
  readonly options: readonly { readonly choice: number; readonly label: string }[];
  /** The choices that stand: those given, less a last one that the rule refused. */
  readonly accepted: readonly number[];
  readonly refusal: string | null;
  readonly done: boolean;
}

export interface ParameterDefinition {
  readonly name: string;
  /** The words it may be; without them it is a number. */
  readonly choices?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
}

export interface Algorithm<I extends Instance = Instance> {
  readonly id: string;
  readonly parameters?: readonly ParameterDefinition[];
  /** The given parameters, completed with defaults that suit the instance. */
  completeParameters?(instance: I, given: Parameters): Parameters;
  /** The reference solver. */
  solve(instance: I, settings: Settings): Answer;
  /** Asked only about feasible answers. */
  diagnose(instance: I, attempt: Attempt): Diagnosis;
  /** For a search: targets on an instance that the exercise lists none for. */
  targets?(instance: I, best: number | null, given: Parameters): Targets | null;
  /** The answer may be empty or infeasible; null where there is nothing to step through. */
  replay?(instance: I, attempt: Attempt): Replay | null;
  /** Plays the algorithm by hand, from all the choices made so far. */
  trace?(instance: I, choices: readonly number[]): Trace;
}
