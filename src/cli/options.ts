import { t } from "@vscode/l10n";
import { InvalidArgumentError, type Command } from "commander";
import { readParameter, type Parameters } from "../model/algorithm";
import type { CatalogOptions } from "../packs/catalog";

export interface PackFlags {
  readonly pack?: string;
  readonly trust?: boolean;
}

export interface SettingFlags {
  readonly seed?: number;
  readonly param?: Parameters;
}

export function collect(value: string, previous: readonly string[] = []): string[] {
  return [...previous, value];
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError(t("It must be a number above 0."));
}

export function seedNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError(t("It must be a whole number from 0 to 4294967295."));
}

export function addParameter(text: string, previous: Parameters = {}): Parameters {
  const match = /^([a-z]\w*)=(.+)$/i.exec(text);
  if (!match) throw new InvalidArgumentError(t("Write it as NAME=VALUE."));
  const [, name, value] = match;
  return { ...previous, [name.toLowerCase()]: readParameter(value) };
}

export function withPackFlags(command: Command): Command {
  return command
    .option("--pack <pack>", t("a pack's id, folder or file, to take exercises from first"))
    .option("--trust", t("let the pack's JavaScript modules run"));
}

export function withSettingFlags(command: Command): Command {
  return command
    .option("--seed <n>", t("the seed of the random numbers (default: 1)"), seedNumber)
    .option("--param <name=value>", t("a parameter; may be repeated"), addParameter);
}

export function withJsonFlag(command: Command): Command {
  return command.option("--json", t("print one JSON document"));
}

export function catalogOptions({ pack, trust }: PackFlags, near = "."): CatalogOptions {
  return { near, pack, trusted: trust };
}
