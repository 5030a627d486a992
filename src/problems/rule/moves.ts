import type { Instance } from "../../model/problem";
import type { Definition, Move } from "./rule";

export function first<T>(values: Iterable<T>): T | null {
  for (const value of values) return value;
  return null;
}

export function take<T>(values: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const value of values) if (taken.push(value) >= count) break;
  return taken;
}

export function every<T>(values: Iterable<T>, holds: (value: T) => boolean): boolean {
  for (const value of values) if (!holds(value)) return false;
  return true;
}

export function isAllowed<I extends Instance, State>(
  rule: Definition<I, State>,
  state: State,
  move: Move,
): boolean {
  if (rule.allows) return rule.allows(state, move);
  return !every(rule.allowed(state), (other) => move.some((value, at) => value !== other[at]));
}

export function variantsOf(rule: { readonly variants?: number }): number[] {
  return Array.from({ length: rule.variants ?? 1 }, (_, variant) => variant);
}

/** Whether a number from an answer names one of `size` elements. */
export function isElement(value: number, size: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < size;
}
