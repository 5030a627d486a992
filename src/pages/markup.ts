import { escapeMarkup } from "../model/escape";
import { currentLocale } from "../model/locale";
import { failsExercise, type CaseReport } from "../model/report";
import { verdictName } from "../model/wording";
import { stylesheet } from "./stylesheet";

/** HTML or SVG that is safe to put into a page as it is. */
export interface Markup {
  readonly markup: string;
}

/** Strings are text and get escaped; false, null and undefined leave nothing. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Only for markup that AlgoLab made, such as `sceneSvg`'s. */
export function raw(markup: string): Markup {
  return { markup };
}

function render(content: Content): string {
  if (content === false || content === null || content === undefined) return "";
  if (typeof content === "object") {
    return "markup" in content ? content.markup : content.map(render).join("");
  }
  return escapeMarkup(String(content));
}

/** A template tag that escapes whatever it is given. Attribute values must be in quotes. */
export function html(literals: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return raw(literals.map((literal, index) => literal + render(contents[index])).join(""));
}

export function verdictBadge(report: Pick<CaseReport, "verdict" | "challenge">): Markup {
  const [tone, sign] =
    report.verdict === "passed"
      ? ["passed", "✓"]
      : failsExercise(report)
        ? ["failed", "✗"]
        : ["muted", "–"];
  return html`<span class="verdict ${tone}">${sign} ${verdictName(report.verdict)}</span>`;
}

/** A whole page with no script, light or dark by the system, and light in print. */
export function staticPage(title: string, body: Content, style = ""): string {
  const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
  return html`<!doctype html>
    <html lang="${currentLocale()}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <title>${title}</title>
        ${raw(`<style>${stylesheet}${style}</style>`)}
      </head>
      <body>
        <main>${body}</main>
      </body>
    </html>`.markup;
}
