import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeAtomically } from "../../../src/files/write";
import { scratch } from "../../support/scratch";
import { installEditor } from "./install";

export const checkout = resolve(__dirname, "../../..");

/** The built-in extensions that the tests use. The others slow each start, and some go online. */
const builtIns = [
  ...["cpp", "javascript", "json", "markdown-basics", "theme-defaults", "theme-seti"],
  ...["json-language-features", "markdown-language-features", "markdown-math"],
  "ms-vscode.js-debug",
];

const quietSettings = {
  // The server's --disable-telemetry does not reach the built-in extensions.
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "workbench.settings.enableNaturalLanguageSearch": false,
  "workbench.reduceMotion": "on",
  "editor.cursorBlinking": "solid",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "window.dialogStyle": "custom",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "chat.commandCenter.enabled": false,
  "chat.disableAIFeatures": true,
  "json.schemaDownload.enable": false,
  "security.workspace.trust.startupPrompt": "never",
};

/**
 * Starts a clean VS Code on a free loopback port with AlgoLab installed: this checkout, or the
 * package that ALGOLAB_VSIX names.
 */
export async function startServer({ trusted = true, settings = {}, env = {}, flags = [] } = {}) {
  const { node, server } = installEditor();
  const data = scratch();
  const extensions = join(data, "extensions");
  const userData = join(data, "data");
  mkdirSync(extensions);
  // A server reads the settings that name paths from its machine's file alone.
  for (const scope of ["User", "Machine"]) {
    writeAtomically(
      join(userData, scope, "settings.json"),
      JSON.stringify({ ...quietSettings, ...settings }),
    );
  }
  const common = [server, "--accept-server-license-terms", "--disable-telemetry"];
  common.push("--server-data-dir", data, "--user-data-dir", userData);
  const builtInFolder = scratch();
  for (const name of builtIns) {
    symlinkSync(join(server, "../../extensions", name), join(builtInFolder, name));
  }
  common.push("--extensions-dir", extensions, "--builtin-extensions-dir", builtInFolder);
  const homes = { HOME: data, ALGOLAB_HOME: join(data, "algolab") };
  // An empty gallery keeps the editor off the network.
  const environment = { ...process.env, EXTENSIONS_GALLERY: "{}", ...homes, ...env };

  const vsix = process.env.ALGOLAB_VSIX;
  if (vsix) {
    execFileSync(node, [...common, "--install-extension", resolve(vsix)], { env: environment });
  } else {
    symlinkSync(checkout, join(extensions, "algolab.algolab"), "junction");
  }

  const listen = ["--host", "127.0.0.1", "--port", "0", "--without-connection-token"];
  // Should the tests be killed, the server ends by itself five minutes later.
  listen.push("--enable-remote-auto-shutdown");
  const trust = trusted ? ["--disable-workspace-trust"] : [];
  const child = spawn(node, [...common, ...listen, ...trust, ...flags], {
    env: environment,
    detached: true,
  });
  // The server leads a process group, which holds its extension hosts and their engines.
  const stop = () => {
    process.off("exit", stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.on("exit", stop);
  let output = "";
  const port = await new Promise((listening, failed) => {
    const read = (chunk) => {
      output += chunk;
      const bound = /Server bound to \S+:(\d+)/.exec(output);
      if (bound) listening(Number(bound[1]));
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => failed(new Error(`VS Code did not start:\n${output}`)));
  });
  return { port, stop };
}
