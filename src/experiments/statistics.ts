export interface Summary {
  readonly mean: number;
  /** The sample's standard deviation; null for a single value, as is the interval. */
  readonly deviation: number | null;
  /** Half the width of the 95% confidence interval of the mean. */
  readonly margin: number | null;
}

/** The 97.5% point of Student's t with 1, 2, … degrees of freedom. */
const smallSampleT = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262];

/** Past the table, Fisher's expansion about the normal is right to three decimals. */
export function criticalT(freedom: number): number {
  const z = 1.959964;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
  ];
  return (
    smallSampleT.at(freedom - 1) ?? terms.reduce((sum, term, k) => sum + term / freedom ** k, 0)
  );
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function summarize(values: readonly number[]): Summary {
  const { length } = values;
  const mean = meanOf(values);
  if (length < 2) return { mean, deviation: null, margin: null };
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const deviation = Math.sqrt(squares / (length - 1));
  return { mean, deviation, margin: (criticalT(length - 1) * deviation) / Math.sqrt(length) };
}
