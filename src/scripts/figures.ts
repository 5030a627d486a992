// Remakes the handouts' figures. Each exercise's figure.svg is the reference's answer to its
// sample. A handout asks for a picture of another answer with `<!-- NAME.svg: 0 2 1 -->`.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { productPath } from "../files/locations";
import { writeAtomically } from "../files/write";
import { referenceAnswer } from "../judge/reference";
import { setUp } from "../judge/setup";
import { openCatalog } from "../packs/catalog";
import type { Exercise } from "../packs/exercise";
import { handoutFile } from "../packs/material";
import { sceneSvg } from "../pages/svg";
import { readOutput } from "../problems/output";

const request = /<!-- ([\w-]+\.svg): ([\d\s]+) -->/g;

function drawFigures(exercise: Exercise): void {
  const handout = handoutFile(exercise);
  if (handout === null) return;
  const setup = setUp(exercise, exercise.sample());
  const { problem, instance } = setup;
  const answers = new Map([["figure.svg", referenceAnswer(setup).text]]);
  for (const [, name, answer] of readFileSync(handout, "utf8").matchAll(request)) {
    answers.set(name, answer);
  }
  for (const [name, text] of answers) {
    const answer = problem.readAnswer(instance, readOutput(text).numbers);
    // The id is no word of either language, so one figure serves both handouts.
    const svg = sceneSvg(problem.scene(instance, answer, []), { width: 400, title: exercise.id });
    writeAtomically(join(dirname(handout), name), svg);
  }
}

const catalog = openCatalog({ pack: productPath("exercises") });
for (const { id, pack } of catalog.entries) drawFigures(catalog.exercise(id, pack));
