import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export function testCache(...parts) {
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "algolab-test", ...parts);
}

/** Runs npm in a folder, and throws with its output if it fails. */
export function npm(folder, ...args) {
  const options = { cwd: folder, stdio: "pipe", shell: process.platform === "win32" } as const;
  execFileSync("npm", [...args, "--no-audit", "--no-fund"], options);
}

/**
 * The folder of a package too large to be a dependency, installed once into the user's cache
 * without its scripts. `prepare(folder)` finishes the set-up; an interrupted one starts again.
 */
export function cachedPackage(name, version, prepare?: (folder: string) => void) {
  const root = testCache(`${name.replace(/\W+/g, "-")}-${version}`);
  const folder = join(root, "node_modules", name);
  if (existsSync(join(root, "ready"))) return folder;
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, "package.json"), "{}");
  // --force allows a package made for another system.
  npm(root, "install", `${name}@${version}`, "--ignore-scripts", "--force", "--prefer-offline");
  prepare?.(folder);
  writeFileSync(join(root, "ready"), "");
  return folder;
}
