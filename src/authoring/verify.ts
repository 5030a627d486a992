import { t } from "@vscode/l10n";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeAtomically } from "../files/write";
import { judgeOutput } from "../judge/answer";
import { referenceAnswer } from "../judge/reference";
import { judgeProgram } from "../judge/run";
import { setUp } from "../judge/setup";
import { languageFiles, languages, type Language } from "../model/language";
import { smallestFailure, type CaseReport, type Report } from "../model/report";
import { UserError } from "../model/user-error";
import { lacksHiddenTargets } from "../packs/cases";
import { openCatalog } from "../packs/catalog";
import type { Case, Exercise } from "../packs/exercise";
import {
  boilerplateText,
  handoutFile,
  offeredLanguages,
  solutionText,
  starterText,
} from "../packs/material";
import { chooseExercises } from "../packs/pack";
import { buildProgram, MissingToolchain } from "../run/build";
import { openPack } from "./build";

export interface Finding {
  readonly exercise: string;
  /** What was tried: "C starter". */
  readonly subject: string;
  readonly status: "ok" | "failed" | "skipped";
  readonly message: string;
}
type Outcome = Pick<Finding, "status" | "message">;

export interface VerifyOptions {
  readonly trusted?: boolean;
  /** By default every exercise, in every language that it is offered in. */
  readonly exercises?: readonly string[];
  readonly languages?: readonly Language[];
  readonly signal?: AbortSignal;
  readonly onFinding?: (finding: Finding) => void;
}

const ok = (message: string): Outcome => ({ status: "ok", message });
const failed = (message: string): Outcome => ({ status: "failed", message });
const skipped = (message: string): Outcome => ({ status: "skipped", message });
const allCases = (exercise: Exercise): Case[] => [...exercise.cases(), ...exercise.hiddenCases()];

function checkManifest(exercise: Exercise): Outcome {
  exercise.sample();
  const cases = allCases(exercise);
  const twice = cases.find(({ name }, at) => cases.findIndex((c) => c.name === name) !== at);
  if (twice)
    return failed(t('Two cases are called {name}; give one a "label".', { name: twice.name }));
  const inputOf = ({ instance }: Case): string => exercise.problem.writeInput(instance);
  const shown = new Set(exercise.cases().map(inputOf));
  const leaked = exercise.hiddenCases().find((hidden) => shown.has(inputOf(hidden)));
  if (leaked)
    return failed(t("The hidden case {name} is also a public one.", { name: leaked.name }));
  const known = [...languages, "custom"];
  const id = Object.keys(exercise.timeFactors).find((language) => !known.includes(language));
  if (id !== undefined)
    return failed(t('"{id}" in "timeFactors" is none of {ids}.', { id, ids: known.join(", ") }));
  if (handoutFile(exercise) === null) return failed(t("It has no handout, README.md."));
  if (offeredLanguages(exercise).length === 0)
    return failed(t("It has no starter in any language."));
  const counts = { shown: exercise.cases().length, hidden: exercise.hiddenCases().length };
  return ok(t("cases: {shown} public, {hidden} hidden", counts));
}

function expectPass(cases: readonly CaseReport[]): Outcome {
  const failure = smallestFailure(cases);
  return failure ? failed(`${failure.instance}: ${failure.message}`) : ok(t("passes"));
}

function checkReference(exercise: Exercise): Outcome {
  const setups = allCases(exercise).map((subject) => setUp(exercise, subject));
  return expectPass(setups.map((setup) => judgeOutput(setup, referenceAnswer(setup).text).report));
}

/** Builds the source as a student's would be, and runs the batches until one fails. */
async function trySource(
  exercise: Exercise,
  language: Language,
  source: string,
  batches: readonly (readonly Case[])[],
  signal: AbortSignal | undefined,
): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), "algolab-verify-"));
  try {
    const { solver, boilerplate } = languageFiles[language];
    writeAtomically(join(folder, solver), source);
    writeAtomically(join(folder, boilerplate), boilerplateText(exercise, language));
    const buildFolder = join(folder, ".algolab");
    const build = await buildProgram({ folder, recipe: { language }, buildFolder, signal });
    for (let batch = 0; ; batch++) {
      const run = { exercise, build, cases: batches[batch], language, signal, repeat: false };
      const { report } = await judgeProgram(run);
      if (!report.passed || batch === batches.length - 1) return report;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function checkStarter(
  exercise: Exercise,
  language: Language,
  signal?: AbortSignal,
): Promise<Outcome> {
  const batches = [exercise.cases().slice(0, 2), exercise.cases().slice(2)];
  const report = await trySource(
    exercise,
    language,
    starterText(exercise, language),
    batches,
    signal,
  );
  if (report.build?.ok === false) return failed(report.cases[0].message);
  return report.passed ? failed(t("The untouched starter passes.")) : ok(t("builds and fails"));
}

function checksOf(
  exercise: Exercise,
  options: VerifyOptions,
): [string, () => Outcome | Promise<Outcome>][] {
  const { signal } = options;
  const checks: ReturnType<typeof checksOf> = [];
  if (lacksHiddenTargets(exercise)) {
    const lenient = skipped(t('They have no "targets", so any feasible answer passes them.'));
    checks.push([t("hidden cases"), () => lenient]);
  }
  if (exercise.algorithm) checks.push([t("reference solver"), () => checkReference(exercise)]);
  const offered = offeredLanguages(exercise);
  if (!exercise.algorithm && offered.every((language) => !solutionText(exercise, language))) {
    const unproven = failed(t("Nothing shows that it can be passed: add one in solutions/."));
    checks.push([t("model solution"), () => unproven]);
  }
  for (const language of offered.filter((one) => options.languages?.includes(one) ?? true)) {
    const { name } = languageFiles[language];
    checks.push([t("{name} starter", { name }), () => checkStarter(exercise, language, signal)]);
    const solution = solutionText(exercise, language);
    if (solution === null) continue;
    const run = (): Promise<Report> =>
      trySource(exercise, language, solution, [allCases(exercise)], signal);
    checks.push([
      t("{name} model solution", { name }),
      async () => expectPass((await run()).cases),
    ]);
  }
  return checks;
}

async function outcomeOf(check: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await check();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      status: error instanceof MissingToolchain ? "skipped" : "failed",
      message: error.message,
    };
  }
}

/** Proves that the manifests are valid, the starters build and fail, and the solutions pass. */
export async function verifyPack(path: string, options: VerifyOptions = {}): Promise<Finding[]> {
  const pack = openPack(path);
  const catalog = openCatalog({ pack: pack.folder, trusted: options.trusted });
  const findings: Finding[] = [];
  const attempt = async (
    id: string,
    subject: string,
    check: () => Outcome | Promise<Outcome>,
  ): Promise<Finding> => {
    options.signal?.throwIfAborted();
    const finding = { exercise: id, subject, ...(await outcomeOf(check)) };
    findings.push(finding);
    options.onFinding?.(finding);
    return finding;
  };
  for (const id of chooseExercises(pack, options.exercises)) {
    const open = (): Exercise => catalog.exercise(id, pack.id);
    const { status } = await attempt(id, t("manifest"), () => checkManifest(open()));
    if (status === "failed") continue;
    for (const [subject, check] of checksOf(open(), options)) await attempt(id, subject, check);
  }
  const leftOut = skipped(
    t('It is not among "exercises" in pack.json, so students do not get it.'),
  );
  for (const id of pack.unlisted) await attempt(id, t("manifest"), () => leftOut);
  return findings;
}
