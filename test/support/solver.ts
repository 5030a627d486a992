import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { languageFiles } from "../../src/model/language";
import { buildProgram } from "../../src/run/build";
import { scratch } from "./scratch";

const cHeaders = ["assert", "stdio", "stdlib", "string", "unistd"];

/** A whole C program whose `main` has this body, from line 2 on. */
export function cMain(body, before = "") {
  const includes = cHeaders.map((name) => `#include <${name}.h>\n`).join("");
  return `${includes}${before}\n#line 1\nint main(void) {\n${body}\nreturn 0; }\n`;
}

/** Builds one solver file, or the given files, in a new folder. */
export async function build(
  language,
  source,
  { folder = undefined, recipe = {}, ...options } = {},
) {
  const isOne = typeof source === "string" || source instanceof Uint8Array;
  folder ??= scratch(isOne ? { [languageFiles[language].solver]: source } : source);
  const buildFolder = join(folder, ".algolab", "build");
  const built = await buildProgram({
    folder,
    buildFolder,
    recipe: { language, ...recipe },
    ...options,
  });
  return { ...built, folder, buildFolder };
}

/** Runs a built solver; `text` is its output and `verdict` is "ok" where it did not fail. */
export async function run(program, request = {}) {
  const execution = await program.run({
    input: "",
    seed: 1,
    parameters: {},
    seconds: 20,
    ...request,
  });
  const { verdict = "ok", message = "" } = execution.failure ?? {};
  return { ...execution, verdict, message, text: Buffer.from(execution.output).toString() };
}

export async function programOf(language, source, options = {}) {
  const { program, report } = await build(language, source, options);
  assert.ok(program, report.log);
  return program;
}

/** Sets environment variables for the enclosing suite. */
export function withEnvironment(variables) {
  const saved = {};
  const assign = (values) => {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) Reflect.deleteProperty(process.env, name);
      else process.env[name] = typeof value === "function" ? value() : value;
    }
  };
  before(() => {
    for (const name of Object.keys(variables)) saved[name] = process.env[name];
    assign(variables);
  });
  after(() => assign(saved));
}

/** The living processes whose command line holds this text. Linux only. */
export function processesWith(text) {
  return readdirSync("/proc").filter((pid) => {
    try {
      return /^\d+$/.test(pid) && readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(text);
    } catch {
      return false;
    }
  });
}

export async function until(condition, what) {
  for (let tries = 0; tries < 1500 && !condition(); tries++) await delay(20);
  assert.ok(condition(), `waited in vain until ${what}`);
}
