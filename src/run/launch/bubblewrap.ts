import { spawn, type ChildProcess } from "node:child_process";
import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { release } from "node:os";
import { dirname, join } from "node:path";
import { productPath } from "../../files/locations";
import { firstWorking, programsNamed, type Tool } from "../toolchains/search";

/** Where a sandbox shows the build. */
export const sandboxWork = "/work";

const asRoot = process.getuid?.() === 0;
/** The process limit does not bind root, so root starts the sandbox as this user. */
const nobody = 65534;

/** Not all of /usr, since /usr/src and /usr/local/share are places to keep a course. */
const systemFolders = [
  ...["bin", "sbin", "lib", "lib64", "libexec", "include", "share"].map((name) => `/usr/${name}`),
  ...["bin", "lib", "lib64", "include"].map((name) => `/usr/local/${name}`),
];
const rootFolders = ["/bin", "/sbin", "/lib", "/lib64"];
const settingsOfTools = /^(alternatives|ld\.so\.cache|java.*|crypto-policies)$/;

const within = (path: string, folder: string): boolean => `${path}/`.startsWith(`${folder}/`);

export function findBubblewrap(): Promise<Tool | null> {
  const read = (output: string, path: string): Tool | null =>
    / 0\.[0-4]\./.test(output) ? null : { path, version: output.trim() };
  return firstWorking(programsNamed(["bwrap"]), { args: ["--version"], read }, reachable);
}

/** Before Linux 5.14 the limit counts the user's processes outside the sandbox too. */
export function processLimit(): number {
  const [major, minor] = release().split(".").map(Number);
  return major * 100 + minor >= 514 ? 128 : 4096;
}

/** Whether the user that confined programs run as can get to a path. */
export function reachable(path: string): boolean {
  const open = (part: string): boolean =>
    (statSync(part).mode & 1) !== 0 && (part === "/" || open(dirname(part)));
  return !asRoot || (open(path) && open(realpathSync(path)));
}

/** The parts of the installation that a tool belongs to; never the folder around them. */
export function installationOf(tool: string): string[] {
  const parts = ["bin", "lib", "lib64", "libexec", "include", "conf", "pyvenv.cfg"];
  return [tool, realpathSync(tool)].flatMap((path) => [
    ...parts.map((part) => join(path, "../..", part)),
    path,
  ]);
}

export interface Contents {
  /** The supervisor's executable. */
  readonly supervisor: string;
  /** The build on this machine, and its files, which are copied in. */
  readonly built: string;
  readonly files: readonly string[];
  readonly toolPaths: readonly string[];
  readonly scratchBytes: number;
}

function systemMounts(toolPaths: readonly string[]): string[] {
  const tools = [...new Set(toolPaths)].filter(
    (path) =>
      existsSync(path) &&
      reachable(path) &&
      ![...systemFolders, ...rootFolders].some((folder) => within(path, folder)),
  );
  const settings = readdirSync("/etc").filter((name) => settingsOfTools.test(name));
  const shown = [...systemFolders, ...settings.map((name) => `/etc/${name}`), ...tools];
  // AlgoLab's own installation holds the reference solvers.
  const product = realpathSync(productPath());
  return [
    ...shown.flatMap((path) => ["--ro-bind-try", path, path]),
    ...rootFolders
      .filter(existsSync)
      .flatMap((path) =>
        lstatSync(path).isSymbolicLink()
          ? ["--symlink", readlinkSync(path), path]
          : ["--ro-bind", path, path],
      ),
    ...(shown.some((folder) => within(product, folder))
      ? ["--tmpfs", product, "--remount-ro", product]
      : []),
  ];
}

const devices = [
  ...["null", "zero", "random", "urandom"].flatMap((name) => [
    "--dev-bind",
    `/dev/${name}`,
    `/dev/${name}`,
  ]),
  ...["stdin", "stdout", "stderr"].flatMap((name, number) => [
    "--symlink",
    `/proc/self/fd/${number}`,
    `/dev/${name}`,
  ]),
  ...["--symlink", "/proc/self/fd", "/dev/fd", "--symlink", "/tmp", "/dev/shm"],
];

/** Starts a supervisor in a new sandbox. No folder of this machine is writable in it. */
export function startSandbox(bwrap: Tool, contents: Contents): ChildProcess {
  const { supervisor, built, files, toolPaths, scratchBytes } = contents;
  // Files are handed over open, so the sandbox's user needs no way into their folders.
  const copies = [
    [supervisor, "/supervisor"],
    ...files.map((name) => [join(built, name), `${sandboxWork}/${name}`]),
    ...toolPaths
      .filter((path) => path === process.execPath && !reachable(path))
      .map((path) => [path, path]),
  ];
  // Before 0.7 a tmpfs has no size, and the supervisor's watch on it is the only limit.
  const sized = !/ 0\.[56]\./.test(bwrap.version);
  const descriptors: number[] = [];
  try {
    for (const [source] of copies) descriptors.push(openSync(source, "r"));
    const args = [
      ...["--unshare-all", "--unshare-user", "--die-with-parent", "--new-session", "--as-pid-1"],
      ...["--cap-drop", "ALL", "--hostname", "sandbox", "--proc", "/proc", ...devices],
      ...(sized ? ["--size", String(scratchBytes)] : []),
      ...["--tmpfs", "/tmp", ...systemMounts(toolPaths), "--dir", sandboxWork],
      ...copies.flatMap(([, target], index) => [
        "--perms",
        "0755",
        "--file",
        String(3 + index),
        target,
      ]),
      ...[
        "--remount-ro",
        "/",
        "--chdir",
        "/",
        "/supervisor",
        "sandbox",
        String(processLimit()),
        String(scratchBytes),
      ],
    ];
    const user = asRoot ? { uid: nobody, gid: nobody } : {};
    return spawn(bwrap.path, args, {
      cwd: "/",
      env: {},
      stdio: ["pipe", "pipe", "pipe", ...descriptors],
      ...user,
    });
  } finally {
    descriptors.forEach((descriptor) => closeSync(descriptor));
  }
}
