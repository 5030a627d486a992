// Installs the dependencies when they are missing or stale, so it may itself need none.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stamp = "node_modules/.algolab-lock-digest";
const digest = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
  const npm = process.env.npm_execpath;
  if (npm === undefined) throw new Error("Run this as `npm run setup`.");
  const install = [npm, "ci", "--ignore-scripts", "--include=dev", "--prefer-offline"];
  const { status } = spawnSync(process.execPath, install, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}
