import { createVSIX } from "@vscode/vsce";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { engines, version } from "../../package.json";
import manifest from "../companion/manifest.json";
import { productPath } from "../files/locations";

/** Writes the VSIX of the WebAssembly clang into a folder, and returns its path. */
export async function packageCompanion(folder: string): Promise<string> {
  const packagePath = resolve(folder, `${manifest.name}-${version}.vsix`);
  const stage = mkdtempSync(join(tmpdir(), "algolab-companion-"));
  const contents = {
    "README.md": "src/companion/README.md",
    "LICENSE.txt": "src/companion/LICENSE.txt",
    "icon.png": "src/extension/media/icon.png",
    clang: "node_modules/@yowasp/clang",
  };
  try {
    for (const [name, source] of Object.entries(contents)) {
      cpSync(productPath(source), join(stage, name), { recursive: true, dereference: true });
    }
    const completed = { ...manifest, version, engines: { vscode: engines.vscode } };
    writeFileSync(join(stage, "package.json"), JSON.stringify(completed, null, 2));
    await createVSIX({
      cwd: stage,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
    });
    return packagePath;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
