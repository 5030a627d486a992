import { launchBrowser } from "../../support/browser";
import { patience } from "./until";

/** Opens a folder in a browser window of the server. `prepare` gets the page before it loads. */
export async function openWindow(server, { folder, payload, locale, prepare, scale = 1 } = {}) {
  const browser = await launchBrowser();
  const viewport = { width: 1440, height: 860 };
  const page = await browser.newPage({ viewport, deviceScaleFactor: scale });
  page.setDefaultTimeout(patience);
  // A language pack sets this name; extensions then see it as the display language.
  if (locale) await page.addInitScript((name) => (globalThis._VSCODE_NLS_LANGUAGE = name), locale);
  await prepare?.(page);
  const query = new URLSearchParams(folder ? { folder } : { ew: "true" });
  if (payload) query.set("payload", JSON.stringify(payload));
  await page.goto(`http://localhost:${server.port}/?${query}`, { waitUntil: "commit" });
  return { page, close: () => browser.close() };
}
