import { randomUUID } from "node:crypto";
import { currentLocale, currentTranslations } from "../model/locale";
import { html, raw, type Content, type Markup } from "./markup";

/** `</script>` and `<!--` in a user's text must not end the element. */
export function assignment(name: string, value: unknown): string {
  return `self.${name}=${JSON.stringify(value).replaceAll("<", "\\u003c")};\n`;
}

export function inlineScript(nonce: string, text: string): Markup {
  return raw(`<script nonce="${nonce}">${text}</script>`);
}

export function linkedScript(nonce: string, address: string): Markup {
  return html`<script nonce="${nonce}" src="${address}"></script>`;
}

export function linkedStyle(nonce: string, address: string): Markup {
  return html`<link rel="stylesheet" nonce="${nonce}" href="${address}" />`;
}

/** The page around the viewer. It loads nothing but what carries the nonce. */
export function viewerShell(title: string, nonce: string, style: Markup, scripts: Content): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return html`<!doctype html>
    <html lang="${currentLocale()}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <title>${title}</title>
        ${style}
      </head>
      <body>
        <div id="viewer"></div>
        ${scripts}
      </body>
    </html>`.markup;
}

/** `address` turns the name of a file in dist/ into one that the webview may load. */
export function webviewHtml(address: (name: string) => string): string {
  const nonce = randomUUID();
  return viewerShell("AlgoLab", nonce, linkedStyle(nonce, address("viewer.css")), [
    inlineScript(nonce, assignment("algolabTranslations", currentTranslations())),
    linkedScript(nonce, address("viewer.js")),
  ]);
}
