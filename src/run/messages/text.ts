import { t } from "@vscode/l10n";
import { isUtf8 } from "node:buffer";
import { formatNumber } from "../../model/wording";

/** The student's file that a tool's path means, or null for the boilerplate or a library. */
export type FileResolver = (path: string) => string | null;

const keptBytes = 32 * 1024;

function decode(bytes: Buffer): string {
  if (!isUtf8(bytes)) {
    try {
      // What a program on a Japanese Windows prints, if it is text at all.
      const text = new TextDecoder("shift_jis", { fatal: true }).decode(bytes);
      if (/[ぁ-ヶ]/.test(text)) return text;
    } catch {
      // Each byte that is no text becomes a replacement character below.
    }
  }
  return bytes.toString();
}

/** The start and the end of what a process printed, cut between characters. */
export function logText(bytes: Buffer): string {
  if (bytes.length <= 2 * keptBytes) return decode(bytes).replaceAll("\r\n", "\n");
  const boundary = (at: number): number =>
    [0, 1, 2, 3].map((step) => at + step).find((index) => (bytes[index] & 0xc0) !== 0x80) ?? at;
  const [end, start] = [boundary(keptBytes), boundary(bytes.length - keptBytes)];
  const gap = t("… {count} bytes left out …", { count: formatNumber(Math.max(0, start - end)) });
  return `${decode(bytes.subarray(0, end))}\n${gap}\n${decode(bytes.subarray(start))}`.replaceAll(
    "\r\n",
    "\n",
  );
}

/**
 * Tools name a file by its relative path, its full path, or its bare name in Java. A library's
 * file of the same name is not the student's, so a full path must lie in `home`.
 */
export function fileResolver(names: readonly string[], home: string): FileResolver {
  const slashed = (path: string): string => path.replaceAll("\\", "/");
  const folder = slashed(home).split("/").at(-1) ?? "";
  return (given) => {
    const path = slashed(given)
      .replace(/^(\.\/)+/, "")
      .replaceAll("/./", "/");
    const matches = (name: string): boolean =>
      path === name ||
      path.endsWith(`${folder}/${name}`) ||
      (path.endsWith(".java") && name.endsWith(`/${path}`));
    return names.find(matches) ?? null;
  };
}
