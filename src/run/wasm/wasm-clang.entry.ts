// Usage: wasm-clang.js BUNDLE clang|addr2line ARGUMENTS… Runs @yowasp/clang on the files of the working folder.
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

async function runTool([bundle, name, ...args]: string[]): Promise<number> {
  const clang: unknown = await import(pathToFileURL(bundle).href);
  if (!isClang(clang)) throw new Error(`${bundle} is not @yowasp/clang.`);
  const print = (bytes: Uint8Array | null): void => {
    if (bytes) process.stdout.write(Buffer.from(bytes));
  };
  // It reports its loading with console.log, whatever the options say.
  console.log = () => undefined;
  try {
    const tool = name === "clang" ? clang.commands.clang : clang.commands.addr2line;
    const files = await tool(args, treeOf("."), {
      stdout: print,
      stderr: print,
      decodeASCII: false,
    });
    if (!args.includes("-o")) return 0;
    const output = args[args.indexOf("-o") + 1];
    const made = files?.[output];
    if (!(made instanceof Uint8Array)) return 1;
    writeFileSync(output, made);
    return 0;
  } catch (error) {
    if (error instanceof clang.Exit) return error.code;
    throw error;
  }
}

void runTool(process.argv.slice(2)).then((status) => (process.exitCode = status));
