export interface Place {
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
}

/** The one error whose message is meant for the user. Any other error is a bug in AlgoLab. */
export class UserError extends Error {
  constructor(
    /** The cause, as a sentence without the place. */
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const where = [place.file, place.line].filter((part) => part !== undefined).join(":");
    super(place.file === undefined ? reason : `${where}: ${reason}`);
  }
}

/** Pure readers know only the line; this adds the file to whatever they refuse. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError) || error.place.file !== undefined) throw error;
    throw new UserError(error.reason, { ...error.place, file });
  }
}
