// The page that a student gets. Hidden cases reach it through `describeHidden` alone.
import { t } from "@vscode/l10n";
import { failsExercise, type CaseReport } from "../../model/report";
import { formatGap, formatNumber, formatSeconds, headline } from "../../model/wording";
import { html, staticPage, verdictBadge, type Content, type Markup } from "../../pages/markup";
import { textOf } from "../intake/files";
import { describeHidden, type MarkedCase } from "../marking";
import type { MarkedExercise, MarkedStudent } from "../marking";
import type { Task } from "../assignment";
import { passBadge } from "./badges";

export type Painter = (task: Task, marked: MarkedCase) => Markup | null;

const mostPictures = 3;
/** A larger picture makes a heavy page and shows little. */
const largestPicture = 300;

const style = `
.case { display: grid; grid-template-columns: minmax(0, 22rem) minmax(0, 1fr); gap: 1.5rem;
  align-items: start; margin: 1.25rem 0; break-inside: avoid; }
.case h3 { margin-top: 0; }
h2 { display: flex; gap: 1rem; justify-content: space-between; }
details { margin: 0.5rem 0; }
@media (max-width: 40rem) { .case { grid-template-columns: minmax(0, 1fr); } }`;

/** The smallest failure of each kind; where there is none, one result worth looking at. */
function casesToShow(cases: readonly MarkedCase[]): MarkedCase[] {
  const bySize = cases.toSorted((a, b) => a.report.size - b.report.size);
  const failures = bySize.filter(({ report }) => failsExercise(report));
  const kindOf = ({ report }: MarkedCase): string =>
    report.departure?.mistake?.id ?? report.verdict;
  if (failures.length === 0) return bySize.filter(({ report }) => report.size <= 100).slice(-1);
  return failures
    .filter((one) => failures.find((other) => kindOf(other) === kindOf(one)) === one)
    .slice(0, mostPictures);
}

function caseStory(task: Task, marked: MarkedCase, paint: Painter): Markup {
  const { report } = marked;
  const remarks = [
    ...report.violations.slice(1, 4).map(({ message }) => message),
    ...report.sourceMessages.slice(0, 3).map((m) => `${m.file}:${m.line}: ${m.message}`),
    ...report.notes,
  ].filter((remark) => !report.message.includes(remark));
  const legend =
    report.departure &&
    html`<figcaption class="muted">
      ${t("Orange: your move. Dashed green: the algorithm's.")}
    </figcaption>`;
  const log = failsExercise(report) && report.log.trim();
  return html`<div class="case">
    ${report.size <= largestPicture && html`<figure>${paint(task, marked)}${legend}</figure>`}
    <div>
      <h3>${report.instance} ${verdictBadge(report)}</h3>
      <p>${report.message}</p>
      <ul>
        ${remarks.map((remark) => html`<li>${remark}</li>`)}
      </ul>
      ${
        log &&
        html`<details>
          <summary>${t("What the program printed")}</summary>
          <pre>${log}</pre>
        </details>`
      }
    </div>
  </div>`;
}

function caseTable({ exercise }: Task, reports: readonly CaseReport[]): Markup {
  const number = (text: Content): Markup => html`<td class="number">${text}</td>`;
  const headings = [t("Size"), exercise.problem.objectiveName(), t("Gap"), t("Time")];
  const rows = reports.map((report) => {
    const figures = [
      formatNumber(report.size),
      report.objective !== null && formatNumber(report.objective),
      report.gap !== null && formatGap(report.gap),
      formatSeconds(report.seconds),
    ];
    const cause = failsExercise(report) && report.message;
    return html`<tr>
      <td>${report.instance}</td>
      <td title="${cause}">${verdictBadge(report)}</td>
      ${figures.map(number)}
    </tr>`;
  });
  return html`<table>
    <thead>
      <tr>
        <th>${t("Case")}</th>
        <th>${t("Verdict")}</th>
        ${headings.map((text) => html`<th class="number">${text}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

function outcome(marked: MarkedExercise, paint: Painter): Content {
  const { task, build, cases, obstacle } = marked;
  if (cases.length === 0)
    return html`<p>
      ${obstacle === null ? t("No solver was found for it") : t("Not graded yet")}
    </p>`;
  if (build?.ok === false)
    return html`<p>${verdictBadge(cases[0].report)}</p>
      <pre>${build.log}</pre>`;
  const open = cases.filter(({ hidden }) => !hidden);
  const reports = open.map(({ report }) => report);
  return html`<p>
      ${t("Public cases: {headline}.", { headline: headline(reports) })} ${describeHidden(cases)}
    </p>
    ${casesToShow(open).map((one) => caseStory(task, one, paint))}
    <details>
      <summary>${t("All public cases")}</summary>
      ${caseTable(task, reports)}
    </details>`;
}

function exerciseSection(marked: MarkedExercise, paint: Painter): Markup {
  const { task, solver, score } = marked;
  const source =
    solver &&
    html`<details>
      <summary>${t("What was graded: {file}", { file: solver.path })}</summary>
      <pre>${textOf(solver.files[0])}</pre>
    </details>`;
  return html`<section>
    <h2><span>${task.exercise.title}</span><span>${score} / ${task.exercise.points}</span></h2>
    ${outcome(marked, paint)} ${source}
  </section>`;
}

export function feedbackPage(student: MarkedStudent, course: string, paint: Painter): string {
  const { name, score, maxScore, passed, exercises, notes } = student;
  return staticPage(
    `${name} – ${course}`,
    html`<h1>${name}</h1>
      <p>
        ${course}:
        <strong>${t("{score} of {maxScore} points", { score, maxScore })}</strong>
        ${passBadge(passed)}
      </p>
      <ul>
        ${notes.map((note) => html`<li>${note}</li>`)}
      </ul>
      ${exercises.map((marked) => exerciseSection(marked, paint))}`,
    style,
  );
}
