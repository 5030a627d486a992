export interface Timing {
  readonly size: number;
  readonly seconds: number;
}

/** Work below this, or below the program's start-up time, drowns in noise. */
const measurableSeconds = 0.008;
const fewestPoints = 3;
const mostPoints = 5;
const largestStandardError = 0.25;

/** The k of "time grows like nᵏ", from timings of rising size; null where they cannot tell. */
export function fitGrowth(timings: readonly Timing[]): number | null {
  const startUp = Math.min(...timings.map(({ seconds }) => seconds));
  const points = timings
    .filter(({ seconds }) => seconds - startUp >= Math.max(measurableSeconds, startUp / 2))
    .slice(-mostPoints)
    .map(({ size, seconds }) => ({ x: Math.log(size), y: Math.log(seconds - startUp) }));
  if (points.length < fewestPoints) return null;

  const mean = (value: (point: { x: number; y: number }) => number): number =>
    points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [meanX, meanY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const spread = mean(({ x }) => (x - meanX) ** 2);
  const slope = mean(({ x, y }) => (x - meanX) * (y - meanY)) / spread;
  const residual = mean(({ x, y }) => (y - meanY - slope * (x - meanX)) ** 2);
  const standardError = Math.sqrt(residual / (points.length - 2) / spread);
  return slope > 0.5 && standardError <= largestStandardError ? slope : null;
}
