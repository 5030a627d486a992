import { t } from "@vscode/l10n";
import { resolve } from "node:path";
import { writeNamedFile } from "../files/write";
import type { JudgedRun } from "../judge/judged";
import { failsExercise, smallestFailure, type CaseReport } from "../model/report";
import { formatGap, formatNumber, formatSeconds, headline, verdictName } from "../model/wording";
import { colors, print, printable, printJson, remark, table } from "./printing";

export interface ReportFlags {
  readonly json?: boolean;
  readonly html?: string;
  readonly svg?: string;
}

const listedViolations = 5;
const listedLogLines = 10;

const indent = (text: string): string => printable(text).trimEnd().replace(/^/gm, "  ");

function caseTable({ problem, report }: JudgedRun): string[] {
  const rows = report.cases.map((row) => {
    const paint = failsExercise(row)
      ? colors.red
      : row.verdict === "passed"
        ? colors.green
        : colors.yellow;
    return [
      printable(row.instance),
      formatNumber(row.size),
      paint(verdictName(row.verdict)),
      row.objective === null ? "" : formatNumber(row.objective),
      row.gap === null ? "" : formatGap(row.gap),
      formatSeconds(row.seconds),
    ];
  });
  const headings = [
    t("Case"),
    t("Size"),
    t("Verdict"),
    problem.objectiveName(),
    t("Gap"),
    t("Time"),
  ];
  return table([headings.map((heading) => colors.dim(heading)), ...rows], "lrlrrr");
}

export function caseDetails(report: CaseReport): string[] {
  const log = report.log.trimEnd().split("\n").slice(-listedLogLines).join("\n");
  const violations = report.violations.length > 1 ? report.violations : [];
  return [
    `${colors.bold(printable(report.instance))}: ${printable(report.message)}`,
    ...violations.slice(0, listedViolations).map(({ message }) => indent(`- ${message}`)),
    ...(log && failsExercise(report)
      ? [indent(t("The end of its log:")), indent(indent(log))]
      : []),
  ];
}

function remarks({ report }: JudgedRun): string[] {
  const located = [report.build ?? { sourceMessages: [] }, ...report.cases]
    .flatMap(({ sourceMessages }) => sourceMessages)
    .filter(({ severity }) => severity === "warning")
    .map(({ file, line, message }) => `${file}:${line}: ${message}`);
  const casesByNote = new Map<string, string[]>();
  for (const { instance, notes } of report.cases) {
    for (const note of notes) casesByNote.set(note, [...(casesByNote.get(note) ?? []), instance]);
  }
  const notes = [...casesByNote].map(
    ([note, names]) => `${names.slice(0, 3).join(", ")}${names.length > 3 ? ", …" : ""}: ${note}`,
  );
  return [...new Set(located), ...notes].map((text) => colors.yellow(printable(text)));
}

function printRun(run: JudgedRun): void {
  const { build, cases, passed } = run.report;
  const shown = smallestFailure(cases) ?? (cases.length === 1 ? cases[0] : undefined);
  const sections =
    build?.ok === false
      ? [[printable(build.log).trimEnd()], [colors.red(printable(cases[0].message))]]
      : [
          caseTable(run),
          shown ? caseDetails(shown) : [],
          remarks(run),
          [colors.bold((passed ? colors.green : colors.red)(headline(cases)))],
        ];
  const text = sections.map((lines) => lines.join("\n")).filter(Boolean);
  print(text.join("\n\n"));
}

export async function writePictures(run: JudgedRun, { html, svg }: ReportFlags): Promise<void> {
  if (html !== undefined) {
    const { viewerHtml } = await import("../pages/viewer-page");
    writeNamedFile(html, viewerHtml(run));
    remark(t("Viewer: {path}", { path: resolve(html) }));
  }
  if (svg !== undefined) {
    const { sceneSvg } = await import("../pages/svg");
    const { verdictScene } = await import("../pages/views");
    const shown = smallestFailure(run.report.cases) ?? run.report.cases[0];
    const scene = verdictScene(run, run.cases[run.report.cases.indexOf(shown)]);
    writeNamedFile(svg, sceneSvg(scene, { title: `${shown.instance}: ${shown.message}` }));
    remark(t("Picture: {path}", { path: resolve(svg) }));
  }
}

/** Prints a run in the form asked for, writes its pictures, and sets the exit status. */
export async function report(run: JudgedRun, flags: ReportFlags): Promise<void> {
  if (flags.json) printJson(run.report);
  else printRun(run);
  process.exitCode = run.report.passed ? 0 : 1;
  await writePictures(run, flags);
}
