// The host suite on a desktop VS Code, which `vscode-test` downloads.
import { defineConfig } from "@vscode/test-cli";
import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleHostSuite } from "./test/editor/harness/host-bundle.mjs";

const scratch = () => realpathSync(mkdtempSync(join(tmpdir(), "algolab-")));
await bundleHostSuite(process.cwd());

export default defineConfig({
  files: "out/host/*.test.js",
  workspaceFolder: scratch(),
  launchArgs: ["--disable-workspace-trust", "--user-data-dir", scratch()],
  env: { ALGOLAB_HOME: scratch() },
  mocha: { ui: "bdd", timeout: 120_000 },
});
