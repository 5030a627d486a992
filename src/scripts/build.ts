// Bundles each NAME.entry.ts of src/ and webview/ into dist/NAME.js.
import { context, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { chmodSync, cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { copyGrammars } from "./grammars";
import { thirdPartyNotices } from "./notices";
import { writeSchemas } from "./schemas";

const watching = process.argv.includes("--watch");

/** jsonc-parser fills tables for its formatter as it loads, unless it is known that they can go. */
const withoutUnusedTables: Plugin = {
  name: "without-unused-tables",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/string-intern$/ }, ({ resolveDir, path }) => ({
      path: join(resolveDir, `${path}.js`),
      sideEffects: false,
    })),
};

function entryPoints(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.entry\.tsx?$/.test(path))
    .map((path): [string, string] => [basename(path).split(".")[0], join(folder, path)]);
  return Object.fromEntries(entries);
}

async function bundle(options: BuildOptions): Promise<Metafile[]> {
  const bundler = await context({
    bundle: true,
    outdir: "dist",
    minify: !watching,
    sourcemap: watching,
    logLevel: watching ? "info" : "warning",
    ...options,
    metafile: true,
  });
  if (watching) return bundler.watch().then(() => []);
  const { metafile } = await bundler.rebuild().finally(() => bundler.dispose());
  return [metafile];
}

async function build(): Promise<void> {
  cpSync("src/l10n", "dist/l10n", { recursive: true });
  cpSync("src/run/runtime", "dist/runtime", { recursive: true });
  copyGrammars("dist");
  writeSchemas("dist/schemas");
  const bundles = await Promise.all([
    bundle({
      entryPoints: entryPoints("src"),
      platform: "node",
      target: "node20",
      mainFields: ["module", "main"],
      external: ["vscode"],
      // Code that starts from kept bytecode has no `import()`.
      supported: { "dynamic-import": false },
      plugins: [withoutUnusedTables],
    }),
    bundle({
      entryPoints: entryPoints("webview"),
      platform: "browser",
      target: "es2022",
      loader: { ".ttf": "dataurl", ".svg": "text" },
    }),
  ]);
  if (watching) return;
  if (existsSync("dist/algolab.js")) chmodSync("dist/algolab.js", 0o755);
  const notices = thirdPartyNotices(bundles.flat(), ["@vscode/tree-sitter-wasm"]);
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices);
}

void build();
