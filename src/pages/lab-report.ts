import { t } from "@vscode/l10n";
import type { JudgedCase, JudgedRun } from "../judge/judged";
import { failsExercise } from "../model/report";
import { formatGap, formatNumber, formatSeconds, headline } from "../model/wording";
import { html, raw, staticPage, verdictBadge, type Markup } from "./markup";
import { sceneSvg } from "./svg";
import { verdictScene } from "./views";

export interface ReportedExercise {
  readonly run: JudgedRun;
  /** As it is shown: "C". */
  readonly language: string;
  readonly sources: readonly { readonly path: string; readonly text: string }[];
  /** Of the run, in milliseconds since 1970. */
  readonly time: number;
}

const mostPictures = 6;
const style = `
section + section { break-before: page; }
.signature { display: flex; gap: 2em; margin-top: 1.5em; }
.signature span { flex: 1; border-bottom: 1px solid var(--muted); color: var(--muted); }
/* The editor can neither print nor save what is typed here. */
[data-vscode-theme-kind] .signature span { -webkit-user-modify: read-only; }
`;

/** Local time, in a form that reads the same in every language. */
function formatTime(time: number): string {
  const local = new Date(time - 60_000 * new Date(time).getTimezoneOffset());
  return local.toISOString().slice(0, 16).replace("T", " ");
}

function resultsTable({ problem, report }: JudgedRun): Markup {
  const numbers = (cells: readonly string[]): Markup[] =>
    cells.map((cell) => html`<td class="number">${cell}</td>`);
  const rows = report.cases.map((row) => {
    const values = [row.size, row.objective, row.best].map((value) =>
      value === null ? "" : formatNumber(value),
    );
    return html`<tr>
      <th scope="row">${row.instance}</th>
      <td>${verdictBadge(row)}</td>
      ${numbers([...values, row.gap === null ? "" : formatGap(row.gap), formatSeconds(row.seconds)])}
    </tr>`;
  });
  const headings = [t("Size"), problem.objectiveName(), t("Best known"), t("Gap"), t("Time")];
  return html`<div class="scrolls" tabindex="0">
    <table>
      <thead>
        <tr>
          <th>${t("Case")}</th>
          <th>${t("Verdict")}</th>
          ${headings.map((heading) => html`<th class="number">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

/** The smallest failure, and an even spread from the smallest case to the largest. */
function pictured(cases: readonly JudgedCase[]): JudgedCase[] {
  const bySize = cases.toSorted((a, b) => a.report.size - b.report.size);
  const failure = bySize.find(({ report }) => failsExercise(report));
  const answered = bySize.filter(
    (judged) => judged !== failure && judged.attempt.answer.length > 0,
  );
  const count = Math.min(answered.length, mostPictures - (failure ? 1 : 0));
  const spread = Array.from({ length: count }, (_, index) => {
    return answered[Math.round((index * (answered.length - 1)) / Math.max(1, count - 1))];
  });
  return failure ? [failure, ...spread] : spread;
}

function section({ run, language, sources, time }: ReportedExercise): Markup {
  const figures = pictured(run.cases).map((judged) => {
    const { instance: title, size, message } = judged.report;
    return html`<figure>
      ${raw(sceneSvg(verdictScene(run, judged), { width: 420, height: 380, title }))}
      <figcaption>
        <b>${title}</b> (${run.problem.describeSize(size)}) ${verdictBadge(judged.report)}<br />${message}
      </figcaption>
    </figure>`;
  });
  const listings = sources.map(
    ({ path, text }) =>
      html`<h3>${path}</h3>
        <pre>${text}</pre>`,
  );
  return html`<section>
    <h2>${run.title}</h2>
    <p>
      <b class="${run.report.passed ? "passed" : "failed"}">${headline(run.report.cases)}</b>
      <span class="muted">· ${run.report.exercise} · ${language} · ${formatTime(time)}</span>
    </p>
    ${resultsTable(run)}
    <div class="figures">${figures}</div>
    ${listings}
  </section>`;
}

/** One self-contained page to print or hand in: each exercise's results, pictures and source. */
export function labReportHtml(exercises: readonly ReportedExercise[]): string {
  const title = t("Lab report");
  const body = html`<h1>${title}</h1>
    <p class="signature">
      <span contenteditable="plaintext-only">${t("Name:")}&nbsp;</span
      ><span contenteditable="plaintext-only">${t("Student ID:")}&nbsp;</span>
    </p>
    ${exercises.map(section)}`;
  return staticPage(title, body, style);
}
