// Sets the targets of the searches' cases from the spread of correct programs over many seeds.
//   npm run targets -- [--seeds N] [EXERCISE]...          rewrites each exercise.json
//   npm run targets -- --verify [--seeds N] [EXERCISE]... counts the runs that pass, on other seeds
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { readStored } from "../files/stored";
import { writeAtomically } from "../files/write";
import { runCase } from "../judge/execution";
import { setUp } from "../judge/setup";
import type { CaseReport } from "../model/report";
import { openCatalog } from "../packs/catalog";
import type { Case, Exercise } from "../packs/exercise";
import { exerciseManifest } from "../packs/manifest";
import { solutionText } from "../packs/material";
import type { Program } from "../run/program";
import { searches } from "../search/algorithms";
import { targetsFrom } from "./targets/spread";
import { buildVersion, versionsOf, type Version } from "./targets/versions";

/** Half of the one in a thousand that a correct program's whole run may fail. */
const risk = 0.0005;
const firstUnusedSeed = 1_000_001;

function seedsFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

async function judge(
  exercise: Exercise,
  program: Program,
  subject: Case,
  seed: number,
): Promise<CaseReport> {
  return (await runCase(program, setUp(exercise, subject, { seed }), { seconds: 120 })).report;
}

async function calibrate(exercise: Exercise, seeds: number, scratch: string): Promise<void> {
  const cases = exercise.cases();
  const samples = cases.map((): number[][] => []);
  for (const version of versionsOf(exercise).correct) {
    const program = await buildVersion(exercise, version, scratch);
    for (const [index, subject] of cases.entries()) {
      const sample = [];
      for (const seed of seedsFrom(1, seeds)) {
        const report = await judge(exercise, program, { ...subject, targets: null }, seed);
        if (report.verdict !== "passed" || report.objective === null) {
          throw new Error(`${version.name}, ${subject.name}, seed ${seed}: ${report.message}`);
        }
        sample.push(report.objective);
      }
      samples[index].push(sample);
    }
  }
  const path = join(exercise.folders[0], "exercise.json");
  const manifest = readStored(path, exerciseManifest);
  const instances = manifest.instances?.map((entry, index) => {
    const targets = targetsFrom(samples[index], risk / cases.length);
    const worst = samples[index].map((sample) => Math.round(Math.max(...sample))).join(" ");
    console.log(`${exercise.id} ${cases[index].name}: ${JSON.stringify(targets)}; worst ${worst}`);
    return { ...(typeof entry === "string" ? { name: entry } : entry), targets };
  });
  const text = JSON.stringify({ ...manifest, instances });
  writeAtomically(path, await format(text, { parser: "json", printWidth: 100 }));
}

/** The exercise of the first course whose algorithm a search has to beat. */
function plainExercise({ problem }: Exercise): Exercise {
  return openCatalog().exercise(problem.id === "tsp" ? "tsp/two-opt" : "packing/blf-by-area");
}

async function verify(exercise: Exercise, seeds: number, scratch: string): Promise<void> {
  const cases = exercise.cases();
  const count = async (
    kind: string,
    owner: Exercise,
    version: Version,
    runs: number,
  ): Promise<void> => {
    const program = await buildVersion(owner, version, join(scratch, owner.id));
    const passesAll = async (seed: number): Promise<boolean> => {
      for (const subject of cases) {
        if ((await judge(exercise, program, subject, seed)).verdict !== "passed") return false;
      }
      return true;
    };
    let passed = 0;
    for (const seed of seedsFrom(firstUnusedSeed, runs)) passed += Number(await passesAll(seed));
    console.log(`${exercise.id} ${kind} ${version.name}: ${passed} of ${runs} runs pass`);
  };
  const plain = plainExercise(exercise);
  await count("plain", plain, { name: plain.id, source: solutionText(plain, "c") ?? "" }, 100);
  const { correct, wrong } = versionsOf(exercise);
  for (const version of wrong) await count("wrong", exercise, version, 10);
  for (const version of correct) await count("correct", exercise, version, seeds);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { seeds: { type: "string", default: "100" }, verify: { type: "boolean" } },
    allowPositionals: true,
  });
  const all = searches.filter((search) => "targets" in search).map((search) => search.id);
  for (const id of positionals.length > 0 ? positionals : all) {
    const scratch = mkdtempSync(join(tmpdir(), "algolab-targets-"));
    const work = values.verify ? verify : calibrate;
    await work(openCatalog().exercise(id), Number(values.seeds), scratch).finally(() =>
      rmSync(scratch, { recursive: true, force: true }),
    );
  }
}

void main();
