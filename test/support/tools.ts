import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findTool(name) {
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find(existsSync);
}

/** Skips the enclosing suite, saying why, unless `present()`. In CI that is a failure. */
export function needs(what, present) {
  before(async function () {
    if (await present()) return;
    if (process.env.CI) throw new Error(`CI needs ${what}.`);
    console.log(`    skipped: this needs ${what}`);
    this.skip();
  });
}

export function needsTools(...names) {
  for (const name of names) needs(`${name} on PATH`, () => findTool(name));
}
