import type { Metafile } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { readStored } from "../files/stored";

const packageManifest = z.object({ name: z.string(), version: z.string(), license: z.string() });

function noticeOf(folder: string): string {
  const { name, version, license } = readStored(join(folder, "package.json"), packageManifest);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|third-?party-?notices)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The licences of every package that has code in the bundles, and of those that are copied. */
export function thirdPartyNotices(bundles: readonly Metafile[], copied: readonly string[]): string {
  const folders = bundles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const all = new Set([...folders, ...copied.map((name) => `node_modules/${name}`)]);
  return `${[...all]
    .sort()
    .map(noticeOf)
    .join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
