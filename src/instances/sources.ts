import { t } from "@vscode/l10n";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { isArchive, readArchive } from "../files/archive";
import { readBytes } from "../files/decode";
import { download, isAddress, tsplibOrigin } from "../files/download";
import { onFile } from "../files/failure";
import { filesUnder } from "../files/tree";
import { limits } from "../model/limits";
import { UserError } from "../model/user-error";
import { tsplibBenchmarks } from "./known";

export interface SourceFile {
  /** Ends in the file's name, and says where it came from. */
  readonly path: string;
  /** It is one of many in a folder or an archive, where not every file need be an instance. */
  readonly amongOthers: boolean;
  bytes(): Uint8Array;
}

/** The address of `tsplib:NAME`, or of a bare name of TSPLIB's that is no file here. */
function tsplibAddress(source: string): string | null {
  const asked = /^tsplib:(.*)$/i.exec(source)?.[1];
  if (asked === undefined && existsSync(source)) return null;
  const wanted = (asked ?? source).toLowerCase();
  const name =
    tsplibBenchmarks().find((known) => known.name.toLowerCase() === wanted)?.name ?? asked;
  if (name === undefined) return null;
  if (!/^\w+$/.test(name))
    throw new UserError(t('TSPLIB has no instance named "{name}".', { name }));
  const base = process.env.ALGOLAB_TSPLIB_URL ?? `${tsplibOrigin}/software/TSPLIB95/tsp`;
  return `${base.replace(/\/$/, "")}/${name}.tsp.gz`;
}

/** An address with its escapes undone and no query, so that it ends in the file's name. */
function addressAsPath(address: string): string {
  const { origin, pathname } = new URL(address);
  try {
    return origin + decodeURIComponent(pathname);
  } catch {
    return origin + pathname;
  }
}

function isClutter(path: string): boolean {
  return /(^|\/)(\.|__MACOSX\/)/.test(path);
}

/** Files of Office, LibreOffice and Numbers are zips, each known by one of these. */
const officeParts = ["[Content_Types].xml", "mimetype", "Index/Document.iwa"];

function unpacked(path: string, bytes: Uint8Array): SourceFile[] {
  if (!isArchive(bytes)) return [{ path, amongOthers: false, bytes: () => bytes }];
  const entries = readArchive(bytes, path);
  if (entries.some((entry) => officeParts.includes(entry.path))) {
    const reason = t("This is a spreadsheet or a document. Save it as CSV or plain text.");
    throw new UserError(reason, { file: path });
  }
  return entries
    .filter((entry) => !isClutter(entry.path))
    .map((entry) => ({
      path: `${path}/${entry.path}`,
      amongOthers: true,
      bytes: () => entry.bytes,
    }));
}

/** The files of a file, a folder, an archive, an address or a TSPLIB name. */
export async function filesOfSource(source: string, signal?: AbortSignal): Promise<SourceFile[]> {
  const address = isAddress(source) ? source : tsplibAddress(source);
  if (address !== null) {
    const bytes = await download(address, signal);
    return unpacked(addressAsPath(address), bytes);
  }
  if (!onFile(source, () => statSync(source)).isDirectory()) {
    const isPacked = /\.(zip|tar|tgz|tar\.gz)$/i.test(source);
    return unpacked(
      source,
      readBytes(source, isPacked ? limits.archiveBytes : limits.instanceBytes),
    );
  }
  return filesUnder(source)
    .filter((relative) => !isClutter(relative))
    .map((relative) => join(source, relative))
    .map((path) => ({ path, amongOthers: true, bytes: () => readBytes(path) }));
}
