import { t } from "@vscode/l10n";
import type { SourceFile } from "../../lab/source-files";
import type { SourceMessage } from "../../model/report";
import type { FileResolver } from "./text";

/** How gcc, clang, javac, Go, rustc, Python and Node point at a line. */
const formats = [
  /^(?<file>.+?):(?<line>\d+):(?:(?<column>\d+):)? (?:fatal )?(?<severity>error|warning): (?<message>.*)(?:\n.*\n.*\^\n +symbol: +(?<detail>.*))?/gm,
  /^(?<file>\S+\.go):(?<line>\d+):(?<column>\d+): (?<message>.*)/gm,
  /^(?<severity>error|warning)(?:\[\w+\])?: (?<message>.*)\n *--> (?<file>.+):(?<line>\d+):(?<column>\d+)/gm,
  /^ {2}File "(?<file>[^<].*)", line (?<line>\d+)\n(?: {4}.*\n)*(?<message>\w+Error: .*)/gm,
  /^(?<file>.+\.py):(?<line>\d+): Syntax(?<severity>Warning): (?<message>.*)/gm,
  /^(?<file>.+\.[cm]?js):(?<line>\d+)\n(?:.*\n){1,3}(?<message>SyntaxError: .*)/gm,
];

const undefinedName =
  /undefined reference to [`'](\w+)|undefined symbol: (\w+)|^ +"_?(\w+).*", referenced from/gm;
const mostMessages = 100;

function textOf(source: SourceFile | undefined): string[] {
  return Buffer.from(source?.bytes ?? [])
    .toString()
    .split("\n");
}

/** A linker names no line, so its complaint goes to the first use of the name. */
function linkerMessages(log: string, sources: readonly SourceFile[]): SourceMessage[] {
  return [...log.matchAll(undefinedName)].slice(0, mostMessages).flatMap((match) => {
    const name = match.slice(1).join("");
    const message = t("{name} is used but never defined. Check its spelling.", { name });
    const use = new RegExp(`\\b${name}\\b`);
    return sources
      .map((source) => ({
        file: source.path,
        line: textOf(source).findIndex((text) => use.test(text)) + 1,
      }))
      .filter(({ line }) => line > 0)
      .slice(0, 1)
      .map((place): SourceMessage => ({ ...place, severity: "error", message }));
  });
}

export function withoutRepeats(messages: readonly SourceMessage[]): SourceMessage[] {
  const byText = new Map(
    messages.map((entry) => [`${entry.file}:${entry.line}:${entry.message}`, entry]),
  );
  return [...byText.values()].slice(0, mostMessages);
}

/** A Japanese keyboard types these unnoticed, and compilers describe them as stray bytes. */
function fullWidthAdvice(message: string, line: string): string {
  const stray =
    /stray|invalid (non-printable )?character|illegal character|unexpected (character|token)|extended character|Unicode character/i;
  const character = /[\u3000\uff01-\uff5e]/.exec(line)?.[0];
  return character !== undefined && stray.test(message)
    ? t("This line has the full-width character “{character}”. Type it again in half-width.", {
        character,
      })
    : message;
}

/** An error inside a library's template is shown where the student's code led to it. */
function originOf(before: string, resolve: FileResolver): { file: string; line: number } | null {
  const origins = [...before.matchAll(/^(.+?):(\d+):\d+: +required from here/gm)];
  const origin = origins.at(-1);
  const file = origin ? resolve(origin[1]) : null;
  return origin && file !== null ? { file, line: Number(origin[2]) } : null;
}

export function compilerMessages(
  log: string,
  resolve: FileResolver,
  sources: readonly SourceFile[],
): SourceMessage[] {
  const found = formats
    .flatMap((format) => [...log.matchAll(format)])
    .flatMap((match): SourceMessage[] => {
      const groups: Partial<Record<string, string>> = match.groups ?? {};
      const severity = groups.severity?.toLowerCase() === "warning" ? "warning" : "error";
      const text = [groups.message, groups.detail].filter(Boolean).join(": ");
      const file = resolve(groups.file ?? "");
      if (file === null) {
        const origin = severity === "error" ? originOf(log.slice(0, match.index), resolve) : null;
        return origin ? [{ ...origin, severity, message: text }] : [];
      }
      const line = Number(groups.line);
      const message = fullWidthAdvice(
        text,
        textOf(sources.find(({ path }) => path === file)).at(line - 1) ?? "",
      );
      return [
        {
          file,
          line,
          ...(groups.column === undefined ? {} : { column: Number(groups.column) }),
          severity,
          message,
        },
      ];
    });
  return withoutRepeats([...found, ...linkerMessages(log, sources)]);
}
