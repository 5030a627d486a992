import { t } from "@vscode/l10n";
import type { ParameterDefinition, Parameters } from "../model/algorithm";
import { UserError } from "../model/user-error";

/** Reads a method's parameters, each with its default, and refuses a value out of its range. */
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

export function readGiven(definitions: readonly ParameterDefinition[], given: Parameters): Given {
  const has = (name: string): boolean => Object.hasOwn(given, name);
  const number = (name: string, fallback: number): number => {
    if (!has(name)) return fallback;
    const { minimum = 0, maximum = 1e15 } = definitions.find((one) => one.name === name) ?? {};
    const value = given[name] === "" ? NaN : Number(given[name]);
    if (value >= minimum && value <= maximum) return value;
    throw new UserError(
      t("The parameter {name} must be a number from {minimum} to {maximum}, not “{value}”.", {
        name,
        minimum,
        maximum,
        value: given[name],
      }),
    );
  };
  return {
    has,
    number,
    whole: (name, fallback) => Math.round(number(name, fallback)),
    choice(name, choices, fallback = choices[0]) {
      const word = has(name) ? choices.find((choice) => choice === given[name]) : fallback;
      if (word !== undefined) return word;
      throw new UserError(
        t("The parameter {name} must be one of {choices}, not “{value}”.", {
          name,
          choices: choices.join(", "),
          value: given[name],
        }),
      );
    },
  };
}
