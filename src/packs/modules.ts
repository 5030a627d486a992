import { t } from "@vscode/l10n";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import * as z from "zod/mini";
import { readTextFile } from "../files/decode";
import { homePath } from "../files/locations";
import { describeIssue } from "../files/schema-issue";
import { digestOf } from "../files/tree";
import { writeAtomically } from "../files/write";
import type { Algorithm } from "../model/algorithm";
import type { Problem } from "../model/problem";
import { UserError } from "../model/user-error";
import { algorithmFromRule } from "../problems/rule/algorithm";
import type { Definitions, Toolkit } from "./module-api";
import type { Pack } from "./pack";

const toolkit: Toolkit = { UserError, algorithmFromRule };

const method = z.custom((value) => typeof value === "function");
const methods = (...names: string[]): Record<string, typeof method> =>
  Object.fromEntries(names.map((name) => [name, method]));

const shape = z.object({
  problems: z.optional(
    z.array(
      z.object({
        id: z.string(),
        goal: z.enum(["minimize", "maximize"]),
        families: z.array(z.string()),
        ...methods("objectiveName", "describeSize", "readInput", "writeInput", "readAnswer"),
        ...methods("writeAnswer", "check", "scene", "generate"),
      }),
    ),
  ),
  algorithms: z.optional(z.array(z.object({ id: z.string(), ...methods("solve", "diagnose") }))),
});

function assertDefinitions(value: unknown, file: string): asserts value is Definitions {
  const issue = shape.safeParse(value ?? {}, { reportInput: true }).error?.issues[0];
  if (issue) throw new UserError(describeIssue(issue).reason, { file });
}

function loadModule(file: string): Definitions {
  const source = readTextFile(file);
  const module: { exports: unknown } = { exports: {} };
  let definitions: unknown;
  try {
    Reflect.apply(compileFunction(source, ["module"], { filename: file }), undefined, [module]);
    if (typeof module.exports !== "function") throw new Error("module.exports is no function");
    definitions = Reflect.apply(module.exports, undefined, [toolkit]);
  } catch (error) {
    const stack = error instanceof Error ? (error.stack ?? "") : "";
    const line = parseInt(stack.split(`${file}:`).at(1) ?? "", 10) || undefined;
    throw new UserError(t("The module failed: {error}", { error: String(error) }), { file, line });
  }
  assertDefinitions(definitions, file);
  return definitions;
}

/** Trust is given to the modules' text, so an update that changes them asks again. */
function trustMark({ folder, modules }: Pack): string {
  return homePath("trusted", digestOf(...modules.map((path) => readFileSync(join(folder, path)))));
}

export function trustModules(pack: Pack): void {
  if (pack.modules.length > 0) writeAtomically(trustMark(pack), `${pack.id}\n`);
}

/** What the pack's modules define. They run only on the user's word, now or when it was added. */
export function loadModules(
  pack: Pack,
  trusted: boolean,
): { problems: Problem[]; algorithms: Algorithm[] } {
  if (pack.modules.length > 0 && !trusted && !existsSync(trustMark(pack))) {
    throw new UserError(
      t(
        "The pack {id} holds JavaScript, which could do anything that you can. If you trust its author, add --trust, or trust the workspace in the editor.",
        { id: pack.id },
      ),
      { file: pack.folder },
    );
  }
  const loaded = pack.modules.map((path) => loadModule(join(pack.folder, path)));
  return {
    problems: loaded.flatMap(({ problems = [] }) => problems),
    algorithms: loaded.flatMap(({ algorithms = [] }) => algorithms),
  };
}
