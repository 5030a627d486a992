import { t } from "@vscode/l10n";
import type { Parameters } from "../model/algorithm";
import { writeCsv } from "../model/csv";
import { formatGap, formatNumber, formatSeconds } from "../model/wording";
import type { Row } from "./results";

export function parameterNames(rows: readonly Row[]): string[] {
  return [...new Set(rows.flatMap(({ parameters }) => Object.keys(parameters)))];
}

export function parameterText(value: Parameters[string] | undefined): string {
  return typeof value === "number" && Number.isInteger(value)
    ? formatNumber(value)
    : String(value ?? "");
}

/** Five digits say all that a mean of random runs can. Zeros stay, so that columns line up. */
function figure(value: number | null, like: number | null): string {
  if (value === null) return "";
  const fitting = 4 - Math.floor(Math.log10(Math.abs(like ?? 1) || 1));
  const digits = Math.min(2, Math.max(0, fitting));
  return value.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** The table for reading, headings first. `alignment` has an `l` or an `r` for each column. */
export function readableTable(rows: readonly Row[]): { cells: string[][]; alignment: string } {
  const columns: (readonly [string, "l" | "r", (row: Row) => string])[] = [
    [t("Instance"), "l", (row) => row.instance],
    [t("Solver"), "l", (row) => row.solver],
    ...parameterNames(rows).map(
      (name) => [name, "r", (row: Row) => parameterText(row.parameters[name])] as const,
    ),
    [t("Mean"), "r", (row) => figure(row.mean, row.mean)],
    ["± 95%", "r", (row) => figure(row.margin, row.mean)],
    [t("Published"), "r", (row) => (row.published === null ? "" : formatNumber(row.published))],
    [t("Best"), "r", (row) => figure(row.best, row.mean)],
    [t("Deviation"), "r", (row) => figure(row.deviation, row.mean)],
    [t("Gap"), "r", (row) => (row.gap === null ? "" : formatGap(row.gap, 2))],
    [t("Time"), "r", (row) => (row.seconds === null ? "" : formatSeconds(row.seconds))],
    [t("Failed"), "r", (row) => (row.failed > 0 ? `${row.failed}/${row.runs.length}` : "")],
  ];
  const used = columns.filter(([, , cell]) => rows.some((row) => cell(row) !== ""));
  return {
    cells: [
      used.map(([heading]) => heading),
      ...rows.map((row) => used.map(([, , cell]) => cell(row))),
    ],
    alignment: used.map(([, side]) => side).join(""),
  };
}

/** One sentence for each row with runs that did not pass. */
export function failureNotes(rows: readonly Row[]): string[] {
  return rows.flatMap(({ solver, instance, runs }) => {
    const failure = runs.find(({ verdict }) => verdict !== "passed");
    if (!failure) return [];
    const { seed, message } = failure;
    return t("{solver} on {instance}, seed {seed}: {message}", { solver, instance, seed, message });
  });
}

export function summaryCsv(rows: readonly Row[]): string {
  const names = parameterNames(rows);
  const figures = ["mean", "margin", "best", "deviation", "gap", "seconds", "published"] as const;
  return writeCsv([
    ["instance", "solver", ...names, "runs", "failed", ...figures],
    ...rows.map((row) => [
      row.instance,
      row.solver,
      ...names.map((name) => row.parameters[name]),
      row.runs.length,
      row.failed,
      ...figures.map((field) => row[field]),
    ]),
  ]);
}

export function runsCsv(rows: readonly Row[]): string {
  const names = parameterNames(rows);
  const fields = ["seed", "verdict", "objective", "seconds"] as const;
  return writeCsv([
    ["instance", "solver", ...names, ...fields],
    ...rows.flatMap(({ instance, solver, parameters, runs }) =>
      runs.map((run) => [
        instance,
        solver,
        ...names.map((name) => parameters[name]),
        ...fields.map((field) => run[field]),
      ]),
    ),
  ]);
}
