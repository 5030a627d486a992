import assert from "node:assert/strict";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { listingOf, viewOf } from "../../src/pages/views";
import { webviewHtml } from "../../src/pages/webview-page";
import { launchBrowser, needsBrowser } from "../support/browser";

const themes = {
  light: ["#ffffff", "#3b3b3b", "#005fb8", "#005fb8"],
  dark: ["#1f1f1f", "#cccccc", "#4daafc", "#0078d4"],
  "high-contrast": ["#000000", "#ffffff", "#21a6ff", "#000000", "#6fc3df"],
  "high-contrast-light": ["#ffffff", "#292929", "#0f4a85", "#0f4a85", "#0f4a85"],
};
export const themeNames = Object.keys(themes);
const variables = [
  "editor-background",
  "editor-foreground",
  "textLink-foreground",
  "button-background",
  "contrastBorder",
];
const allActions = ["run", "stop", "explain", "debug", "hint", "growth", "trace"];

/** Typed arrays become tagged text, as they cross into the page. */
function encode(message) {
  return JSON.stringify(message, (_, value) =>
    ArrayBuffer.isView(value)
      ? {
          typed: value.constructor.name,
          base64: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString("base64"),
        }
      : value,
  );
}

// Text, because the test compiler would add its own functions to code that is sent to the page.
const webviewApi = `
  self.acquireVsCodeApi = () => ({
    postMessage: (message) => toHost(message.bytes ? { ...message, bytes: [...message.bytes] } : message),
    getState: () => JSON.parse(sessionStorage.state ?? "null") ?? undefined,
    setState: (state) => (sessionStorage.state = JSON.stringify(state)),
  });
  self.fromHost = async (text) => {
    const parse = (_, value) => {
      if (!value?.typed) return value;
      const binary = atob(value.base64);
      const bytes = new Uint8Array(binary.length);
      for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
      return new self[value.typed](bytes.buffer);
    };
    const buffers = [];
    const message = JSON.parse(text, (key, value) => {
      const parsed = parse(key, value);
      if (parsed !== value) buffers.push(parsed.buffer);
      return parsed;
    });
    // The receipt comes after the viewer has handled the message, so no test sees the screen before.
    const { port1, port2 } = new MessageChannel();
    postMessage(message, "*", [port2, ...buffers]);
    await new Promise((received) => (port1.onmessage = received));
    port1.close();
  };
  addEventListener("message", ({ ports }) => ports[0]?.postMessage(null));`;

/** The viewer in a page, with this process in the editor's place. Nothing leaves the browser. */
export async function openViewer(
  browser,
  { width = 700, height = 800, theme = "light", ...context } = {},
) {
  const page = await browser.newPage({ viewport: { width, height }, ...context });
  page.setDefaultTimeout(30_000);
  const [sent, errors, runs] = [[], [], new Map()];
  let shown;
  const post = (message) => page.evaluate((text) => self.fromHost(text), encode(message));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.route("**/*", (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    if (name.startsWith("viewer.")) return route.fulfill({ path: resolve("dist", name) });
    return route.fulfill({ contentType: "text/html", body: webviewHtml((file) => `/${file}`) });
  });
  await page.exposeFunction("toHost", async (message) => {
    if (message.kind === "ready") return shown && post(shown);
    if (message.kind !== "request") return void sent.push(message);
    const { id, request } = message;
    const run = runs.get(request.key);
    const view = viewOf(run, run.cases[request.index], request);
    await post({ kind: "view", id, view }).catch(() => {});
  });
  await page.addInitScript(webviewApi);
  await page.goto("http://localhost/");

  const setTheme = (name) =>
    page.evaluate(
      ([kind, entries]) => {
        document.body.dataset.vscodeThemeKind = `vscode-${kind}`;
        for (const [key, value] of entries)
          document.documentElement.style.setProperty(`--vscode-${key}`, value);
      },
      [name, variables.map((key, index) => [key, themes[name][index] ?? ""])],
    );
  await setTheme(theme);
  const show = (screen, actions = allActions) => post((shown = { kind: "show", screen, actions }));
  const listing = (run, key = `run-${runs.size}`) => {
    runs.set(key, run);
    return listingOf(run, key);
  };
  /** Waits for a message to the host that has these fields. */
  const received = async (fields) => {
    const matches = (message) => isDeepStrictEqual(message, { ...message, ...fields });
    for (let tries = 0; tries < 400 && !sent.some(matches); tries++) await setTimeout(50);
    assert.ok(sent.some(matches), `Not among ${JSON.stringify(sent).slice(0, 1000)}`);
    return sent.findLast(matches);
  };
  return {
    page,
    received,
    errors,
    post,
    show,
    listing,
    setTheme,
    showRun: (run, select?) => show({ kind: "run", run: listing(run), select }),
  };
}

export async function painted(page) {
  await page.locator('[data-testid="picture"][data-painted="true"]').first().waitFor();
  await page.locator('[data-painted="false"]').first().waitFor({ state: "detached" });
}

/** How many of the picture's pixels have about this colour. */
export function pixelsOf(page, color) {
  return page
    .locator('[data-testid="picture"] canvas')
    .last()
    .evaluate((canvas, wanted) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (wanted.every((value, channel) => Math.abs(data[at + channel] - value) < 40)) count++;
      }
      return count;
    }, color);
}

/** One browser and one viewer for the enclosing suite. Any error in the page fails its test. */
export function useViewer(options = {}) {
  const viewer = {};
  needsBrowser();
  before(async () => {
    viewer.browser = await launchBrowser();
    Object.assign(
      viewer,
      await openViewer(viewer.browser, { reducedMotion: "reduce", ...options }),
    );
  });
  beforeEach(() =>
    viewer.show({ kind: "picture", title: "Between tests", caption: "", scene: null, error: null }),
  );
  afterEach(() => assert.deepEqual(viewer.errors.splice(0), []));
  after(() => viewer.browser?.close());
  return viewer;
}
