import { t } from "@vscode/l10n";
import { resolve } from "node:path";
import { languageFiles, type Language, type Recipe } from "../model/language";
import { findBuild, keepBuild, openBuild, writeFiles } from "./build-store";
import { digestOf, discard } from "./cache";
import { compile, type Compilation } from "./compile";
import { buildInPlace } from "./custom";
import { javaPlan, javascriptPlan, pythonPlan } from "./languages/managed";
import { nativePlan } from "./languages/native";
import type { Plan } from "./languages/plan";
import { compilerMessages } from "./messages/compiler";
import { fileResolver } from "./messages/text";
import type { Build, Program } from "./program";
import { localSite, type Folders } from "./site";
import { solverRunner } from "./solver";
import { inUtf8, readFiles, type SourceFile } from "./sources";
import { requireToolchain } from "./toolchains/find";

export { MissingToolchain } from "./toolchains/missing";

export interface BuildRequest extends Folders {
  readonly recipe: Recipe;
  readonly signal?: AbortSignal;
  readonly isolation?: "sandbox";
  /** False makes `checked()` give null. */
  readonly sanitize?: boolean;
}

const sourcePatterns: Readonly<Record<Language, RegExp>> = {
  c: /\.(c|h|inc)$/i,
  cpp: /\.(c|cc|cpp|cxx|h|hh|hpp|inc)$/i,
  python: /\.py$/,
  java: /\.java$/,
  javascript: /\.[cm]?js$/,
};

async function planFor(language: Language): Promise<Plan> {
  if (language === "javascript") return javascriptPlan();
  const tool = await requireToolchain(language);
  if (language === "python") return pythonPlan(tool);
  return language === "java" ? javaPlan(tool) : nativePlan(language, tool, []);
}

async function buildCopy(
  request: BuildRequest,
  plan: Plan,
  sources: readonly SourceFile[],
): Promise<Build> {
  const { buildFolder, signal, recipe } = request;
  const files = [...sources, ...plan.runtime];
  const digest = digestOf([
    JSON.stringify([plan.version, plan.steps, request.isolation]),
    ...files.flatMap(({ name, bytes }) => [name, bytes]),
  ]);
  const stored = findBuild(buildFolder, digest);
  const path = stored?.path ?? openBuild(buildFolder, digest);
  const site = localSite(request, path, plan.env);
  let result: Compilation = { ok: stored !== null, log: stored?.log ?? "" };
  if (!stored) {
    try {
      writeFiles(path, files);
      result = await compile(site, plan.steps, signal);
      if (result.ok) keepBuild({ path, log: result.log });
    } finally {
      if (!result.ok) discard(path);
    }
  }
  const names = sources.map(({ name }) => name);
  const boilerplate =
    recipe.language === "custom" ? null : languageFiles[recipe.language].boilerplate;
  const report = {
    ...result,
    sourceMessages: compilerMessages(result.log, fileResolver(names, site.built), sources),
  };
  if (!result.ok) return { report, program: null };

  const buildChecked = async (): Promise<Program | null> => {
    for (const checkedPlan of request.sanitize === false
      ? []
      : ((await plan.checkedPlans?.()) ?? [])) {
      const { program } = await buildCopy(request, checkedPlan, sources);
      if (program) return program;
    }
    return null;
  };
  let checked: Promise<Program | null> | undefined;
  const run = solverRunner(
    plan,
    site,
    fileResolver(
      names.filter((name) => name !== boilerplate),
      site.built,
    ),
  );
  return { report, program: { digest, run, checked: () => (checked ??= buildChecked()) } };
}

/** Builds the solver in `folder`, unless `buildFolder` holds a build of the same sources. */
export async function buildProgram(given: BuildRequest): Promise<Build> {
  const request = {
    ...given,
    folder: resolve(given.folder),
    buildFolder: resolve(given.buildFolder),
  };
  const { folder, recipe, signal } = request;
  signal?.throwIfAborted();
  if (request.isolation) throw new Error("The sandbox has not landed yet.");
  if (recipe.language === "custom") return buildInPlace(request, recipe, signal);

  const sources = await Promise.all(
    readFiles(folder, sourcePatterns[recipe.language], true).map(inUtf8),
  );
  const { solver } = languageFiles[recipe.language];
  if (!sources.some(({ name }) => name === solver)) {
    const log = t("There is no {solver} in this folder.", { solver });
    return { report: { ok: false, log, sourceMessages: [] }, program: null };
  }
  return buildCopy(request, await planFor(recipe.language), sources);
}
