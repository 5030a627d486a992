import type { SourceFile } from "../../lab/source-files";
import type { Command, Environment } from "../launch/launch";

/** How to turn a copy of the sources into a running solver. */
export interface Plan {
  /** The toolchain's version: another one means another build. */
  readonly version: string;
  /** Files of AlgoLab's own, put beside the sources. */
  readonly runtime: readonly SourceFile[];
  /** Run in order, in the folder that holds the copy. */
  readonly steps: readonly Command[];
  readonly env: Environment;
  /** The compiler or interpreter, whose installation a sandbox must show. */
  readonly tool: string | null;
  /** Built with memory checks, which need more memory than the solver alone. */
  readonly checked?: boolean;
  /** `cwd` is where it will run, or empty in a sandbox. */
  start(built: string, cwd?: string): Command;
  /** Prints `file:line` for each address that runtime/heap.c reports. */
  readonly locate?: (addresses: readonly string[]) => Command;
  /** The same with memory checks, best first. The first that builds is used. */
  checkedPlans?(): AsyncIterable<Plan> | Iterable<Plan>;
}
