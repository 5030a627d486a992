import { textWidth, type Mark } from "../model/painting/marks";
import { paletteOf } from "../model/painting/palette";
import {
  gridLines,
  plotFont,
  plotMarks,
  plotText,
  type Axis,
  type Plot,
} from "../model/painting/plot";
import { marksSvg } from "../model/painting/svg";
import { formatTick, scaleOver } from "../model/painting/ticks";

export interface BoxPlot {
  readonly title: string;
  readonly axis: Axis;
  readonly groups: readonly { readonly name: string; readonly values: readonly number[] }[];
}

const rowHeight = 30;

/** Lines or a scatter of points, with a legend where there are several series. */
export function plotSvg(plot: Plot, size = { width: 520, height: 340 }): string {
  return marksSvg(plotMarks(plot, size, paletteOf(false)), size, plot.title);
}

/** Tukey's: whiskers reach the farthest values within 1.5 times the box's length. */
function summary(sorted: readonly number[]): { ends: number[]; outliers: number[] } {
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => {
    const at = share * (sorted.length - 1);
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  });
  const reach = 1.5 * (upper - lower);
  const isNear = (value: number): boolean => value >= lower - reach && value <= upper + reach;
  const near = sorted.filter(isNear);
  return {
    ends: [near[0], lower, median, upper, near[near.length - 1]],
    outliers: sorted.filter((value) => !isNear(value)),
  };
}

/** One box a row, since the names of methods are too long to stand side by side. */
export function boxPlotSvg({ title, axis, groups }: BoxPlot, width = 520): string {
  const palette = paletteOf(false);
  const rows = groups.map(({ name, values }) => ({
    name,
    values: values
      .filter((value) => Number.isFinite(value) && (!axis.log || value > 0))
      .sort((a, b) => a - b),
  }));
  const left = 24 + Math.max(0, ...rows.map(({ name }) => textWidth(name, plotFont)));
  const size = {
    width: Math.ceil(Math.max(width, left + 280)),
    height: 58 + rowHeight * rows.length,
  };
  const [top, right, bottom] = [12, size.width - 24, size.height - 46];
  const scale = scaleOver(
    rows.flatMap(({ values }) => values),
    axis.log ?? false,
    (right - left) / 70,
  );
  const across = (value: number): number => left + (right - left) * scale.share(value);
  const middle = (row: number): number => top + rowHeight * (row + 0.5);

  const stroke = palette.series[0];
  const boxes = rows.flatMap(({ values }, row): Mark[] => {
    if (values.length === 0) return [];
    const { ends, outliers } = summary(values);
    const [least, lower, median, upper, most] = ends.map(across);
    const y = middle(row);
    const pen = { stroke, width: 1.2 };
    return [
      {
        kind: "lines",
        pen,
        at: [least, y, most, y, least, y - 4, least, y + 4, most, y - 4, most, y + 4],
      },
      {
        kind: "boxes",
        pen: { ...pen, fill: palette.rectangleFills[0] },
        at: [lower, y - 8, upper - lower, 16],
      },
      {
        kind: "lines",
        pen: { stroke: palette.text, width: 2 },
        at: [median, y - 8, median, y + 8],
      },
      { kind: "discs", pen, at: outliers.flatMap((value) => [across(value), y]), radius: 2.5 },
    ];
  });
  const texts = [
    ...rows.map(({ name }, row) => ({
      ...plotText(palette, name, left - 10, middle(row), "end"),
      color: palette.text,
    })),
    ...scale.ticks.map((tick) => plotText(palette, formatTick(tick), across(tick), bottom + 13)),
    { ...plotText(palette, axis.label, (left + right) / 2, size.height - 15), bold: true },
  ];
  const marks: Mark[] = [
    { kind: "boxes", pen: { fill: palette.background }, at: [0, 0, size.width, size.height] },
    gridLines(
      palette,
      scale.ticks.flatMap((tick) => [across(tick), top, across(tick), bottom]),
    ),
    ...boxes,
    { kind: "texts", texts },
  ];
  return marksSvg(marks, size, title);
}
