import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string"
    ? error.code
    : undefined;
}

const causes: Readonly<Partial<Record<string, () => string>>> = {
  ENOENT: () => t("There is no such file or folder."),
  ENOTDIR: () => t("Part of this path is a file, not a folder."),
  EEXIST: () => t("A file is in the way."),
  EISDIR: () => t("This is a folder, not a file."),
  EACCES: () => t("Permission is denied."),
  EPERM: () => t("Permission is denied."),
  EROFS: () => t("The disk is read-only."),
  EBUSY: () => t("Another program is using this file."),
  ENOSPC: () => t("The disk is full. Free some space and try again."),
  EDQUOT: () => t("The disk is full. Free some space and try again."),
  ENAMETOOLONG: () => t("The name is too long."),
};

/** The error as the user should read it, or null where it is a bug in AlgoLab. */
export function asUserError(error: unknown, file?: string): UserError | null {
  if (error instanceof UserError) return error;
  const cause = causes[errorCode(error) ?? ""];
  if (!cause) return null;
  const path = error instanceof Error && "path" in error ? String(error.path) : undefined;
  return new UserError(cause(), { file: file ?? path });
}

/** Does something with a file, and names that file if the system refuses. */
export function onFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asUserError(error, file) ?? error;
  }
}
