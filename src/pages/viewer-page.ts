import { readFileSync } from "node:fs";
import { productPath } from "../files/locations";
import type { JudgedRun } from "../judge/judged";
import { currentLocale, currentTranslations, type Locale } from "../model/locale";
import type { SavedPage } from "../model/saved-views";
import { raw } from "./markup";
import { fingerprint, savedCase, savedName } from "./saved-case";
import { listingOf } from "./views";
import { assignment, inlineScript, linkedScript, linkedStyle, viewerShell } from "./webview-page";

export interface PageOptions {
  /**
   * How many shapes a case may spend on its replay and the reference. Its answer and its departure
   * are there even with 0.
   */
  readonly budget?: number;
  /**
   * Keeps the script, the style and each case's pictures out of the page. It gets a file name that
   * follows from the contents, writes `text()` there unless it has done so for another page, and
   * gives the file's address as seen from this page.
   */
  readonly share?: (name: string, text: () => string) => string;
  /** A remark under the headline. */
  readonly message?: string;
}

interface Bundle {
  readonly name: string;
  readonly script: string;
  readonly style: string;
}

const bundles = new Map<Locale, Bundle>();

/** The viewer, with those translations whose English text it contains. */
function readBundle(): Bundle {
  const code = readFileSync(productPath("dist", "viewer.js"), "utf8");
  const style = readFileSync(productPath("dist", "viewer.css"), "utf8");
  // The bundler escapes quotes and all that is not ASCII.
  const used = Object.entries(currentTranslations()).filter(([english]) =>
    english.split(/[^ -~]|["'`\\]/).every((part) => code.includes(part)),
  );
  const script = assignment("algolabTranslations", Object.fromEntries(used)) + code;
  return { name: `viewer-${fingerprint(script, style)}`, script, style };
}

/** The viewer as a page that needs no host, and without `share` no other file either. */
export function viewerHtml(run: JudgedRun, options: PageOptions = {}): string {
  const { budget = 40_000, share, message } = options;
  const bundle = bundles.get(currentLocale()) ?? readBundle();
  bundles.set(currentLocale(), bundle);

  const inlined = new Map<string, string>();
  const pieces = run.cases.map((judged) => {
    const name = savedName(run, judged, budget);
    const text = (): string => savedCase(run, judged, budget, name);
    if (!share && !inlined.has(name)) inlined.set(name, text());
    return { name, address: share?.(`case-${name}.js`, text) ?? null };
  });
  const page: SavedPage = { run: listingOf(run, "page", message), pieces };
  const data = assignment("algolabPage", page);
  // No text in the page can contain the page's own digest, and the same run gives the same bytes.
  const nonce = fingerprint(data);
  const style = share
    ? linkedStyle(
        nonce,
        share(`${bundle.name}.css`, () => bundle.style),
      )
    : raw(`<style nonce="${nonce}">${bundle.style}</style>`);
  return viewerShell(run.title, nonce, style, [
    inlineScript(nonce, data + [...inlined.values()].join("")),
    share
      ? linkedScript(
          nonce,
          share(`${bundle.name}.js`, () => bundle.script),
        )
      : inlineScript(nonce, bundle.script),
  ]);
}
