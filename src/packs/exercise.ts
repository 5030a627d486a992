import type { Algorithm, Parameters } from "../model/algorithm";
import type { Instance, Problem } from "../model/problem";
import type { Targets } from "../model/report";

/** What a list shows of an exercise. Making one reads no instance and runs no pack's code. */
export interface ExerciseEntry {
  readonly id: string;
  /** The id of the pack that offers it. */
  readonly pack: string;
  /** The part of the id before the slash. */
  readonly track: string;
  readonly title: string;
  readonly summary: string;
  readonly points: number;
}

/** An instance as an exercise uses it. */
export interface Case {
  readonly name: string;
  readonly instance: Instance;
  readonly best: number | null;
  /** `own` cases are the student's; `hidden` ones are only ever run for the instructor. */
  readonly origin: "pack" | "hidden" | "own";
  readonly parameters: Parameters;
  readonly targets: Targets | null;
  /** What the reader changed or dropped. */
  readonly notes: readonly string[];
}

export interface Exercise extends ExerciseEntry {
  readonly problem: Problem;
  /** Null where any feasible answer that meets the targets will do. */
  readonly algorithm: Algorithm | null;
  readonly parameters: Parameters;
  /** Parameters that keep a student's search short. All others outrank them. */
  readonly budget: Parameters;
  readonly seconds: number;
  /** The time limit's multiplier, by language. */
  readonly timeFactors: Readonly<Partial<Record<string, number>>>;
  /** Cases of this size or more are challenges. */
  readonly challengeFrom: number | null;
  /** The exponent of the running time that the speed hints lead to. */
  readonly growth: number | null;
  /** Boilerplate parts beyond the core and the problem's. */
  readonly boilerplate: readonly string[];
  /** The starter among the templates, where the exercise's folder has none of its own. */
  readonly starter: string;
  /** Where its handouts, hints, starters and solutions are looked for, in order. */
  readonly folders: readonly string[];
  /** Where boilerplate parts and shared starters are looked for, in order. */
  readonly templateFolders: readonly string[];
  /** The paper-sized case that the handout works through. */
  sample(): Case;
  cases(): readonly Case[];
  hiddenCases(): readonly Case[];
}
