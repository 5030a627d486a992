#!/usr/bin/env node
// Starts one of the bundles. Compiling it takes longer than most commands' work, so the bytecode
// that a command needed is kept for its next start.
import { readFileSync, statSync } from "node:fs";
import { Script } from "node:vm";
import { homePath, productPath } from "../files/locations";
import type * as Bundle from "./bundles/cli-all.entry";

/** The commands that are run all the time have a small bundle each. */
const bundledAlone = ["list", "run", "check"];
/** Node takes milliseconds to load each of these, and most commands never call most of them. */
const slowModules = /^(node:)?(child_process|crypto|net|os|tty|worker_threads|zlib|\w+\/\w+)$/;
const dayMilliseconds = 86_400_000;

function requireLazily(id: string): unknown {
  if (!slowModules.test(id)) return module.require(id);
  let loaded: unknown;
  const get = (_: object, key: PropertyKey): unknown =>
    Reflect.get(Object((loaded ??= module.require(id))), key);
  // As a prototype, it survives the copy that a bundle makes for `import *`.
  return Object.create(new Proxy({}, { get }));
}

/**
 * V8 compares only the source's length, so the stamp must tell one bundle from another. The day
 * lets the bytecode follow the exercises that are being worked on.
 */
function stampOf(path: string): Buffer {
  const { size, ctimeMs } = statSync(path);
  const day = Math.floor(Date.now() / dayMilliseconds);
  return Buffer.from(`${[path, size, ctimeMs, process.version, process.arch, day].join(" ")}\n`);
}

function keptBytecode(file: string, stamp: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(file);
    return stamp.equals(kept.subarray(0, stamp.length)) ? kept.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

async function keepBytecode(file: string, stamp: Buffer, script: Script): Promise<void> {
  const { writeAtomically } = await import("../files/write");
  try {
    writeAtomically(file, Buffer.concat([stamp, script.createCachedData()]));
  } catch {
    // With a read-only home folder every start compiles.
  }
}

async function start(words: readonly string[]): Promise<void> {
  const command = words.at(0)?.match(/^[a-z][a-z-]*$/)?.[0] ?? "help";
  const path = productPath("dist", `cli-${bundledAlone.includes(command) ? command : "all"}.js`);
  const [file, stamp] = [homePath("cache", "bytecode", command), stampOf(path)];
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(path, "utf8")}\n})`;
  const script = new Script(source, { filename: path, cachedData: keptBytecode(file, stamp) });
  const bundle: { exports?: typeof Bundle } = {};
  const wrapper: unknown = script.runInThisContext();
  if (typeof wrapper !== "function") throw new Error(`${path} is damaged.`);
  Reflect.apply(wrapper, undefined, [bundle, requireLazily, path, __dirname]);
  await bundle.exports?.main(bundle.exports.commands, words);

  const didItsWork = process.exitCode !== 2 && !words.some((word) => /^(-h|--help)$/.test(word));
  if (didItsWork && script.cachedDataRejected !== false) await keepBytecode(file, stamp, script);
}

void start(process.argv.slice(2));
