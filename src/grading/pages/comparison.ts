// Two similar solutions side by side.
import { t } from "@vscode/l10n";
import { html, staticPage, type Markup } from "../../pages/markup";
import type { Lines } from "../similarity/fingerprints";
import { passagesOf, type Pair } from "../similarity/pairs";
import type { ComparedWork } from "../similarity/suspects";

const style = `
main { max-width: 90rem; }
.sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0 1rem; }
.sides pre { margin: 0 0 1rem; max-height: none; white-space: pre-wrap; tab-size: 4; }
.sides pre span { display: block; padding-left: 5ch; text-indent: -5ch; }
.sides pre span::before { content: attr(data-line); display: inline-block; width: 5ch;
  text-indent: 0; opacity: 0.6; }
.shared { background: color-mix(in srgb, orange 22%, transparent); font-weight: 600; }`;

const mostPassages = 30;

function listing(text: string, [first, last]: Lines, shared: readonly Lines[] = []): Markup {
  const lines = text
    .split("\n")
    .slice(first - 1, last)
    .map((line, offset) => {
      const number = first + offset;
      const isShared = shared.some(([from, to]) => from <= number && number <= to);
      return html`<span data-line="${number}" class="${isShared && "shared"}">${line}</span>`;
    });
  return html`<pre>${lines}</pre>`;
}

export function comparisonPage({
  works,
  similarity,
  sameWrongAnswers,
}: Pair<ComparedWork>): string {
  const [left, right] = works;
  const passages = passagesOf(left.fingerprints, right.fingerprints).slice(0, mostPassages);
  const title = `${left.student.name} · ${right.student.name}`;
  const names = works.map(
    ({ student, solver }) =>
      html`<p><strong>${student.name}</strong> <span class="muted">${solver.path}</span></p>`,
  );
  const whole = (work: ComparedWork, side: "left" | "right"): Markup =>
    listing(
      work.text.trimEnd(),
      [1, Infinity],
      passages.map((passage) => passage[side]),
    );
  const facts = { exercise: left.task.exercise.title, percent: Math.round(similarity * 100) };
  return staticPage(
    title,
    html`<h1>${title}</h1>
      <p>
        ${t("{exercise}: {percent}% similar, by what is rare in this class. Names, comments, layout and the starter's code are ignored.", facts)}
      </p>
      ${
        sameWrongAnswers.length > 0 &&
        html`<p>
          ${t("Both give the same wrong answer, which hardly anybody else gives, on: {cases}.", { cases: sameWrongAnswers.join(", ") })}
        </p>`
      }
      ${
        passages.length > 0 &&
        html`<h2>${t("Matching passages")}</h2>
          <div class="sides">
            ${names}
            ${passages.map((p) => [listing(left.text, p.left), listing(right.text, p.right)])}
          </div>`
      }
      <h2>${t("Both sources")}</h2>
      <div class="sides">${names} ${whole(left, "left")} ${whole(right, "right")}</div>`,
    style,
  );
}
