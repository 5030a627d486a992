import { t } from "@vscode/l10n";
import { zipSync, type Zippable } from "fflate";
import { limits } from "../model/limits";
import { inFile, UserError } from "../model/user-error";
import { formatNumber } from "../model/wording";
import { gunzip } from "./decode";
import { isTar, tarMembers } from "./tar";
import { isZip, zipMembers } from "./zip";

export interface ArchiveEntry {
  /** Relative, with `/` between its parts and no `..` among them. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

interface ArchiveLimits {
  readonly maxBytes?: number;
  readonly maxFiles?: number;
}

/** By content: a zip, or a tar with or without gzip. */
export function isArchive(bytes: Uint8Array): boolean {
  return isZip(bytes) || isTar(bytes);
}

function containedPath(name: string): string {
  const parts = name.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  const absolute = /^[\\/]/.test(name) || /^[a-z]:/i.test(parts.at(0) ?? "");
  if (absolute || parts.length === 0 || parts.includes("..") || name.includes("\0")) {
    throw new UserError(t('The path "{path}" leaves the archive\'s folder.', { path: name }));
  }
  return parts.join("/");
}

/** The plain files of a zip, tar or tar.gz. Folders and links are left out. */
export function readArchive(
  packed: Uint8Array,
  name: string,
  { maxBytes = limits.archiveBytes, maxFiles = limits.archiveFiles }: ArchiveLimits = {},
): ArchiveEntry[] {
  return inFile(name, () => {
    if (!isArchive(packed)) throw new UserError(t("This is not a zip or tar archive."));
    const bytes = gunzip(packed, maxBytes);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const members = [];
    let total = 0;
    // The limits are checked on what the archive announces, before anything is unpacked.
    for (const member of isZip(bytes) ? zipMembers(buffer) : tarMembers(buffer)) {
      total += member.size;
      if (members.push(member) > maxFiles) {
        const limit = formatNumber(maxFiles);
        throw new UserError(
          t("The archive holds more than the limit of {limit} files.", { limit }),
        );
      }
      if (total > maxBytes) {
        const limit = formatNumber(maxBytes / 2 ** 20);
        throw new UserError(t("Unpacked, the archive exceeds the limit of {limit} MB.", { limit }));
      }
    }
    return members.map((member) => ({ path: containedPath(member.name), bytes: member.unpack() }));
  });
}

export interface ZipEntry {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly executable?: boolean;
}

/** The same entries give the same bytes, in any order, time zone and system. */
export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  const unix = 3;
  // A zip holds local time, so a local date gives the same fields everywhere.
  const mtime = new Date(2000, 0, 1, 12);
  const files: Zippable = {};
  for (const { path, bytes, executable } of entries.toSorted((a, b) =>
    a.path < b.path ? -1 : 1,
  )) {
    files[path] = [bytes, { mtime, os: unix, attrs: (executable ? 0o100755 : 0o100644) * 2 ** 16 }];
  }
  return zipSync(files);
}
