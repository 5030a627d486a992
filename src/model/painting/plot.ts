import type { Size } from "./camera";
import { textWidth, type Mark, type Writing } from "./marks";
import type { Palette } from "./palette";
import { formatTick, scaleOver } from "./ticks";

export interface Axis {
  readonly label: string;
  /** Points at zero or below are left out. */
  readonly log?: boolean;
}

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  /** The ends of its error bar. */
  readonly low?: number;
  readonly high?: number;
}

export interface Plot {
  readonly kind: "lines" | "scatter";
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly { readonly name: string; readonly points: readonly PlotPoint[] }[];
}

export const plotFont = 12;
const legendRow = 20;

export function plotText(
  palette: Palette,
  text: string,
  x: number,
  y: number,
  align?: Writing["align"],
): Writing {
  return { text, x, y, size: plotFont, color: palette.muted, align };
}

export function gridLines(palette: Palette, at: readonly number[]): Mark {
  return { kind: "lines", pen: { stroke: palette.roles.guide, width: 1, opacity: 0.22 }, at };
}

/** Series differ in their marker and dash too, so colour is never needed to tell them apart. */
function seriesMarks(
  palette: Palette,
  index: number,
  points: readonly number[],
  path: readonly number[],
): Mark[] {
  const stroke = palette.series[index % palette.series.length];
  const dash = [undefined, [7, 5], [1, 5]][index % 3];
  const pen = index % 4 < 2 ? { fill: stroke } : { fill: palette.background, stroke, width: 1.8 };
  const squares = points.flatMap((value, at) =>
    at % 2 === 0 ? [value - 3.3] : [value - 3.3, 6.6, 6.6],
  );
  return [
    { kind: "lines", pen: { stroke, width: 1.8, dash }, at: path },
    index % 2 === 0
      ? { kind: "discs", pen, at: points, radius: 3.8 }
      : { kind: "boxes", pen, at: squares },
  ];
}

function legendOf(plot: Plot, width: number, palette: Palette): { marks: Mark[]; height: number } {
  const marks: Mark[] = [];
  let [x, y] = [14, 20];
  if (plot.series.length < 2) return { marks, height: 6 };
  plot.series.forEach(({ name }, index) => {
    const needed = 48 + textWidth(name, plotFont);
    if (x > 14 && x + needed > width) [x, y] = [14, y + legendRow];
    marks.push(
      ...seriesMarks(palette, index, [x + 14, y], plot.kind === "lines" ? [x, y, x + 28, y] : []),
    );
    marks.push({
      kind: "texts",
      texts: [{ ...plotText(palette, name, x + 34, y, "start"), color: palette.text }],
    });
    x += needed;
  });
  return { marks, height: y + 10 };
}

export function plotMarks(plot: Plot, { width, height }: Size, palette: Palette): Mark[] {
  const fits = (value: number | undefined, { log }: Axis): value is number =>
    value !== undefined && Number.isFinite(value) && (!log || value > 0);
  const series = plot.series.map(({ points }) =>
    points.filter(({ x, y }) => fits(x, plot.x) && fits(y, plot.y)),
  );
  const all = series.flat();
  const legend = legendOf(plot, width, palette);
  const [top, bottom] = [legend.height + 28, height - 46];
  const heights = all.flatMap(({ y, low, high }) => [y, low, high]).filter((y) => fits(y, plot.y));
  const yScale = scaleOver(heights, plot.y.log ?? false, (bottom - top) / 45);
  const left =
    22 + Math.max(12, ...yScale.ticks.map((tick) => textWidth(formatTick(tick), plotFont)));
  const right = width - 22;
  const xScale = scaleOver(
    all.map(({ x }) => x),
    plot.x.log ?? false,
    (right - left) / 75,
  );
  const across = (x: number): number => left + (right - left) * xScale.share(x);
  const up = (y: number): number =>
    fits(y, plot.y) ? bottom - (bottom - top) * yScale.share(y) : bottom;

  const drawn = series.flatMap((points, index): Mark[] => {
    const at = points.flatMap(({ x, y }) => [across(x), up(y)]);
    const path =
      plot.kind === "lines"
        ? points.slice(1).flatMap((_, from) => at.slice(2 * from, 2 * from + 4))
        : [];
    const bars = points.flatMap(({ x, low, high }) => {
      if (low === undefined || high === undefined || !Number.isFinite(high - low)) return [];
      const [middle, from, to] = [across(x), up(low), up(high)];
      return [
        middle,
        from,
        middle,
        to,
        ...[from, to].flatMap((end) => [middle - 4, end, middle + 4, end]),
      ];
    });
    const stroke = palette.series[index % palette.series.length];
    return [
      { kind: "lines", pen: { stroke, width: 1.2 }, at: bars },
      ...seriesMarks(palette, index, at, path),
    ];
  });
  const texts = [
    ...xScale.ticks.map((tick) => plotText(palette, formatTick(tick), across(tick), bottom + 13)),
    ...yScale.ticks.map((tick) => plotText(palette, formatTick(tick), left - 8, up(tick), "end")),
    { ...plotText(palette, plot.x.label, (left + right) / 2, height - 15), bold: true },
    { ...plotText(palette, plot.y.label, 14, top - 14, "start"), bold: true },
  ];
  return [
    { kind: "boxes", pen: { fill: palette.background }, at: [0, 0, width, height] },
    gridLines(
      palette,
      xScale.ticks.flatMap((tick) => [across(tick), top, across(tick), bottom]),
    ),
    gridLines(
      palette,
      yScale.ticks.flatMap((tick) => [left, up(tick), right, up(tick)]),
    ),
    {
      kind: "lines",
      pen: { stroke: palette.roles.guide, width: 1 },
      at: [left, top, left, bottom, left, bottom, right, bottom],
    },
    ...drawn,
    ...legend.marks,
    { kind: "texts", texts },
  ];
}
