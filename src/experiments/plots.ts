import { t } from "@vscode/l10n";
import type { Plot, PlotPoint } from "../model/painting/plot";
import { boxPlotSvg, plotSvg } from "../pages/plot";
import { objectivesOf, type Row } from "./results";
import { parameterNames, parameterText } from "./tables";

export interface Figure {
  readonly caption: string;
  readonly svg: string;
}

const size = { width: 640, height: 400 };

function varying(rows: readonly Row[]): string[] {
  return parameterNames(rows).filter((name) =>
    rows.some((a) =>
      rows.some((b) => a.solver === b.solver && a.parameters[name] !== b.parameters[name]),
    ),
  );
}

/** A row's name among these rows: only what tells it from the others. */
function namer(rows: readonly Row[], names: readonly string[]): (row: Row) => string {
  const several = rows.some(({ solver }) => solver !== rows[0].solver);
  return ({ solver, parameters }) => {
    const parts = names
      .filter((name) => name in parameters)
      .map((name) => [name, parameters[name]] as const)
      .map(([name, value]) =>
        typeof value === "string" ? value : `${name} ${parameterText(value)}`,
      );
    return [...(several || parts.length === 0 ? [solver] : []), ...parts].join(", ");
  };
}

function seriesOf(
  rows: readonly Row[],
  name: (row: Row) => string,
  x: (row: Row) => unknown,
): Plot["series"] {
  const series = new Map<string, PlotPoint[]>();
  for (const row of rows) {
    const [at, { mean, margin }] = [x(row), row];
    if (mean === null || typeof at !== "number") continue;
    const bar = margin === null ? {} : { low: mean - margin, high: mean + margin };
    series.set(name(row), [...(series.get(name(row)) ?? []), { x: at, y: mean, ...bar }]);
  }
  return [...series].map(([name, points]) => ({ name, points: points.sort((a, b) => a.x - b.x) }));
}

function spansDecades(series: Plot["series"]): boolean {
  const xs = series.flatMap(({ points }) => points.map(({ x }) => x));
  return Math.min(...xs) > 0 && Math.max(...xs) >= 100 * Math.min(...xs);
}

/** The plots of one instance's rows. */
export function figuresOf(rows: readonly Row[]): Figure[] {
  const names = varying(rows);
  const y = { label: rows[0].objectiveName };
  const figure = (
    kind: Plot["kind"],
    caption: string,
    label: string,
    series: Plot["series"],
  ): Figure => {
    const x = { label, log: spansDecades(series) };
    return { caption, svg: plotSvg({ kind, title: caption, x, y, series }, size) };
  };

  const againstParameters = names.flatMap((name) => {
    const others = names.filter((other) => other !== name);
    const series = seriesOf(rows, namer(rows, others), (row) => row.parameters[name]);
    const lines = series.filter(({ points }) => points.length > 1);
    const caption = t("The mean against {name}, with its 95% confidence interval.", { name });
    return lines.length > 0 ? [figure("lines", caption, name, lines)] : [];
  });
  const words = names.filter((name) =>
    rows.some((row) => typeof row.parameters[name] === "string"),
  );
  const timed = seriesOf(rows, namer(rows, words), (row) => row.seconds);
  if (timed.length === 0) return [];
  const spread = t("The spread of single runs: the median, the middle half, and the range.");
  const groups = rows.map((row) => ({
    name: namer(rows, names)(row),
    values: objectivesOf(row.runs),
  }));
  return [
    ...againstParameters,
    figure("scatter", t("Quality against time."), t("Seconds a run"), timed),
    { caption: spread, svg: boxPlotSvg({ title: spread, axis: y, groups }, size.width) },
  ];
}
