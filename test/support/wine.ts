import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  copyFileSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join, resolve } from "node:path";
import { algolabScript } from "./algolab";
import { scratch } from "./scratch";
import { cachedNode, installOnce, testCache } from "./tool-cache";
import { needsTools } from "./tools";

const mingw = "x86_64-w64-mingw32-gcc";
const prefix = testCache("wine");
const wineEnvironment = {
  PATH: process.env.PATH,
  HOME: prefix,
  WINEPREFIX: prefix,
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  LC_ALL: "C.UTF-8",
};

export const windowsPath = (path) => `Z:${path.replaceAll("/", "\\")}`;

function preparePrefix() {
  for (const args of [
    ["wineboot", "-i"],
    ["winecfg", "-v", "win10"],
  ]) {
    execFileSync("wine", args, { env: wineEnvironment, stdio: "ignore" });
  }
  execFileSync("wineserver", ["-w"], { env: wineEnvironment });
}

/** Answers the requests of test/fixtures/wine/gcc.c. */
function serveCompiler(spool) {
  for (const name of readdirSync(spool).filter((name) => name.endsWith(".request"))) {
    const [folder, tool, ...args] = readFileSync(join(spool, name), "utf8")
      .replaceAll("\\", "/")
      .split("\n");
    const { status, stdout, stderr } = spawnSync(
      mingw.replace("gcc", basename(tool, ".exe")),
      args,
      { cwd: folder.slice(2), input: "" },
    );
    writeFileSync(
      join(spool, name),
      Buffer.concat([Buffer.from(status === 0 ? "0" : "1"), stdout, stderr]),
    );
    renameSync(join(spool, name), join(spool, name.replace("request", "reply")));
  }
}

/**
 * Gives the enclosing suite a Windows laptop: Windows Node under Wine, a user with a Japanese
 * name, and MSYS2's gcc installed but not on PATH.
 */
export function useWindows() {
  needsTools("wine", "wineserver", mingw, "micromamba");
  const spool = scratch();
  const user = join(scratch(), "山田 太郎");
  const compilerFolder = join(prefix, "drive_c", "msys64", "ucrt64", "bin");
  let node, timer;
  before(function () {
    this.timeout(600_000);
    node = join(cachedNode(20, "win-64"), "node.exe");
    installOnce(prefix, preparePrefix);
    for (const folder of [user, compilerFolder]) mkdirSync(folder, { recursive: true });
    execFileSync(mingw, [
      resolve(__dirname, "../fixtures/wine/gcc.c"),
      "-o",
      join(compilerFolder, "gcc.exe"),
    ]);
    copyFileSync(join(compilerFolder, "gcc.exe"), join(compilerFolder, "addr2line.exe"));
    timer = setInterval(() => serveCompiler(spool), 10);
  });
  after(() => {
    clearInterval(timer);
    if (node) spawnSync("wineserver", ["-k"], { env: wineEnvironment });
  });

  /** Windows Node cannot write to a Linux pipe, so its output goes through files. */
  async function algolab(...args) {
    const paths = ["stdout", "stderr"].map((name) => join(scratch(), name));
    const files = paths.map((path) => openSync(path, "w"));
    const env = {
      ...wineEnvironment,
      SPOOL: windowsPath(spool),
      ALGOLAB_HOME: windowsPath(join(user, ".algolab")),
      ALGOLAB_LANG: "en",
      ALGOLAB_DEBUG: "1",
    };
    const child = spawn("wine", [node, windowsPath(algolabScript), ...args], {
      cwd: user,
      env,
      stdio: ["ignore", ...files],
    });
    const [status] = await once(child, "exit");
    files.forEach((file) => closeSync(file));
    const [stdout, stderr] = paths.map((path) => readFileSync(path, "utf8"));
    return {
      status,
      stdout,
      stderr,
      get json() {
        return JSON.parse(stdout || JSON.stringify({ stderr }));
      },
    };
  }
  return { user, algolab, uninstallCompiler: () => rmSync(join(compilerFolder, "gcc.exe")) };
}
