import { existsSync, readFileSync } from "node:fs";
import { machine } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { cachedDebianPackage } from "./tool-cache";
import { findTool, needs } from "./tools";

const isDebian = () =>
  existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

/** Launch options for the browser on PATH, or else for what this system offers, if anything. */
function findBrowser() {
  const installed = ["chromium", "chromium-browser", "google-chrome"].map(findTool).find(Boolean);
  if (installed) return { executablePath: installed };
  if (process.platform !== "linux") return { channel: "chrome" };
  if (!isDebian()) return null;
  const lib = join(cachedDebianPackage("chromium"), "usr", "lib");
  const libraries = join(lib, `${machine()}-linux-gnu`);
  const LD_LIBRARY_PATH = `${libraries}:${join(libraries, "pulseaudio")}`;
  return {
    executablePath: join(lib, "chromium", "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH },
  };
}

export function needsBrowser() {
  needs("Chromium or Chrome on PATH", findBrowser);
}

export function launchBrowser() {
  return chromium.launch({
    ...findBrowser(),
    args: [
      "--disable-gpu",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
    ],
  });
}
