// What a pack's module sees of AlgoLab. The build writes these types out for module authors.
import type { Algorithm } from "../model/algorithm";
import type { Problem } from "../model/problem";
import type { UserError } from "../model/user-error";

export type * from "../model/algorithm";
export type * from "../model/problem";
export type * from "../model/report";
export type * from "../model/scene";

export interface Toolkit {
  /** Thrown for input or answers that cannot be read. */
  readonly UserError: typeof UserError;
}

export interface Definitions {
  readonly problems?: readonly Problem[];
  readonly algorithms?: readonly Algorithm[];
}

/** The type of a module's `module.exports`. */
export type PackModule = (algolab: Toolkit) => Definitions;
