import { join, relative } from "node:path";
import type { Language } from "../../model/language";
import type { Folders } from "../site";
import { findToolchain, type ToolFilter } from "../toolchains/find";
import { MissingToolchain } from "../toolchains/missing";
import { javaPlan, javascriptPlan, pythonPlan } from "./managed";
import { nativePlan } from "./native";
import type { Plan } from "./plan";
import { findWasmClang, wasmPlan } from "./wasm";

/** Lets the compiler, which works on a copy, find the headers that were not copied. */
export function includeFlags({ folder, buildFolder }: Folders): string[] {
  return ["-iquote", relative(join(buildFolder, "copy"), folder)];
}

export async function planFor(
  language: Language,
  includes: readonly string[],
  usable?: ToolFilter,
): Promise<Plan> {
  if (language === "javascript") return javascriptPlan();
  const tool = await findToolchain(language, usable);
  if (tool instanceof MissingToolchain) {
    const clang = language === "c" && !process.env.ALGOLAB_CC && !usable ? findWasmClang() : null;
    if (clang) return wasmPlan(clang);
    throw tool;
  }
  if (language === "python") return pythonPlan(tool);
  return language === "java" ? javaPlan(tool) : nativePlan(language, tool, includes);
}
