import type { Random } from "./random";
import type { Violation } from "./report";
import type { Scene } from "./scene";

/** Plain data, and only ever given to the problem that it names. */
export interface Instance {
  readonly problem: string;
  /** Cities, items or vertices. */
  readonly size: number;
}

/** The numbers of an answer in the protocol's order. It may be partial or infeasible. */
export type Answer = Float64Array;

/** A line of a solver's output that starts with a word of the protocol, such as `step 3`. */
export interface ReportedLine {
  readonly word: string;
  readonly values: Float64Array;
}

export interface SolverOutput {
  readonly numbers: Float64Array;
  /** From a `value V` line. */
  readonly claimed: number | null;
  readonly reported: readonly ReportedLine[];
}

export interface Check {
  /** Null where the answer is too broken to have one. */
  readonly objective: number | null;
  /** At most `limits.violations`. */
  readonly violations: readonly Violation[];
  /** A likely cause of all the violations, such as numbering from 1. */
  readonly cause?: string;
}

export interface Problem<I extends Instance = Instance> {
  readonly id: string;
  readonly goal: "minimize" | "maximize";
  /** The objective's name as a column heading: "Length". */
  objectiveName(): string;
  /** "52 cities". */
  describeSize(size: number): string;
  /** Reads the solver's input format; throws a `UserError` with the line. */
  readInput(text: string): I;
  writeInput(instance: I): string;
  /** Drops what the protocol tolerates; throws a `UserError` where the numbers are no answer. */
  readAnswer(instance: I, numbers: Float64Array): Answer;
  writeAnswer(answer: Answer): string;
  check(instance: I, answer: Answer): Check;
  /** With no answer, the instance alone. Each violation becomes a spot, in order. */
  scene(instance: I, answer: Answer | null, violations: readonly Violation[]): Scene;
  /** The kinds of instance that `generate` makes; the first is the default. */
  readonly families: readonly string[];
  /** `best` is the optimum where the construction makes it known. */
  generate(family: string, size: number, random: Random): { instance: I; best: number | null };
  /** The instance with only these elements, renumbered in the given order. */
  select?(instance: I, elements: readonly number[]): I;
  /** Instances of the same size with rounder numbers or fewer edges, the boldest first. */
  simplify?(instance: I): Iterable<I>;
}
