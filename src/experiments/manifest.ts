import { t } from "@vscode/l10n";
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import * as z from "zod/mini";
import {
  about,
  localizedText,
  optional,
  parameterValue,
  parameterValues,
} from "../files/described";
import { productPath } from "../files/locations";
import { formatField, readStored } from "../files/stored";
import { filesUnder } from "../files/tree";
import { localize } from "../model/locale";
import { UserError } from "../model/user-error";

const filled = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z.array(item).check(z.minLength(1));

const grid = z.record(z.string(), z.union([parameterValue, filled(parameterValue)]));
const parameters = optional("A value, or a list of values to try, for each parameter.", grid);
const label = optional("The solver's name in tables and plots.", z.string());
const seed = z.int().check(z.gte(0), z.lt(2 ** 32));

export const experimentManifest = z.strictObject({
  $schema: z.optional(z.string()),
  format: formatField,
  title: optional("The heading of its results.", localizedText),
  solvers: filled(
    z.union([
      z.strictObject({
        exercise: about("The exercise whose reference solver runs.", z.string()),
        label,
        parameters,
      }),
      z.strictObject({
        folder: about("An exercise folder, relative to this file.", z.string()),
        label,
        parameters,
      }),
    ]),
  ),
  instances: about(
    "Names of instances, or files relative to this one.",
    filled(z.union([z.string(), z.strictObject({ name: z.string(), parameters })])),
  ),
  parameters,
  seeds: optional(
    "How many runs each setting gets, with the seeds 1, 2, …; or the seeds themselves.",
    z.union([z.int().check(z.gte(1), z.lte(100_000)), filled(seed)]),
  ),
  seconds: optional(
    "The time limit of a run of a folder's solver.",
    z.number().check(z.positive()),
  ),
  published: optional(
    "Means to set beside the rows that they describe.",
    z.array(
      z.strictObject({
        solver: z.optional(z.string()),
        instance: z.optional(z.string()),
        parameters: z.optional(parameterValues),
        mean: z.number(),
      }),
    ),
  ),
});

export type ExperimentManifest = z.infer<typeof experimentManifest>;
export type Grid = z.infer<typeof grid>;

export interface Experiment {
  readonly name: string;
  readonly manifest: ExperimentManifest;
  /** What its relative paths start from. */
  readonly folder: string;
}

const experimentEnding = ".experiment.json";
const shippedFolder = (): string => productPath("exercises", "experiments");

/** An experiment's file, or the name of one that comes with AlgoLab. */
export function readExperiment(fileOrName: string): Experiment {
  const isFile = statSync(fileOrName, { throwIfNoEntry: false })?.isFile();
  const file = isFile ? resolve(fileOrName) : join(shippedFolder(), fileOrName + experimentEnding);
  if (!existsSync(file)) {
    const names = shippedExperiments().map(({ name }) => name);
    throw new UserError(
      t('"{name}" is no experiment\'s file, and none of {names}.', {
        name: fileOrName,
        names: names.join(", "),
      }),
    );
  }
  const name = basename(file).replace(/(\.experiment)?\.json$/i, "");
  return { name, manifest: readStored(file, experimentManifest), folder: dirname(file) };
}

export function titleOf({ name, manifest }: Experiment): string {
  return localize(manifest.title ?? name);
}

export function shippedExperiments(): Experiment[] {
  return filesUnder(shippedFolder()).map((name) => readExperiment(join(shippedFolder(), name)));
}
