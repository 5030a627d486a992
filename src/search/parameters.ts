import type { ParameterDefinition, Parameters } from "../model/algorithm";

/** Reads parameters that have been checked against their definitions, each with its default. */
export interface Given {
  has(name: string): boolean;
  number(name: string, fallback: number): number;
  whole(name: string, fallback: number): number;
  /** The first of the choices is the default, unless another is named. */
  choice<Word extends string>(name: string, choices: readonly Word[], fallback?: Word): Word;
}

/** Counts stay within the `int` of every language's boilerplate. */
export function count(name: string, minimum = 1): ParameterDefinition {
  return { name, minimum, maximum: 2e9 };
}

export function amount(name: string): ParameterDefinition {
  return { name, minimum: 0, maximum: 1e15 };
}

export const alpha: ParameterDefinition = { name: "alpha", minimum: 0, maximum: 1 };

/** Defaults are shown to the student, who has no use for more than a few digits. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}

export function readGiven(given: Parameters): Given {
  const has = (name: string): boolean => Object.hasOwn(given, name);
  const number = (name: string, fallback: number): number =>
    has(name) ? Number(given[name]) : fallback;
  return {
    has,
    number,
    whole: (name, fallback) => Math.round(number(name, fallback)),
    choice: (name, choices, fallback = choices[0]) =>
      choices.find((choice) => choice === given[name]) ?? fallback,
  };
}
