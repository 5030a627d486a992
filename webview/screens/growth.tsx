import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { plotMarks, type Plot } from "../../src/model/painting/plot";
import type { Screen, Timings } from "../../src/model/protocol";
import { formatNumber, formatSeconds } from "../../src/model/wording";
import { ActionButton } from "../controls/actions";
import { SaveMenu, SaveTable } from "../controls/save-menu";
import { Header, Placeholder } from "../controls/text";
import { drawMark, prepare } from "../picture/canvas";
import { saveMarks } from "../picture/export";
import { usePalette } from "../theme";

function PlotView({ plot }: { plot: Plot }): VNode {
  const palette = usePalette();
  const holder = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) =>
      setSize({ width: target.clientWidth, height: target.clientHeight }),
    );
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (!canvas.current || size.width === 0) return;
    const context = prepare(canvas.current, { ...size, resolution: devicePixelRatio });
    for (const mark of plotMarks(plot, size, palette)) drawMark(context, mark);
  });
  return (
    <div ref={holder} class="picture" data-testid="plot">
      <canvas ref={canvas} role="img" aria-label={plot.title} />
      <div class="tools">
        <SaveMenu
          onSave={(format) =>
            saveMarks((paper) => plotMarks(plot, size, paper), size, plot.title, format)
          }
        />
      </div>
    </div>
  );
}

function growthPlot({ yours, reference }: Timings): Plot {
  const series = (name: string, timings: Timings["yours"]): Plot["series"][number] => ({
    name,
    points: timings.map(({ size, seconds }) => ({ x: size, y: 1000 * seconds })),
  });
  return {
    kind: "lines",
    title: t("Time against size"),
    x: { label: t("Size"), log: true },
    y: { label: t("Time (ms)"), log: true },
    series: [series(t("Yours"), yours), series(t("Reference"), reference)].filter(
      ({ points }) => points.length > 0,
    ),
  };
}

export function GrowthScreen({ title, growth }: Extract<Screen, { kind: "growth" }>): VNode {
  const rows = growth.yours.map(({ size, seconds }) => ({
    size,
    seconds,
    reference: growth.reference.find((timing) => timing.size === size)?.seconds,
  }));
  const table = (): (string | number)[][] => [
    ["size", "seconds", "reference seconds"],
    ...rows.map(({ size, seconds, reference }) => [size, seconds, reference ?? ""]),
  ];
  const largest = rows.slice(-4);
  return (
    <div class="screen">
      <Header title={title} headline={t("Time against size")}>
        <ActionButton action="results" look="compact" />
        <SaveTable title={title} rows={table} />
        {growth.improvable && <ActionButton action="hint" label={t("Speed hint")} look="primary" />}
      </Header>
      <main class="body detail">
        <p class="message" data-testid="message">
          {growth.message ?? t("These times are too small or too uneven to tell how they grow.")}
        </p>
        {rows.length > 0 ? <PlotView plot={growthPlot(growth)} /> : <Placeholder />}
        <p class="muted small">
          {t(
            "Both axes are logarithmic, so a steeper line is a higher power of n. Your times include starting the program.",
          )}
        </p>
        <table class="timings">
          <tbody>
            <tr>
              <th scope="row">{t("Size")}</th>
              {largest.map(({ size }) => (
                <td class="number">{formatNumber(size)}</td>
              ))}
            </tr>
            <tr>
              <th scope="row">{t("Yours")}</th>
              {largest.map(({ seconds }) => (
                <td class="number">{formatSeconds(seconds)}</td>
              ))}
            </tr>
            <tr>
              <th scope="row">{t("Reference")}</th>
              {largest.map(({ reference }) => (
                <td class="number">{reference !== undefined && formatSeconds(reference)}</td>
              ))}
            </tr>
          </tbody>
        </table>
      </main>
    </div>
  );
}
