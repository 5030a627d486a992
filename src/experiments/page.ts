import { t } from "@vscode/l10n";
import { html, raw, staticPage, type Markup } from "../pages/markup";
import { figuresOf } from "./plots";
import type { ExperimentResults, Row } from "./results";
import { failureNotes, readableTable } from "./tables";

const style = `.figures { grid-template-columns: repeat(auto-fill, minmax(min(440px, 100%), 1fr)); }`;

function tableOf(rows: readonly Row[]): Markup {
  const { cells, alignment } = readableTable(rows);
  const [headings, ...body] = cells;
  const side = (column: number): string => (alignment[column] === "r" ? "number" : "");
  const heading = (text: string, column: number): Markup =>
    html`<th scope="col" class="${side(column)}">${text}</th>`;
  const cell = (text: string, column: number): Markup =>
    html`<td class="${side(column)}">${text}</td>`;
  return html`<div class="scrolls" tabindex="0">
    <table>
      <thead>
        <tr>
          ${headings.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${body.map(
          (line) =>
            html`<tr>
              ${line.map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

function plotsOf(instance: string, rows: readonly Row[]): Markup {
  const figures = figuresOf(rows.filter((row) => row.instance === instance)).map(
    ({ caption, svg }) =>
      html`<figure>
        ${raw(svg)}
        <figcaption>${caption}</figcaption>
      </figure>`,
  );
  return html`<h2>${instance}</h2>
    <div class="figures">${figures}</div>`;
}

/** The table and the plots as one self-contained page. */
export function experimentPage({ title, rows }: ExperimentResults): string {
  const legend = t(
    "Runs for each row: {runs}. The true mean lies within ± of the measured one with 95% confidence. The gap is the mean's distance from the best known value.",
    { runs: rows[0].runs.length },
  );
  const body = html`<h1>${title}</h1>
    <p class="muted">${legend}</p>
    ${tableOf(rows)} ${failureNotes(rows).map((note) => html`<p class="failed">${note}</p>`)}
    ${[...new Set(rows.map(({ instance }) => instance))].map((name) => plotsOf(name, rows))}`;
  return staticPage(title, body, style);
}
