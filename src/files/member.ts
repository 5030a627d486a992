import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

/** A file in an archive, as the archive announces it. */
export interface Member {
  readonly name: string;
  readonly size: number;
  /** Gives exactly `size` bytes, or throws. */
  unpack(): Uint8Array;
}

export function damagedArchive(): UserError {
  return new UserError(t("The archive is damaged or cut off."));
}

/** A stretch of the archive, which must hold all of it. */
export function stretch(bytes: Buffer, start: number, length: number): Buffer {
  if (!(start >= 0 && length >= 0 && start + length <= bytes.length)) throw damagedArchive();
  return bytes.subarray(start, start + length);
}
