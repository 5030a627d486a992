import { t } from "@vscode/l10n";
import { resolve } from "node:path";
import {
  listFiles,
  mostSources,
  otherIncludes,
  readFiles,
  type SourceFile,
} from "../lab/source-files";
import { languageFiles, type Recipe } from "../model/language";
import { buildCopy, type CopyRequest, type Sources } from "./copy-build";
import { buildInPlace, confinedPlan } from "./custom";
import { inUtf8 } from "./encoding";
import { includeFlags, planFor } from "./languages/choose";
import type { Plan } from "./languages/plan";
import { reachable } from "./launch/bubblewrap";
import { fileResolver } from "./messages/text";
import type { Build, Program } from "./program";
import { solverRunner } from "./solver";

export { debugBuild } from "./debug";
export { MissingToolchain } from "./toolchains/missing";

export interface BuildRequest extends CopyRequest {
  readonly recipe: Recipe;
  /** False makes `checked()` give null. */
  readonly sanitize?: boolean;
  /** Built in place of the files of their names. */
  readonly unsaved?: readonly SourceFile[];
}

function refusal(log: string): Build {
  return { report: { ok: false, log, sourceMessages: [] }, program: null };
}

async function buildPlan(request: BuildRequest, plan: Plan, sources: Sources): Promise<Build> {
  const { report, digest, site } = await buildCopy(request, plan, sources);
  if (!report.ok) return { report, program: null };

  const buildChecked = async (): Promise<Program | null> => {
    if (request.sanitize === false || !plan.checkedPlans) return null;
    for await (const checkedPlan of plan.checkedPlans()) {
      const { program } = await buildPlan(request, { ...checkedPlan, checked: true }, sources);
      if (program) return program;
    }
    return null;
  };
  let checked: Promise<Program | null> | undefined;

  // A crash inside the boilerplate is shown at the student's call of it.
  const { language } = request.recipe;
  const boilerplate = language === "custom" ? null : languageFiles[language].boilerplate;
  const own = sources.copied.map(({ path }) => path).filter((path) => path !== boilerplate);
  const run = solverRunner(plan, site, fileResolver(own, site.built), report.log);
  return { report, program: { digest, run, checked: () => (checked ??= buildChecked()) } };
}

/** Builds the solver in `folder`, unless `buildFolder` holds a build of the same sources. */
export async function buildProgram(given: BuildRequest): Promise<Build> {
  const request = {
    ...given,
    folder: resolve(given.folder),
    buildFolder: resolve(given.buildFolder),
  };
  const { folder, recipe, isolation, signal } = request;
  const { language } = recipe;
  signal?.throwIfAborted();
  if (language === "custom" && !isolation) return buildInPlace(request, recipe, signal);

  const { names } = listFiles(
    folder,
    language === "custom" ? /./ : languageFiles[language].sources,
    !isolation,
  );
  if (names.length > mostSources) {
    return refusal(
      t("A solver's folder may hold at most {count} source files.", { count: mostSources }),
    );
  }
  if (language === "custom") {
    return buildPlan(request, confinedPlan(recipe), {
      copied: readFiles(folder, names),
      included: [],
    });
  }
  const { solver } = languageFiles[language];
  if (!names.includes(solver))
    return refusal(t("There is no {solver} in this folder.", { solver }));

  const copied = readFiles(folder, names).map((file) =>
    inUtf8(request.unsaved?.find(({ path }) => path === file.path) ?? file),
  );
  const included =
    !isolation && ["c", "cpp"].includes(language) ? otherIncludes(folder, copied) : [];
  const plan = await planFor(
    language,
    included.length > 0 ? includeFlags(request) : [],
    isolation && reachable,
  );
  return buildPlan(request, plan, { copied, included });
}
