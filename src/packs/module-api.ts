// What a pack's module sees of AlgoLab. The build writes these types out for module authors.
import type { Algorithm } from "../model/algorithm";
import type { Instance, Problem } from "../model/problem";
import type { UserError } from "../model/user-error";
import type { Rule } from "../problems/rule/rule";

export type * from "../model/algorithm";
export type * from "../model/problem";
export type * from "../model/report";
export type * from "../model/scene";
export type * from "../problems/rule/rule";

export interface Toolkit {
  /** Thrown for input or answers that cannot be read. */
  readonly UserError: typeof UserError;
  /** Derives the reference solver, the diagnosis, the replay and the trace from one rule. */
  readonly algorithmFromRule: <I extends Instance, State>(
    rule: Rule<I, State>,
    problem: Problem<I>,
  ) => Algorithm<I>;
}

export interface Definitions {
  readonly problems?: readonly Problem[];
  readonly algorithms?: readonly Algorithm[];
}

/** The type of a module's `module.exports`. */
export type PackModule = (algolab: Toolkit) => Definitions;
