import type { Settings } from "../model/algorithm";
import type { BuildReport, SourceMessage, Verdict } from "../model/report";

export interface RunRequest extends Settings {
  readonly input: string;
  readonly seconds: number;
  readonly signal?: AbortSignal;
  /** Gets the whole lines that the solver adds to its answer file, while it runs. */
  readonly onLines?: (text: string) => void;
}

export interface Failure {
  readonly verdict: Extract<Verdict, "crashed" | "timed-out" | "out-of-memory" | "output-limit">;
  /** A sentence for a beginner. */
  readonly message: string;
}

export interface Execution {
  /** Null where the solver ended normally. */
  readonly failure: Failure | null;
  /** The answer file, or standard output where that stayed empty; also after a failure. */
  readonly output: Uint8Array;
  readonly log: string;
  readonly seconds: number;
  readonly sourceMessages: readonly SourceMessage[];
}

/** A built solver. A cancelled run rejects with its signal's reason. */
export interface Program {
  /** Changes whenever the sources or the toolchain do; null where AlgoLab cannot tell. */
  readonly digest: string | null;
  run(request: RunRequest): Promise<Execution>;
  /** The same solver with memory checks, or null where its toolchain has none. */
  checked(): Promise<Program | null>;
}

export interface Build {
  readonly report: BuildReport;
  /** Null where the build failed. */
  readonly program: Program | null;
}
