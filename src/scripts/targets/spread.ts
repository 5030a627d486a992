import type { Targets } from "../../model/report";

/** The share of a sample, at its bad end, to which the tail is fitted. */
const tailShare = 0.2;

function quantile(rising: readonly number[], share: number): number {
  return rising[Math.min(rising.length - 1, Math.floor(share * rising.length))];
}

/**
 * The objective that a run exceeds with probability `risk`, if the tail beyond the sample falls
 * exponentially. That is slower than a normal tail falls, so it errs towards passing.
 */
function tailBound(sample: readonly number[], risk: number): number {
  const rising = sample.toSorted((a, b) => a - b);
  const knee = quantile(rising, 1 - tailShare);
  const excess = rising.reduce((sum, value) => sum + Math.max(0, value - knee), 0);
  const scale = excess / (tailShare * rising.length);
  return knee + scale * Math.log(tailShare / risk);
}

/**
 * `samples` holds the objectives of each correct program, the model solution's first. Passing
 * suits the worst of them; half of the model's runs are good, and a tenth excellent.
 */
export function targetsFrom(samples: readonly (readonly number[])[], risk: number): Targets {
  const model = samples[0].toSorted((a, b) => a - b);
  // Where nearly all runs end at the same value there is no tail to fit, but rare worse ends exist.
  const pastWorst = Math.max(...samples.flat()) + 0.02 * model[0];
  const pass = Math.max(pastWorst, ...samples.map((sample) => tailBound(sample, risk)));
  return {
    pass: Math.ceil(pass),
    good: Math.ceil(quantile(model, 0.5)),
    excellent: Math.ceil(quantile(model, 0.1)),
  };
}
