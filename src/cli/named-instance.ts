import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { findInstance } from "../instances/find";
import type { NamedInstance, ReadInstance } from "../instances/read";
import type { Problem } from "../model/problem";
import { problemNamed } from "../problems/registry";
import {
  checkProblemFlag,
  readOptions,
  withReadingFlags,
  type ReadingFlags,
} from "./instance-flags";
import { catalogOptions, withPackFlags, type PackFlags } from "./options";

export interface InstanceFlags extends ReadingFlags, PackFlags {
  readonly exercise?: string;
}

export function withInstanceFlags(command: Command): Command {
  return withPackFlags(withReadingFlags(command)).option(
    "--exercise <id>",
    t("the exercise whose problem and instances are meant"),
  );
}

/** An exercise implies the problem, and adds its own instances to those that have a name. */
export async function namedInstance(
  name: string,
  flags: InstanceFlags,
): Promise<NamedInstance & Partial<ReadInstance> & { problem: Problem }> {
  if (flags.exercise === undefined) {
    const read = findInstance(name, readOptions(flags));
    return { ...read, problem: problemNamed(read.instance.problem) };
  }
  const { openCatalog } = await import("../packs/catalog");
  const { namedCases } = await import("../judge/solver");
  const exercise = openCatalog(catalogOptions(flags)).exercise(flags.exercise);
  checkProblemFlag(exercise, flags);
  const [subject] = namedCases(exercise, name, { layout: flags.layout });
  return { ...subject, notes: [...subject.notes], problem: exercise.problem };
}
