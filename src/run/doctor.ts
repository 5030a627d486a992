import { t } from "@vscode/l10n";
import { mkdtempSync, writeFileSync } from "node:fs";
import { release, tmpdir } from "node:os";
import { join } from "node:path";
import { languageFiles, languages, type Language } from "../model/language";
import { UserError } from "../model/user-error";
import { buildProgram } from "./build";
import { discard } from "./cache";
import { planFor } from "./languages/choose";
import type { Program } from "./program";
import { sandboxProblem } from "./sandbox";

export interface LanguageFinding {
  readonly language: Language;
  /** A small program was built and gave its answer. */
  readonly works: boolean;
  readonly version: string | null;
  readonly path: string | null;
  /** For C and C++: whether a write past the end of an allocated array was noticed. */
  readonly memoryChecks: boolean | null;
  /** What to do about whatever is missing. */
  readonly advice: string | null;
}

export interface SystemFindings {
  readonly system: string;
  readonly node: string;
  readonly languages: readonly LanguageFinding[];
  readonly sandbox: { readonly works: boolean; readonly advice: string | null };
}

/** Prints 42. Given the input 4, it first writes past the end of an array. */
const nativeTrial = `#include <stdio.h>
#include <stdlib.h>
int main(void) {
  int *list = (int *)malloc(4 * sizeof(int));
  list[getchar() - '0'] = 1;
  return puts("42") < 0;
}
`;

const trials: Readonly<Record<Language, string>> = {
  c: nativeTrial,
  cpp: nativeTrial,
  python: "print(42)\n",
  java: "class Solver { public static void main(String[] words) { System.out.println(42); } }\n",
  javascript: "console.log(42);\n",
};

const trialRun = { seed: 1, parameters: {}, seconds: 20 };

async function noticesOverrun(program: Program): Promise<boolean> {
  const execution = await (await program.checked())?.run({ ...trialRun, input: "4" });
  return execution?.sourceMessages.some(({ severity }) => severity === "error") ?? false;
}

async function tryOut(
  language: Language,
  folder: string,
): Promise<Pick<LanguageFinding, "works" | "memoryChecks" | "advice">> {
  writeFileSync(join(folder, languageFiles[language].solver), trials[language]);
  const { report, program } = await buildProgram({
    folder,
    recipe: { language },
    buildFolder: join(folder, ".build"),
  });
  const execution = await program?.run({ ...trialRun, input: "0" });
  if (
    !program ||
    Buffer.from(execution?.output ?? [])
      .toString()
      .trim() !== "42"
  ) {
    const cause = (execution?.failure?.message ?? report.log).trim().split("\n")[0];
    return {
      works: false,
      memoryChecks: null,
      advice: t("It is installed, but a small program did not work: {cause}", { cause }),
    };
  }
  const memoryChecks = trials[language] === nativeTrial ? await noticesOverrun(program) : null;
  const advice = t("This compiler has no AddressSanitizer, so fewer memory mistakes are found.");
  return { works: true, memoryChecks, advice: memoryChecks === false ? advice : null };
}

async function examineLanguage(language: Language): Promise<LanguageFinding> {
  const folder = mkdtempSync(join(tmpdir(), "algolab-doctor-"));
  try {
    const { version, tool } = await planFor(language, []);
    return { language, version, path: tool, ...(await tryOut(language, folder)) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      language,
      version: null,
      path: null,
      works: false,
      memoryChecks: null,
      advice: error.message,
    };
  } finally {
    discard(folder);
  }
}

/** Builds and runs a small program in each language, and starts the sandbox. */
export async function examineSystem(): Promise<SystemFindings> {
  const [problem, findings] = await Promise.all([
    sandboxProblem(),
    Promise.all(languages.map(examineLanguage)),
  ]);
  return {
    system: `${process.platform} ${release()} ${process.arch}`,
    node: process.versions.node,
    languages: findings,
    sandbox: { works: problem === null, advice: problem },
  };
}
