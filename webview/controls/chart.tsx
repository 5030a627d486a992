import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { fontFamily } from "../../src/model/painting/marks";
import { formatTick, scaleOver, settledRange } from "../../src/model/painting/ticks";
import type { Palette } from "../../src/model/painting/palette";
import { usePalette } from "../theme";

export interface ChartSeries {
  readonly name: string;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

interface Props {
  readonly title: string;
  readonly series: readonly ChartSeries[];
  /** Where on the horizontal axis the picture stands. */
  readonly marker?: number;
}

const looks = [
  { role: "solution", dash: [] },
  { role: "made", dash: [5, 3] },
  { role: "considered", dash: [1, 3] },
] as const;

/** A temperature falls through several powers of ten, which only a logarithmic axis shows. */
function spansDecades(series: readonly ChartSeries[]): boolean {
  let [least, most] = [Infinity, 0];
  for (const { y } of series) {
    for (const value of y) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return least > 0 && most > 300 * least;
}

function optionsOf(
  count: number,
  logarithmic: boolean,
  palette: Palette,
  range: () => [number, number],
): Omit<uPlot.Options, "width" | "height"> {
  const axis: uPlot.Axis = {
    stroke: palette.muted,
    font: `10px ${fontFamily}`,
    gap: 3,
    ticks: { show: false },
    grid: { stroke: `${palette.roles.guide}33`, width: 1 },
    values: (_, ticks) => ticks.map(formatTick),
  };
  const lines = Array.from({ length: count }, (_, index): uPlot.Series => {
    const { role, dash } = looks[index % looks.length];
    const dashes = dash.map((length) => length * devicePixelRatio);
    return {
      stroke: palette.roles[role],
      dash: dashes,
      width: 1.5,
      spanGaps: true,
      points: { show: false },
    };
  });
  return {
    padding: [6, 14, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- uPlot's enum exists only in its types
    scales: { x: { time: false }, y: logarithmic ? { distr: 3 } : { range } },
    axes: [
      { ...axis, size: 18, space: 56 },
      {
        ...axis,
        size: 40,
        filter: (_, ticks) => ticks,
        splits: (_, __, least, most) =>
          scaleOver([least, most], logarithmic, 3).ticks.filter(
            (tick) => tick >= least && tick <= most,
          ),
      },
    ],
    series: [{}, ...lines],
  };
}

/** Curves that may grow many times a second. */
export function Chart({ title, series, marker }: Props): VNode {
  const palette = usePalette();
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot | null>(null);
  const line = useRef<HTMLDivElement>(null);
  const now = useRef({ series, marker });
  now.current = { series, marker };
  const logarithmic = spansDecades(series);

  useLayoutEffect(() => {
    const holder = element.current;
    if (!holder) return undefined;
    const size = (): { width: number; height: number } => ({
      width: holder.clientWidth,
      height: holder.clientHeight,
    });
    const placeMarker = (drawn: uPlot): void => {
      const left = drawn.over.offsetLeft + drawn.valToPos(now.current.marker ?? 0, "x");
      line.current?.style.setProperty("left", `${left}px`);
    };
    const options = {
      ...optionsOf(series.length, logarithmic, palette, () => settledRange(now.current.series)),
      ...size(),
      hooks: { draw: [placeMarker] },
    };
    const created = (chart.current = new uPlot(options, undefined, holder));
    const observer = new ResizeObserver(() => created.setSize(size()));
    observer.observe(holder);
    return () => {
      observer.disconnect();
      created.destroy();
    };
  }, [palette, series.length, logarithmic]);
  useLayoutEffect(() => {
    chart.current?.setData(uPlot.join(series.map(({ x, y }) => [x, y])));
  });

  return (
    <figure class="chart" data-testid="plot">
      <figcaption>
        <b>{title}</b>
        {series.length > 1 &&
          series.map(({ name }, index) => (
            <span class="key">
              <span class={`swatch series-${index % looks.length}`} />
              {name}
            </span>
          ))}
      </figcaption>
      <div class="chart-area" role="img" aria-label={title}>
        <div ref={element} class="chart-canvas" />
        <div ref={line} class="chart-marker" hidden={marker === undefined} />
      </div>
    </figure>
  );
}
