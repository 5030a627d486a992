import { t } from "@vscode/l10n";
import { dirname, join, resolve } from "node:path";
import { listFiles, otherIncludes, readFiles, type SourceFile } from "../lab/source-files";
import { languageFiles, type Language, type Recipe } from "../model/language";
import type { BuildReport } from "../model/report";
import { UserError } from "../model/user-error";
import { buildCopy } from "./copy-build";
import { inUtf8 } from "./encoding";
import { includeFlags, planFor } from "./languages/choose";
import { debugPlan } from "./languages/native";
import type { Folders } from "./site";
import { findToolchain } from "./toolchains/find";
import { MissingToolchain } from "./toolchains/missing";
import { programsNamed } from "./toolchains/search";

export interface DebugTarget {
  readonly language: Language;
  /** The executable for C and C++, the student's script, or the folder of Java's classes. */
  readonly program: string;
  /** The interpreter or `java`; for C and C++ the gdb or lldb that is installed, if any. */
  readonly tool: string | null;
}

export interface DebugBuild {
  readonly report: BuildReport;
  /** Null where the build failed. */
  readonly target: DebugTarget | null;
}

interface DebugRequest extends Folders {
  readonly recipe: Recipe;
}

/** Makes a copy's debugging information name the student's own file. */
function pointingAt(folder: string, { path, bytes }: SourceFile): SourceFile {
  const quoted = JSON.stringify(join(folder, path).replaceAll("\\", "/"));
  return { path, bytes: Buffer.concat([Buffer.from(`#line 1 ${quoted}\n`), bytes]) };
}

async function nativeDebugBuild(
  folders: Folders,
  language: "c" | "cpp",
  sources: readonly SourceFile[],
): Promise<DebugBuild> {
  const compiler = await findToolchain(language);
  if (compiler instanceof MissingToolchain) throw compiler;
  const plan = debugPlan(language, compiler, includeFlags(folders));
  const copied = sources.map((source) => pointingAt(folders.folder, source));
  const { report, site } = await buildCopy(folders, plan, {
    copied,
    included: otherIncludes(folders.folder, sources),
  });
  const names = process.platform === "darwin" ? ["lldb"] : ["gdb", "lldb"];
  const [tool = null] = programsNamed(names, () => [dirname(compiler.path)]);
  return {
    report,
    target: report.ok ? { language, program: plan.start(site.built).file, tool } : null,
  };
}

/** Builds without optimisation, and says what a debugger should start. */
export async function debugBuild({
  recipe: { language },
  ...given
}: DebugRequest): Promise<DebugBuild> {
  if (language === "custom") {
    throw new UserError(t("AlgoLab cannot start a debugger for a solver with its own commands."));
  }
  const folders = { folder: resolve(given.folder), buildFolder: resolve(given.buildFolder) };
  const { names } = listFiles(folders.folder, languageFiles[language].sources, true);
  const copied = readFiles(folders.folder, names).map(inUtf8);
  if (language === "c" || language === "cpp") return nativeDebugBuild(folders, language, copied);

  const plan = await planFor(language, []);
  const { report, site } = await buildCopy(folders, plan, { copied, included: [] });
  const program =
    language === "java" ? site.built : join(folders.folder, languageFiles[language].solver);
  return {
    report,
    target: report.ok ? { language, program, tool: plan.start(site.built).file } : null,
  };
}
