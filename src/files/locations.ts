import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

function findProductRoot(folder: string): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("AlgoLab's package.json is missing.");
  return findProductRoot(dirname(folder));
}

const productRoot = findProductRoot(__dirname);

/** A path inside AlgoLab's own installation. */
export function productPath(...parts: string[]): string {
  return join(productRoot, ...parts);
}

/** A path inside the folder that holds a user's imported instances, packs and caches. */
export function homePath(...parts: string[]): string {
  return join(process.env.ALGOLAB_HOME ?? join(homedir(), ".algolab"), ...parts);
}
