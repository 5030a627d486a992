import type { Schedule } from "./walk";

export const constant: Schedule = (control) => control;

export function geometric(alpha: number): Schedule {
  return (control) => control * alpha;
}

export function linear(first: number): Schedule {
  return (_, progress) => first * (1 - progress);
}

/** Aarts and van Laarhoven's step: the smaller the chain's deviation, the larger the fall. */
export function coolAdaptively(control: number, deviation: number, delta: number): number {
  return control / (1 + (control * Math.log1p(delta)) / (3 * deviation));
}
