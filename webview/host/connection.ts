import type { FromViewer } from "../../src/model/protocol";
import type { Pair } from "../../src/model/sketch";

export type Tab = "answer" | "replay" | "reference" | "log";

/** What the user chose to look at in a run. */
export interface Choice {
  readonly title: string;
  readonly name: string;
  readonly tab?: Tab;
  readonly step?: number;
}

/** Points are joined by `links`; a rectangle reaches from a point by its size. */
export interface Drawing {
  readonly points: readonly Pair[];
  readonly links: readonly Pair[];
  readonly sizes: readonly Pair[];
  readonly width: number;
}

/** What survives a reload. */
export interface Memory {
  readonly choice?: Choice;
  readonly trace?: { readonly title: string; readonly choices: readonly number[] };
  readonly sketch?: { readonly title: string; readonly drawing: Drawing };
}

/** The editor's webview API, which a saved page provides too. */
export interface Connection {
  postMessage(message: FromViewer): void;
  getState(): Memory | undefined;
  setState(memory: Memory): void;
}
