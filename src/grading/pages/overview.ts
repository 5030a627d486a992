// index.html: the class at a glance, for the instructor.
import { t } from "@vscode/l10n";
import { failsExercise } from "../../model/report";
import { formatGap, formatNumber, headline, verdictName } from "../../model/wording";
import type { Exercise } from "../../packs/exercise";
import { html, staticPage, type Content, type Markup } from "../../pages/markup";
import type { ExerciseResult, Results, StudentResult } from "../results";
import { sharedMistakes, standings, tellingCase, type Example } from "./statistics";

const style = `
.totals { display: flex; flex-wrap: wrap; gap: 1rem 3rem; margin: 1.5rem 0 0.5rem; }
.totals strong { display: block; font-size: 1.75rem; }
.columns { display: grid; grid-template-columns: 3fr 2fr; gap: 0 2.5rem; align-items: start; }
.columns td, .notes td { vertical-align: top; white-space: normal; }
h3 { display: flex; gap: 1rem; align-items: center; margin-top: 2rem; }
h3 small { font-weight: normal; }
meter { width: 8rem; }
.who { font-size: 0.875em; }
.cases { display: inline-flex; align-items: end; height: 14px; width: 10rem; gap: 1px; margin-left: 0.5rem; vertical-align: middle; }
.cases a { flex: 0 1 8px; height: 14px; background: currentColor; border-radius: 1px; }
.cases a.passed { height: 6px; }
.cases a:hover { outline: 2px solid; }
.score { display: inline-block; min-width: 3.25em; text-decoration: none; }
.class td, th, .who a { white-space: nowrap; }
.columns :is(td, th):last-child { width: 1%; text-align: right; }
@media (max-width: 48rem) { .columns { grid-template-columns: minmax(0, 1fr); } }`;

const namesShown = 4;
const rowsShown = 5;

function address(path: string | null, index?: number): string {
  const place = (path ?? "").split("/").map(encodeURIComponent).join("/");
  return index === undefined ? place : `${place}#case=${index}`;
}

