import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { formatField, readStored } from "../../files/stored";
import { scaffold } from "../../lab/scaffold";
import type { Exercise } from "../../packs/exercise";
import { solutionText } from "../../packs/material";
import { buildProgram } from "../../run/build";
import type { Program } from "../../run/program";

export interface Version {
  readonly name: string;
  readonly source: string;
}

/** For each version, the passages of the C model solution that it replaces. */
const edits = z.record(z.string(), z.record(z.string(), z.string()));
const versionsFile = z.strictObject({ format: formatField, correct: edits, wrong: edits });

/** The model solution and other correct programs, and programs with a typical mistake. */
export function versionsOf(exercise: Exercise): Record<"correct" | "wrong", Version[]> {
  const model = solutionText(exercise, "c") ?? "";
  const file = readStored(join(exercise.folders[0], "solutions", "versions.json"), versionsFile);
  const apply = (versions: z.infer<typeof edits>): Version[] =>
    Object.entries(versions).map(([name, passages]) => ({
      name,
      source: Object.entries(passages).reduce((source, [from, to]) => {
        if (!source.includes(from)) throw new Error(`${exercise.id}, ${name}: no "${from}".`);
        return source.replace(from, () => to);
      }, model),
    }));
  return { correct: apply({ model: {}, ...file.correct }), wrong: apply(file.wrong) };
}

export async function buildVersion(
  exercise: Exercise,
  { name, source }: Version,
  folder: string,
): Promise<Program> {
  scaffold(exercise, folder, "c");
  writeFileSync(join(folder, "solver.c"), source);
  const recipe = { language: "c" } as const;
  const { program, report } = await buildProgram({
    folder,
    recipe,
    buildFolder: join(folder, ".algolab"),
  });
  if (!program) throw new Error(`${exercise.id}, ${name} does not build:\n${report.log}`);
  return program;
}
