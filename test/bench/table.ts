// A figure is { name, work, baseline?, unit?, target? }, with one sample for each round in `work`
// and `baseline`. A target allows `times` the baseline, `plus` a constant.

export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

const rounded = (value) =>
  Math.abs(value) >= 100 ? Math.round(value).toLocaleString("en") : `${+value.toPrecision(3)}`;

function withSpread(values, unit) {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(rounded);
  return `${rounded(median(values))}${unit}${least === most ? "" : ` (${least} to ${most})`}`;
}

/** Small ratios read better as fractions: 1/30 is thirty times faster. */
const factor = (times) => (times < 0.1 ? `1/${rounded(1 / times)}` : `${rounded(times)}×`);

function targetCells({ work, baseline, unit, target }) {
  if (!target) return ["", ""];
  const { times = 0, plus = 0 } = target;
  const excess = work.map((value, round) => value - times * (baseline?.[round] ?? 0) - plus);
  const terms = [times && factor(times), plus && `${plus} ${unit}`].filter(Boolean);
  return [terms.join(" + "), median(excess) <= 0 ? "yes" : "**no**"];
}

function ratioCell({ work, baseline }) {
  const ratios = work.map((value, round) => value / baseline[round]);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)].map(factor);
  return `${factor(median(ratios))}${least === most ? "" : ` (${least} to ${most})`}`;
}

const line = (cells) => `| ${cells.join(" | ")} |`;

export function tableHead() {
  const headings = ["work", "AlgoLab", "baseline", "ratio", "target", "met"];
  return [headings, headings.map(() => "---")].map(line).join("\n");
}

export function tableLine({ unit = "ms", ...figure }) {
  const { name, work, baseline } = figure;
  const measured = baseline
    ? [...[work, baseline].map((values) => `${rounded(median(values))} ${unit}`), ratioCell(figure)]
    : [withSpread(work, ` ${unit}`), "", ""];
  return line([name, ...measured, ...targetCells({ unit, ...figure })]);
}
