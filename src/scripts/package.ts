// `npm run package`: writes the extension's VSIX and its companion's, into the folder given or here.
import { createVSIX } from "@vscode/vsce";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import * as z from "zod/mini";
import manifest from "../../package.json";
import { writeStored } from "../files/stored";
import { packageCompanion } from "./package-companion";

const packed = z.tuple([z.object({ files: z.array(z.object({ path: z.string() })) })]);

/** The VSIX holds what the npm package holds, so that one list in package.json rules both. */
function shippedFiles(): string[] {
  const npm = process.env.npm_execpath;
  if (npm === undefined) throw new Error("Run this as `npm run package`.");
  const words = [npm, "pack", "--dry-run", "--json", "--ignore-scripts"];
  const listing = execFileSync(process.execPath, words, { encoding: "utf8" });
  return packed.parse(JSON.parse(listing))[0].files.map(({ path }) => path);
}

async function packageExtension(file: string): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), "algolab-vsix-"));
  try {
    for (const path of shippedFiles()) cpSync(path, join(stage, path));
    cpSync("docs/marketplace.md", join(stage, "README.md"));
    const unused = { scripts: undefined, devDependencies: undefined, bin: undefined };
    writeStored(join(stage, "package.json"), { ...manifest, ...unused, files: ["**"] });
    await createVSIX({
      cwd: stage,
      packagePath: file,
      dependencies: false,
      allowMissingRepository: true,
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

async function packageAll(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const extension = resolve(folder, `algolab-${manifest.version}.vsix`);
  await packageExtension(extension);
  for (const file of [extension, await packageCompanion(folder)]) {
    console.log(`${file} (${(statSync(file).size / 2 ** 20).toFixed(1)} MB)`);
  }
}

void packageAll(process.argv.at(2) ?? ".");
