import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { algolabScript } from "../support/algolab";
import { publicData } from "../support/public-data";
import { findTool } from "../support/tools";

// Node would read these certificates at every start, which makes `node -e 0` an easy baseline.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Something that a row needs is not on this machine. */
export class Skipped extends Error {}

export function requireTools(...names) {
  const missing = names.find((name) => !findTool(name));
  if (missing) throw new Skipped(`it needs ${missing} on PATH`);
}

export function publicFile(path) {
  if (!existsSync(publicData(path))) throw new Skipped(`it needs ../shared/data/${path}`);
  return publicData(path);
}

export const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;
const commandLine = (...words) => words.map(quoted).join(" ");
export const algolabCommand = (...words) => commandLine(process.execPath, algolabScript, ...words);
export const emptyNode = commandLine(process.execPath, "-e", "0");

/**
 * Runs a script that must succeed. The shell holds the clock, since starting a process from one as
 * large as this would add milliseconds to both sides of a ratio.
 */
export function shell(script, { cwd, env } = {}) {
  requireTools("bash");
  const timed = `set -e; TIMEFORMAT=%3R; time {\n${script}\n}`;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", timed], {
    cwd,
    env: { ...process.env, ...env, LC_ALL: "C" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${script}\nended with ${status}: ${stderr}${stdout}`);
  return { ms: 1000 * Number(stderr.trimEnd().split("\n").at(-1)), stdout, stderr };
}

/** Takes a sample of each in turn, so that a busy moment falls on both. */
export async function interleaved(rounds, work, baseline) {
  const samples = { work: [], baseline: [] };
  for (let round = 0; round < rounds; round++) {
    samples.baseline.push(await baseline());
    samples.work.push(await work());
  }
  return samples;
}

/** Two scripts in turn, after one run of each that fills the caches. */
export function compareScripts(rounds, work, baseline, options) {
  const timers = [work, baseline].map((script) => () => shell(script, options).ms);
  for (const timer of timers) timer();
  return interleaved(rounds, ...timers);
}
