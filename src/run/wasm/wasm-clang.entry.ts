// Usage: wasm-clang.js BUNDLE ARGUMENTS… Runs @yowasp/clang on the files of the working folder.
import type * as Clang from "@yowasp/clang";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

function treeOf(folder: string): Clang.Tree {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const path = join(folder, entry.name);
      return [entry.name, entry.isDirectory() ? treeOf(path) : readFileSync(path)];
    }),
  );
}

function isClang(loaded: unknown): loaded is typeof Clang {
  return typeof loaded === "object" && loaded !== null && "commands" in loaded && "Exit" in loaded;
}

async function compile([bundle, ...args]: string[]): Promise<number> {
  const clang: unknown = await import(pathToFileURL(bundle).href);
  if (!isClang(clang)) throw new Error(`${bundle} is not @yowasp/clang.`);
  const print = (bytes: Uint8Array | null): void =>
    void (bytes && process.stderr.write(Buffer.from(bytes)));
  const output = args[args.indexOf("-o") + 1];
  // It reports its loading with console.log, whatever the options say.
  console.log = () => undefined;
  try {
    const made = (
      await clang.commands.clang(args, treeOf("."), {
        stdout: print,
        stderr: print,
        decodeASCII: false,
      })
    )?.[output];
    if (!(made instanceof Uint8Array)) return 1;
    writeFileSync(output, made);
    return 0;
  } catch (error) {
    if (error instanceof clang.Exit) return error.code;
    throw error;
  }
}

void compile(process.argv.slice(2)).then((status) => (process.exitCode = status));
