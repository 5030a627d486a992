import type { Answer, Instance } from "../../model/problem";
import type { Layer, Scene } from "../../model/scene";

/** A few numbers, the element first: `[city]`, `[item, x, y]`, `[vertex, colour]`. */
export type Move = readonly number[];

export interface Start {
  readonly seed: number;
  /** Which of the definition's `variants` is held throughout. */
  readonly variant: number;
}

/** One answer, seen from a state as that state changes. Only `moves` is needed. */
export interface Reading {
  /** The moves that a run ending in this answer could make now, allowed or not; likeliest first. */
  moves(): Iterable<Move>;
  /** The move to show when none of them is allowed; by default the first. */
  culprit?(): Move | null;
  /** No other move can get further than this allowed one, so none is tried. */
  safe?(move: Move): boolean;
  /** Every run that gets this far is in this state. No move before it is ever undone. */
  settled?(): boolean;
  /** False only where the answer is surely out of reach after this allowed move. */
  hopeful?(move: Move): boolean;
  /** Of the runs that come to a dead end, the one shown has the most; by default its length. */
  merit?(): number;
  /** A sentence to add to a departure, such as how the answer was read. */
  remark?(made: Move | null): string | null;
}

/** What an algorithm is. `State` is a partial solution, changed in place. */
export interface Definition<I extends Instance, State> {
  /** How many correct ways there are to understand it; 1 by default. */
  readonly variants?: number;
  /** The only variant that can give this answer, where a glance tells. */
  variantOf?(answer: Answer): number;
  begin(instance: I, start: Start): State;
  /** Every move that may come next, ties included; none at the end. The reference takes the first. */
  allowed(state: State): Iterable<Move>;
  /** Faster than looking through `allowed`. A trace also asks about the beginning of a move. */
  allows?(state: State, move: Move): boolean;
  /** A replay also makes moves that are not allowed. */
  make(state: State, move: Move): void;
  /** Takes back the last move. Without it the diagnosis goes back by beginning again. */
  undo?(state: State, move: Move): void;
  answer(state: State): ArrayLike<number>;
  /** Gets a fresh state, which it may prepare. */
  read(state: State, answer: Answer): Reading;
  /** Whether `read` can make sense of this infeasible answer for a replay; by default it cannot. */
  readable?(instance: I, answer: Answer): boolean;
  /** For one answer, the state depends on which elements have moved and not on their order. */
  readonly orderless?: boolean;
  /** False for an instance too large to diagnose. */
  affordable?(instance: I): boolean;
}

/** What a picture points out. The state is the one before the move. */
export interface Focus {
  /** In a trace, perhaps only the beginning of a move. */
  readonly made: Move | null;
  /** Empty unless the move made is wrong or missing. */
  readonly allowed: readonly Move[];
}

export interface Option {
  readonly choice: number;
  readonly label: string;
  readonly move: Move;
  /** The move is only begun, and another question follows. */
  readonly partial?: boolean;
}

export interface Question {
  readonly prompt: string;
  readonly options: readonly Option[];
  /** Drawn on top, with the options' choices on their shapes. */
  readonly layers?: readonly Layer[];
}

export interface Mistake<I extends Instance> {
  readonly id: string;
  /** "This is what sorting by width gives." */
  message(): string;
  /** Asked only about feasible answers that depart. */
  gives(instance: I, answer: Answer): boolean;
  /** It takes in other mistakes, so it is named only where none of them fits. */
  readonly broad?: boolean;
}

/** How moves are told to a student. `describe` and `objection` continue "Step 4: ". */
export interface Narration<State> {
  /** An allowed move, and why it is. */
  describe(state: State, move: Move): string;
  /** Why this move, or beginning of one, is not allowed. */
  objection(state: State, move: Move): string;
  /** Why the answer may not end here, as a whole sentence. */
  unfinished?(state: State): string;
  /** By default the problem's own picture of the answer so far. */
  scene?(state: State, focus: Focus): Scene;
  /** What a trace asks next, given the part of a move chosen so far. No trace without it. */
  ask?(state: State, begun: Move): Question;
  /** The move that a `step` line reports, or null if it is none. They are ignored without it. */
  fromStep?(state: State, values: Move, answer: Answer): Move | null;
}

export interface Rule<I extends Instance, State> extends Definition<I, State>, Narration<State> {
  readonly id: string;
  readonly mistakes?: readonly Mistake<I>[];
  /** A tuned solver, in place of following the rule. */
  solve?(instance: I): ArrayLike<number>;
}