function table(
  kind: string,
  headings: readonly Content[],
  rows: readonly (readonly Content[])[],
): Content {
  const row = (cells: readonly Content[]): Markup =>
    html`<tr>
      ${cells.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<div class="scrolls">
    <table class="${kind}">
      <thead>
        <tr>
          ${headings.map((heading) => html`<th>${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
  </div>`;
}

function who(examples: readonly Example[]): Markup {
  const links = examples
    .slice(0, namesShown)
    .map(({ student, result, index }, position) => [
      position > 0 && ", ",
      html`<a href="${address(result.page, index)}">${student.name}</a>`,
    ]);
  const count = examples.length - namesShown;
  return html`<div class="who">${links} ${count > 0 && t("and {count} more", { count })}</div>`;
}

function figures({ students, passRule }: Results): Markup {
  const figure = (value: Content, label: string): Markup =>
    html`<div><strong>${value}</strong>${label}</div>`;
  const count = (test: (student: StudentResult) => boolean): number => students.filter(test).length;
  const mean = students.reduce((sum, { score }) => sum + score, 0) / students.length;
  const decided = passRule !== null && students.some(({ passed }) => passed !== null);
  return html`<div class="totals">
      ${figure(students.length, t("students"))}
      ${figure(`${formatNumber(mean, 1)} / ${students[0].maxScore}`, t("mean score"))}
      ${figure(
        count(({ score, maxScore }) => score === maxScore),
        t("with full marks"),
      )}
      ${
        decided &&
        figure(
          count(({ passed }) => passed === true),
          t("meet the pass rule"),
        )
      }
    </div>
    ${decided && html`<p class="muted">${t("Pass rule: {rule}", { rule: passRule })}</p>`}`;
}

function attention({ students, notes }: Results): Content {
  const rows = [
    ...notes.map((note) => [t("The class"), note]),
    ...students
      .filter((student) => student.notes.length > 0)
      .map((student) => [
        html`<a href="${address(student.feedback)}">${student.name}</a>`,
        student.notes.map((note) => html`<div>${note}</div>`),
      ]),
  ];
  return (
    rows.length > 0 &&
    html`<h2>${t("To look into")}</h2>
      ${table("notes", [t("Student"), t("Note")], rows)}`
  );
}

function exerciseSection({ students }: Results, exercise: Exercise, column: number): Content {
  const results = students.map(({ exercises }) => exercises[column]);
  const handedIn = results.filter(({ source }) => source !== null).length;
  const passed = results.filter((result) => result.passed).length;
  if (handedIn === 0) return null;
  const mistakes = sharedMistakes(students, column)
    .slice(0, rowsShown)
    .map(({ description, examples }) => [[description, who(examples)], examples.length]);
  const best = standings(students, column, exercise.problem.goal)
    .slice(0, rowsShown - 2)
    .map(({ figure, examples }) => [who(examples), formatGap(figure)]);
  return html`<h3>
      ${exercise.title} <meter max="${students.length}" value="${passed}"></meter>
      <small>${t("{passed} passed, of {handedIn} handed in", { passed, handedIn })}</small>
    </h3>
    <div class="columns">
      ${mistakes.length > 0 ? table("", [t("Most shared mistakes"), t("Students")], mistakes) : html`<p class="muted">${t("No mistakes.")}</p>`}
      ${best.length > 0 && table("", [t("Best results"), t("Mean gap")], best)}
    </div>`;
}

function similarity({ students, similar }: Results): Content {
  const nameOf = (id: string): string => students.find((student) => student.id === id)?.name ?? id;
  const rows = similar.map((pair) => [
    html`<a href="${address(pair.page)}">${pair.students.map(nameOf).join(" · ")}</a>`,
    pair.exercise,
    `${Math.round(pair.similarity * 100)}%`,
    pair.sameWrongAnswers.length || "",
  ]);
  const headings = [t("Students"), t("Exercise"), t("Similarity"), t("Same unusual wrong answers")];
  const [first, rest] = [rows.slice(0, 10), rows.slice(10)];
  return html`<h2>${t("Similar solutions")}</h2>
    <p class="muted">
      ${t("Ranked by what is rare in this class. It is a reason to look, not proof, and changes no grade.")}
    </p>
    ${rows.length === 0 ? html`<p>${t("No pair stands out.")}</p>` : table("", headings, first)}
    ${
      rest.length > 0 &&
      html`<details>
        <summary>${t("and {count} more", { count: rest.length })}</summary>
        ${table("", headings, rest)}
      </details>`
    }`;
}

function resultCell(result: ExerciseResult): Content {
  if (result.source === null) return html`<span class="muted">–</span>`;
  if (result.page === null) return result.cases.length === 0 ? t("Not graded yet") : result.score;
  const marks = result.cases.map((report, index) => {
    const tone = failsExercise(report) ? "failed" : "passed";
    const label = `${report.instance}: ${verdictName(report.verdict)}`;
    return html`<a
      class="${tone}"
      tabindex="-1"
      title="${label}"
      href="${address(result.page, index)}"
    ></a>`;
  });
  const [tone, sign] = result.passed ? ["passed", "✓"] : ["failed", "✗"];
  const href = address(result.page, tellingCase(result) ?? 0);
  return html`<a class="score ${tone}" title="${headline(result.cases)}" href="${href}"
      >${sign} ${result.score}</a
    ><span class="cases">${marks}</span>`;
}

function classTable({ students }: Results, exercises: readonly Exercise[]): Content {
  const shown = [...exercises.keys()].filter((column) =>
    students.some((student) => student.exercises[column].source !== null),
  );
  const rows = students.map((student) => [
    [
      html`<a href="${address(student.feedback)}">${student.name}</a>`,
      student.late && html` <span class="muted">${t("late")}</span>`,
    ],
    html`<strong>${student.score}</strong>
      ${student.passed && html`<span class="passed" title="${t("Course passed")}">✓</span>`}`,
    ...shown.map((column) => resultCell(student.exercises[column])),
  ]);
  const headings = [t("Student"), t("Score"), ...shown.map((column) => exercises[column].id)];
  return html`<h2>${t("Students")}</h2>
    <p class="muted">
      ${t("A name opens the student's feedback. Each bar is a case, tall where it failed, and opens in the viewer.")}
    </p>
    ${table("class", headings, rows)}`;
}

export function overviewPage(
  results: Results,
  exercises: readonly Exercise[],
  downloads: readonly string[],
): string {
  const { title } = results.pack;
  return staticPage(
    title,
    html`<h1>${title}</h1>
      <p>
        ${downloads.map((name, position) => [position > 0 && " · ", html`<a href="${name}">${name}</a>`])}
      </p>
      ${figures(results)} ${attention(results)}
      <h2>${t("Exercises")}</h2>
      ${exercises.map((exercise, column) => exerciseSection(results, exercise, column))}
      ${similarity(results)} ${classTable(results, exercises)}`,
    style,
  );
}
