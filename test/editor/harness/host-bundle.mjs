import { build } from "esbuild";
import { rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** Turns the host suite into plain JavaScript, which is all that an extension host loads. */
export async function bundleHostSuite(checkout) {
  const folder = resolve(checkout, "out", "host");
  rmSync(folder, { recursive: true, force: true });
  await build({
    absWorkingDir: checkout,
    entryPoints: ["test/editor/host/*.test.ts", "test/editor/host/runner.ts"],
    outdir: folder,
    bundle: true,
    platform: "node",
    packages: "external",
    sourcemap: "inline",
    define: { CHECKOUT: JSON.stringify(checkout) },
  });
  // VS Code runs tests only as part of some extension under development.
  const manifest = { name: "host-suite", publisher: "algolab", version: "0.0.0" };
  const engines = { vscode: "^1.100.0" };
  const entry = { main: "runner.js", extensionKind: ["workspace"] };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, engines, ...entry }));
  return folder;
}
