import type { Instance } from "../../model/problem";

/** What the reader of one format makes of a file. */
export interface Reading {
  readonly instance: Instance;
  /** What it changed, dropped or took for granted. */
  readonly notes: readonly string[];
  /** The factor that made decimal sizes whole. */
  readonly scale?: number;
}

export interface FormatReading extends Reading {
  /** The name of the format or layout. */
  readonly format: string;
}
