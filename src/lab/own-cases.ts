import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../files/tree";
import { writeAtomically } from "../files/write";
import { readInstanceFile, writeInstanceText, type NamedInstance } from "../instances/read";
import type { Problem } from "../model/problem";
import { caseOf } from "../packs/cases";
import type { Case, Exercise } from "../packs/exercise";

export function ownCasesFolder(folder: string): string {
  return join(folder, "cases");
}

/** The exercise's cases and then the student's own, each under a name that no other has. */
export function folderCases(folder: string, exercise: Exercise): Case[] {
  const cases = [...exercise.cases()];
  for (const path of filesUnder(ownCasesFolder(folder))) {
    const { problem } = exercise;
    const named = readInstanceFile(join(ownCasesFolder(folder), path), { problem });
    const taken = cases.some(({ name }) => name === named.name);
    cases.push(caseOf(taken ? { ...named, name: `cases/${path}` } : named, "own"));
  }
  return cases;
}

/** Saves an instance among the student's cases, unless it is there already. */
export function addOwnCase(
  folder: string,
  problem: Problem,
  { name, instance, best }: Pick<NamedInstance, "name" | "instance" | "best">,
): { name: string; path: string } {
  const text = writeInstanceText(problem, instance, best);
  const stem = name.replace(/[^\p{L}\p{N}_.-]+/gu, "-").replace(/^[.-]+/, "") || "case";
  for (let copy = 1; ; copy++) {
    const free = copy === 1 ? stem : `${stem}-${copy}`;
    const path = join(ownCasesFolder(folder), `${free}.txt`);
    if (!existsSync(path)) writeAtomically(path, text);
    if (readFileSync(path, "utf8") === text) return { name: free, path };
  }
}
