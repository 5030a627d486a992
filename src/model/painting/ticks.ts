import { formatNumber } from "../wording";

export interface Scale {
  readonly ticks: readonly number[];
  /** 0 at the axis's start and 1 at its end. */
  readonly share: (value: number) => number;
}

/** Short enough for an axis: "0.25", "1,500", "20k", "2.5M". */
export function formatTick(value: number): string {
  const plain = (number: number): string => String(Number(number.toPrecision(10)));
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4))
    return Number(value.toPrecision(3)).toExponential();
  for (const [unit, letter] of [
    [1e9, "G"],
    [1e6, "M"],
  ] as const) {
    if (size >= unit) return plain(value / unit) + letter;
  }
  if (size >= 1e4) return `${plain(value / 1e3)}k`;
  return Number.isInteger(value) ? formatNumber(value) : plain(value);
}

function linearScale(least: number, most: number, count: number): Scale {
  const room = (most - least) * 0.06 || Math.abs(most) * 0.05 || 1;
  const [from, to] = [least >= 0 ? Math.max(least - room, -room / 2) : least - room, most + room];
  const rough = (to - from) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => 1.3 * factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  const length = Math.min(2 * count + 2, Math.floor(to / step) - first + 1);
  return {
    ticks: Array.from({ length }, (_, index) => (first + index) * step),
    share: (value) => (value - from) / (to - from),
  };
}

function logScale(least: number, most: number, count: number): Scale {
  const room = Math.log10(most / least) * 0.05 || 0.5;
  const [from, to] = [Math.log10(least) - room, Math.log10(most) + room];
  const share = (value: number): number => (Math.log10(value) - from) / (to - from);
  const decades = to - from;
  const factors = 3 * decades <= count + 1 ? [1, 2, 5] : 2 * decades <= count + 1 ? [1, 3] : [1];
  const ticks: number[] = [];
  for (let power = Math.floor(from); power <= to; power += Math.ceil(decades / (count + 1))) {
    ticks.push(...factors.map((factor) => factor * 10 ** power));
  }
  const inside = (values: readonly number[]): number[] =>
    values.filter((value) => share(value) >= 0 && share(value) <= 1);
  return {
    share,
    ticks: inside(inside(ticks).length >= 2 ? ticks : linearScale(least, most, count).ticks),
  };
}

/** An axis over the values with about `count` round ticks. With `log` they must be positive. */
export function scaleOver(values: readonly number[], log: boolean, count: number): Scale {
  const least = values.reduce((a, b) => Math.min(a, b), values.at(0) ?? 1);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  return (log ? logScale : linearScale)(least, most, Math.max(2, Math.floor(count)));
}

/**
 * The range of a search's curves. A random start lies so far above the rest that it would flatten
 * them, so it is left to run off the top.
 */
export function settledRange(
  curves: readonly { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> }[],
): [number, number] {
  let [least, most, settled] = [Infinity, -Infinity, -Infinity];
  for (const { x, y } of curves) {
    for (let at = 0; at < y.length; at++) {
      if (!Number.isFinite(y[at])) continue;
      [least, most] = [Math.min(least, y[at]), Math.max(most, y[at])];
      if (x[at] >= 0.05 * x[x.length - 1]) settled = Math.max(settled, y[at]);
    }
  }
  if (least > most) return [0, 1];
  const top = settled > least ? Math.min(most, least + 2 * (settled - least)) : most;
  const room = 0.05 * (top - least || Math.abs(top) || 1);
  return [least - room, top + room];
}
