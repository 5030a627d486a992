import type { Instance } from "../../model/problem";

/** What the reader of one format makes of a file. */
export interface Reading {
  readonly instance: Instance;
  /** What it changed, dropped or took for granted. */
  readonly notes: readonly string[];
  /** Notes that a benchmark's fingerprint, or a layout that the user named, makes needless. */
  readonly doubts?: readonly string[];
  /** The factor that made decimal sizes whole. */
  readonly scale?: number;
}

export interface FormatReading extends Reading {
  /** The name of the format or layout. */
  readonly format: string;
}

export function withNotes<Read extends Reading>(reading: Read, notes: readonly string[]): Read {
  return { ...reading, notes: [...notes, ...reading.notes] };
}
