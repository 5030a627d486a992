// Usage: wasm-clang.mjs BUNDLE clang|addr2line ARGUMENTS…
// Runs @yowasp/clang on the files of the working folder. That is an ES module, which AlgoLab's
// bundles cannot import, so this file ships as it is.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @param {string} folder @returns {import("@yowasp/clang").Tree} */
function treeOf(folder) {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, entry.isDirectory() ? treeOf(path) : readFileSync(path)];
    }),
  );
}

/** @param {Uint8Array | null} bytes */
function print(bytes) {
  if (bytes) process.stdout.write(Buffer.from(bytes));
}

const [bundle, name, ...args] = process.argv.slice(2);
/** @type {typeof import("@yowasp/clang")} */
const { commands, Exit } = await import(pathToFileURL(bundle).href);
// It reports its loading with console.log, whatever the options say.
console.log = () => undefined;
try {
  const tool = name === "clang" ? commands.clang : commands.addr2line;
  const files = await tool(args, treeOf("."), { stdout: print, stderr: print, decodeASCII: false });
  if (args.includes("-o")) {
    const output = args[args.indexOf("-o") + 1];
    const made = files?.[output];
    if (made instanceof Uint8Array) writeFileSync(output, made);
    else process.exitCode = 1;
  }
} catch (error) {
  if (!(error instanceof Exit)) throw error;
  process.exitCode = error.code;
}
