import { t } from "@vscode/l10n";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import * as z from "zod/mini";
import { writeZip } from "../files/archive";
import { onFile } from "../files/failure";
import { formatField, readStored, storedFormat } from "../files/stored";
import { writeAtomically } from "../files/write";
import { writeCsv } from "../model/csv";
import { UserError } from "../model/user-error";
import { lacksHiddenTargets } from "../packs/cases";
import type { Assignment } from "./assignment";
import type { Intake } from "./intake/submissions";
import type { Conditions, Entrant } from "./jobs";
import type { Roster } from "./lms/roster";
import { markStudent } from "./marking";
import { comparisonPage } from "./pages/comparison";
import { overviewPage } from "./pages/overview";
import { pageFolders, Site } from "./pages/site";
import { recordsFolder } from "./records";
import { resultsFile, studentResult, type Results, type StudentResult } from "./results";
import { gradeRows, worksheetRows } from "./sheets";
import { findSimilar, specimenOf, type Specimen } from "./similarity/suspects";

export interface GradedClass {
  readonly assignment: Assignment;
  readonly conditions: Conditions;
  readonly intake: Intake;
  readonly roster: Roster | null;
  readonly entrants: readonly Entrant[];
}

export interface Published {
  readonly results: Results;
  /** The overview first. */
  readonly files: readonly string[];
}

const overviewFile = "index.html";
const gradesFile = "grades.csv";
const uploadFiles = {
  moodle: "upload-to-moodle.csv",
  canvas: "upload-to-canvas.csv",
  feedback: "upload-to-moodle-feedback.zip",
};

/** Refuses a folder where grading would replace files that it did not write. */
export function claimFolder(out: string): void {
  if (!existsSync(recordsFolder(out))) {
    const ours = [overviewFile, gradesFile, resultsFile, ...pageFolders];
    const file = ours.map((name) => join(out, name)).find((path) => existsSync(path));
    const isEarlierGrading =
      existsSync(join(out, resultsFile)) && existsSync(join(out, gradesFile));
    if (file !== undefined && !isEarlierGrading)
      throw new UserError(t("Grading would replace this. Choose another folder for the results."), {
        file,
      });
  }
  if (existsSync(join(out, resultsFile)))
    readStored(join(out, resultsFile), z.object({ format: formatField }));
  onFile(out, () => mkdirSync(recordsFolder(out), { recursive: true }));
}

function classNotes({ assignment, conditions, intake, roster, entrants }: GradedClass): string[] {
  const unused = assignment.tasks
    .filter((_, column) => entrants.every(({ jobs }) => jobs[column].length === 0))
    .map(({ exercise }) => exercise.id);
  const untargeted = assignment.tasks.map(({ exercise }) => exercise).filter(lacksHiddenTargets);
  const notes = [
    ...intake.strays.map((file) => t("{file} belongs to no student.", { file })),
    entrants.length === 1 &&
      entrants[0].jobs.some((versions) => versions.length > 1) &&
      t(
        'Everything was taken for the work of one student, "{name}". If it is a class, grade the folder or zip that directly holds a folder for each student.',
        { name: entrants[0].name },
      ),
    roster?.worksheet.warning,
    unused.length > 0 &&
      t(
        "Nobody handed in {exercises}, which count towards the maximum. --exercise chooses what is graded.",
        { exercises: unused.join(", ") },
      ),
    assignment.tasks.every(({ batches }) => batches.every(({ hidden }) => !hidden)) &&
      t("This pack has no hidden instances, so stored answers would pass."),
    untargeted.length > 0 &&
      t('The hidden cases of {exercises} have no "targets", so stored answers would pass.', {
        exercises: untargeted.map(({ id }) => id).join(", "),
      }),
    intake.layout === "moodle" &&
      !roster &&
      t("For files to upload to Moodle, download its grading worksheet and add --worksheet FILE."),
    !conditions.isolation &&
      t("The programs ran without a sandbox, so they could have read or changed anything."),
  ];
  return notes.filter((note) => typeof note === "string");
}

/** Moodle hands each file to the participant whose number is in its name. */
function moodleFeedback(
  out: string,
  roster: Roster,
  students: readonly StudentResult[],
): Uint8Array {
  const entries = [...roster.submissionOf].flatMap(([participant, id]) =>
    students
      .filter((student) => student.id === id && student.complete)
      .map(({ feedback }) => ({
        path: `Participant_${participant}_assignsubmission_file_feedback.html`,
        bytes: readFileSync(join(out, feedback)),
      })),
  );
  return writeZip(entries);
}

function writeSheets({ conditions: { out }, roster }: GradedClass, results: Results): string[] {
  const files = new Map<string, string | Uint8Array>([[gradesFile, writeCsv(gradeRows(results))]]);
  if (roster)
    files.set(uploadFiles[roster.worksheet.lms], writeCsv(worksheetRows(roster, results.students)));
  if (roster?.worksheet.lms === "moodle")
    files.set(uploadFiles.feedback, moodleFeedback(out, roster, results.students));
  files.set(resultsFile, `${JSON.stringify(results)}\n`);
  // An upload left from an earlier grading would hold marks that no longer stand.
  for (const name of Object.values(uploadFiles)) rmSync(join(out, name), { force: true });
  for (const [name, content] of files) writeAtomically(join(out, name), content);
  return [...files.keys()];
}

/** Marks each student from the records, and writes every output. */
export async function publish(
  graded: GradedClass,
  signal: AbortSignal | undefined,
  onStudent: (done: number) => void,
): Promise<Published> {
  const { assignment, conditions } = graded;
  const { id, version, title, passRule } = assignment.pack;
  const site = new Site(conditions.out, title);
  const students: StudentResult[] = [];
  const specimens: Specimen[] = [];
  for (const entrant of graded.entrants) {
    await setImmediate();
    signal?.throwIfAborted();
    const marked = markStudent(entrant, assignment, conditions);
    const { feedback, pages } = site.addStudent(marked);
    specimens.push(...marked.exercises.flatMap((exercise) => specimenOf(entrant, exercise)));
    onStudent(students.push(studentResult(marked, feedback, pages)));
  }
  const similar = (await findSimilar(specimens)).map((pair, rank) => ({
    students: [pair.works[0].student.id, pair.works[1].student.id] as const,
    exercise: pair.works[0].task.exercise.id,
    similarity: pair.similarity,
    sameWrongAnswers: pair.sameWrongAnswers,
    page: site.write(`pages/similar/${rank + 1}.html`, comparisonPage(pair)),
  }));
  const results: Results = {
    format: storedFormat,
    pack: { id, version, title },
    passRule: passRule?.text ?? null,
    layout: graded.intake.layout,
    sandboxed: conditions.isolation !== undefined,
    students,
    similar,
    notes: classNotes(graded),
  };
  const sheets = writeSheets(graded, results);
  const exercises = assignment.tasks.map(({ exercise }) => exercise);
  site.write(overviewFile, overviewPage(results, exercises, sheets));
  site.finish();
  return { results, files: [overviewFile, ...sheets].map((name) => join(conditions.out, name)) };
}
