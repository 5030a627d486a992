// Test tools too large to be dependencies, each installed once into the user's cache.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export function testCache(...parts) {
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "algolab-test", ...parts);
}

/** Runs npm in a folder, and throws with its output if it fails. */
export function npm(folder, ...args) {
  const options = { cwd: folder, stdio: "pipe", shell: process.platform === "win32" } as const;
  execFileSync("npm", [...args, "--no-audit", "--no-fund"], options);
}

/** An interrupted installation starts again. */
export function installOnce(root, install) {
  if (existsSync(join(root, "ready"))) return;
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root, { recursive: true });
  install();
  writeFileSync(join(root, "ready"), "");
}

/** The folder of an npm package, installed without its scripts. `prepare` finishes the set-up. */
export function cachedPackage(name, version, prepare: (folder: string) => void) {
  const root = testCache(`${name}-${version}`);
  const folder = join(root, "node_modules", name);
  installOnce(root, () => {
    writeFileSync(join(root, "package.json"), "{}");
    // --force allows a package that asks for another version of Node.
    npm(root, "install", `${name}@${version}`, "--ignore-scripts", "--force", "--prefer-offline");
    prepare(folder);
  });
  return folder;
}

/** The folder of conda-forge's Node, for this machine or for a conda platform such as `win-64`. */
export function cachedNode(major, platform?: string) {
  const root = testCache(`nodejs-${major}-${platform ?? "native"}`);
  const folder = join(root, "prefix");
  installOnce(root, () => {
    const args = ["create", "--yes", "--quiet", "--prefix", folder];
    args.push("--override-channels", "--channel", "conda-forge");
    if (platform) args.push("--platform", platform);
    // A package cache of its own, since two suites may install at the same time.
    const env = { ...process.env, CONDA_PKGS_DIRS: join(root, "packages") };
    execFileSync("micromamba", [...args, `nodejs=${major}`], { env, stdio: "pipe" });
  });
  return folder;
}

/** The folder where a Debian package is unpacked with what it lacks here. This needs no root. */
export function cachedDebianPackage(name) {
  const root = testCache(`debian-${name}`);
  const [lists, archives, folder] = ["lists", "archives", "files"].map((part) => join(root, part));
  installOnce(root, () => {
    for (const path of [lists, archives]) mkdirSync(join(path, "partial"), { recursive: true });
    const options = [`Dir::State::lists=${lists}`, `Dir::Cache=${root}`, "Debug::NoLocking=1"];
    const apt = (...args) =>
      execFileSync("apt-get", ["-qq", ...options.flatMap((option) => ["-o", option]), ...args], {
        stdio: "pipe",
      });
    apt("update");
    apt("install", "--download-only", "--no-install-recommends", name);
    for (const file of readdirSync(archives).filter((file) => file.endsWith(".deb"))) {
      execFileSync("dpkg-deb", ["--extract", join(archives, file), folder]);
    }
  });
  return folder;
}
