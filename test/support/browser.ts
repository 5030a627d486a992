import { chromium } from "playwright-core";
import { findTool, needs } from "./tools";

const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .map(findTool)
  .find(Boolean);

export function needsBrowser() {
  needs("Chromium or Chrome on PATH", () => executablePath || process.platform !== "linux");
}

/** The browser on PATH, or else the installed Chrome. */
export function launchBrowser() {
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
