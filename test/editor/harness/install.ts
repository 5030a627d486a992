import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { needsBrowser } from "../../support/browser";
import { cachedNode, cachedPackage, npm } from "../../support/tool-cache";
import { findTool, needs, needsTools } from "../../support/tools";

const named = { oldest: "4.100.3", newest: "4.139.1" };
const wanted = process.env.ALGOLAB_CODE_SERVER ?? "oldest";
const version = named[wanted] ?? wanted;
/** VS Code left Node 20 after 1.100. */
const needsNewerNode = version !== named.oldest;

/** Skips the enclosing suite where the editor cannot run. */
export function needsEditor() {
  needs("Linux, where code-server runs", () => process.platform === "linux");
  needsBrowser();
  needsTools("gcc");
  if (needsNewerNode) needsTools("micromamba");
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(target, path);
}

function complete(editor, nodeFolder) {
  for (const folder of [editor, join(editor, "extensions")]) {
    npm(folder, "install", "--omit=dev", "--ignore-scripts", "--prefer-offline");
  }
  link("node_modules", join(editor, "node_modules.asar"));
  const toolchain = nodeFolder && {
    npm_config_nodedir: nodeFolder,
    // conda-forge keeps libuv's headers beside Node's, not among them.
    CPATH: join(nodeFolder, "include"),
    PATH: join(nodeFolder, "bin") + delimiter + process.env.PATH,
  };
  execFileSync("npm", ["rebuild", "@vscode/spdlog", "native-watchdog", "@vscode/native-watchdog"], {
    cwd: editor,
    env: { ...process.env, ...toolchain },
    stdio: "pipe",
  });
  const ripgrep = findTool("rg");
  if (ripgrep) link(ripgrep, join(editor, "node_modules", "@vscode", "ripgrep", "bin", "rg"));
}

/**
 * Installs the VS Code that the npm package code-server holds, once. ALGOLAB_CODE_SERVER is
 * `oldest`, `newest` or a version of that package.
 */
export function installEditor() {
  const nodeFolder = needsNewerNode ? cachedNode(24) : null;
  const editorIn = (folder) => join(folder, "lib", "vscode");
  const folder = cachedPackage("code-server", version, (at) => complete(editorIn(at), nodeFolder));
  return {
    node: nodeFolder ? join(nodeFolder, "bin", "node") : process.execPath,
    server: join(editorIn(folder), "out", "server-main.js"),
  };
}
