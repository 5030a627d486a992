import { createRequire } from "node:module";
import { chromium } from "playwright-core";
import { cachedPackage } from "./npm-cache";
import { findTool } from "./tools";

async function chromiumPath() {
  const installed = ["chromium", "chromium-browser", "google-chrome"].map(findTool).find(Boolean);
  if (installed || process.platform !== "linux") return installed;
  const folder = cachedPackage("@sparticuz/chromium", "141.0.0");
  const packaged = createRequire(`${folder}/`)("@sparticuz/chromium");
  return (packaged.default ?? packaged).executablePath();
}

/** Chromium from PATH; else from npm on Linux, and the installed Chrome elsewhere. */
export async function launchBrowser() {
  const executablePath = await chromiumPath();
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: "chrome" }),
    args: [
      "--disable-gpu",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
    ],
  });
}
