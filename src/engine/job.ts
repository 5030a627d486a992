/** What a call gets beside its arguments. Events, like arguments and results, are plain data. */
export interface Job<Event = never> {
  readonly signal: AbortSignal;
  readonly emit: (event: Event) => void;
}

export interface Progress {
  readonly message?: string;
  readonly done?: number;
  readonly total?: number;
}
