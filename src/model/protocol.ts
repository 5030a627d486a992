// What the viewer and its host (the editor, or a saved page) say to each other. All of it is plain
// data; the typed arrays of a scene cross as buffers.
import type { Replay, Trace } from "./algorithm";
import type { BuildReport, CaseReport } from "./report";
import type { Frame, Scene } from "./scene";
import type { Sketch } from "./sketch";

/** What the viewer must know of a run's problem and algorithm. */
export interface Subject {
  readonly objectiveName: string;
  readonly goal: "minimize" | "maximize";
  readonly hasReference: boolean;
  readonly hasReplay: boolean;
  readonly hasTrace: boolean;
}

export interface ListedCase {
  readonly name: string;
  readonly size: number;
  /** Null until the case is judged. */
  readonly report: CaseReport | null;
  /** How often a running search has reported. */
  readonly updates: number;
}

/** A run as far as it has come. */
export interface RunListing {
  /** Names the run in requests. */
  readonly key: string;
  readonly title: string;
  readonly state: "running" | "finished" | "stopped" | "failed";
  /** Why the run failed, or a remark on it, such as how a counterexample was found. */
  readonly message: string | null;
  /** Its one case is a failure that has been shrunk. */
  readonly isCounterexample?: boolean;
  readonly subject: Subject | null;
  readonly build: BuildReport | null;
  readonly cases: readonly ListedCase[];
}

export type RunNews =
  | {
      readonly kind: "planned";
      readonly subject: Subject;
      readonly cases: readonly { readonly name: string; readonly size: number }[];
    }
  | { readonly kind: "built"; readonly build: BuildReport }
  /** A running search has reported more; the viewer asks for it when it is ready to draw. */
  | { readonly kind: "progress"; readonly index: number }
  | {
      readonly kind: "judged";
      readonly index: number;
      readonly report: CaseReport;
      /** A run's first verdict brings the view that the viewer is about to ask for. */
      readonly foreseen?: Answered;
    }
  | {
      readonly kind: "ended";
      readonly state: "finished" | "stopped" | "failed";
      readonly message?: string;
    };

/** What the host can do on request. Each has a button where it makes sense. */
export type Action = "run" | "stop" | "explain" | "debug" | "hint" | "growth" | "trace" | "results";

export interface Timings {
  readonly yours: readonly { readonly size: number; readonly seconds: number }[];
  readonly reference: Timings["yours"];
  readonly message: string | null;
  readonly improvable: boolean;
}

export type Screen =
  /** `select` is the case to open; by default the smallest that fails. */
  | { readonly kind: "run"; readonly run: RunListing; readonly select?: number }
  /** Trace by hand on case 0 of the run that `key` names. */
  | { readonly kind: "trace"; readonly key: string; readonly title: string }
  | {
      readonly kind: "comparison";
      readonly title: string;
      /** Their titles head the two columns. */
      readonly before: RunListing;
      readonly after: RunListing;
    }
  | { readonly kind: "growth"; readonly title: string; readonly growth: Timings }
  /** A file as a picture. Send it again at each edit: zoom stays, and so does the last scene. */
  | {
      readonly kind: "picture";
      readonly title: string;
      readonly caption: string;
      readonly scene: Scene | null;
      readonly error: { readonly message: string; readonly line?: number } | null;
    }
  | { readonly kind: "sketch"; readonly title: string; readonly shape: Sketch["shape"] };

export type Question =
  | { readonly view: "answer" }
  | { readonly view: "reference" }
  /** With no step: the departure if there is one, else the last frame. */
  | { readonly view: "replay"; readonly step?: number }
  | { readonly view: "trace"; readonly choices: readonly number[] };

export type ViewRequest = Question & { readonly key: string; readonly index: number };

export interface ReplayView extends Pick<Replay, "steps" | "departure" | "progress"> {
  readonly kind: "replay";
  readonly step: number;
  readonly frame: Frame;
  /** The only steps that a saved page holds, where it does not hold all. */
  readonly kept?: readonly number[];
}

export type View =
  | { readonly kind: "scene"; readonly scene: Scene; readonly objective: number | null }
  | ReplayView
  | { readonly kind: "trace"; readonly trace: Trace }
  | { readonly kind: "none"; readonly reason: string };

export interface Answered {
  readonly request: ViewRequest;
  readonly view: View;
}

export type ToViewer =
  | { readonly kind: "show"; readonly screen: Screen; readonly actions: readonly Action[] }
  | { readonly kind: "news"; readonly key: string; readonly news: readonly RunNews[] }
  /** Every request gets one, `none` if need be. */
  | { readonly kind: "view"; readonly id: number; readonly view: View };

export type FromViewer =
  /** Also after a reload. The host answers with `show`. */
  | { readonly kind: "ready" }
  | { readonly kind: "request"; readonly id: number; readonly request: ViewRequest }
  /** `name` is the selected case's. "results" goes back to the latest run. */
  | { readonly kind: "action"; readonly action: Action; readonly name: string | null }
  /** With no file, a line of the file that the picture shows. */
  | {
      readonly kind: "open";
      readonly file: string | null;
      readonly line: number;
      readonly column?: number;
    }
  | { readonly kind: "save"; readonly name: string; readonly bytes: Uint8Array }
  | { readonly kind: "sketched"; readonly sketch: Sketch };
