import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { asUserError } from "../../files/failure";
import { digestOf, filesUnder } from "../../files/tree";
import { writeAtomically } from "../../files/write";
import { amended } from "../../judge/execution";
import type { JudgedCase } from "../../judge/judged";
import { judgedRun } from "../../judge/run";
import { raw, type Markup } from "../../pages/markup";
import { sceneSvg } from "../../pages/svg";
import { viewerHtml } from "../../pages/viewer-page";
import { verdictScene } from "../../pages/views";
import type { Task } from "../assignment";
import type { Student } from "../intake/submissions";
import type { MarkedCase, MarkedExercise, MarkedStudent } from "../marking";
import { answerDigest } from "../similarity/suspects";
import { feedbackPage } from "./feedback";

/** The folders of the results that hold only pages, all made again from the records. */
export const pageFolders = ["feedback", "pages"];

/** Shapes for each case: whole replays of paper-sized cases, and the departure of any. */
const replayBudget = 4000;

/** A name that every file system takes, whatever the student is called. */
function fileStem({ id, name }: Student): string {
  const wanted = id === name ? id : `${name} ${id}`;
  const safe = Array.from(wanted.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, "-").replace(/^-|-$/g, ""));
  const stem = safe.slice(0, 40).join("");
  return /^(con|prn|aux|nul|com\d|lpt\d|)$/i.test(stem) ? `student-${stem}` : stem;
}

/** A record keeps only the first violations, and a picture shows them all. */
function withAllViolations({ exercise }: Task, judged: JudgedCase): JudgedCase {
  const { report, instance, attempt } = judged;
  if (report.violationCount === report.violations.length) return judged;
  return amended(judged, {
    violations: exercise.problem.check(instance, attempt.answer).violations,
  });
}

/** An answer that cannot be drawn costs its own picture, and not the grades of the class. */
function drawn<T>(draw: () => T): T | null {
  try {
    return draw();
  } catch (error) {
    if (asUserError(error)?.place.file !== undefined) throw error;
    return null;
  }
}

/** Writes the pages of one grading. Most of a class gives the same answers, so each is drawn once. */
export class Site {
  private readonly written = new Set<string>();
  private readonly stems = new Set<string>();
  private readonly pictures = new Map<string, Markup>();

  constructor(
    private readonly out: string,
    private readonly course: string,
  ) {}

  write(path: string, text: string): string {
    writeAtomically(join(this.out, path), text);
    this.written.add(path);
    return path;
  }

  /** The student's feedback, and a viewer for the instructor on each exercise. */
  addStudent(student: MarkedStudent): { feedback: string; pages: (string | null)[] } {
    let stem = fileStem(student);
    if (this.stems.has(stem.toLowerCase())) stem += `-${digestOf(student.id).slice(0, 6)}`;
    this.stems.add(stem.toLowerCase());
    const page = feedbackPage(student, this.course, (task, marked) =>
      drawn(() => this.picture(task, marked)),
    );
    return {
      feedback: this.write(`feedback/${stem}.html`, page),
      pages: student.exercises.map((marked) => {
        if (marked.cases.length === 0) return null;
        const path = `pages/${stem}.${marked.task.exercise.id.replace("/", ".")}.html`;
        return drawn(() => this.write(path, this.viewer(student, marked)));
      }),
    };
  }

  /** Removes the pages of an earlier grading that this one has no use for. */
  finish(): void {
    for (const folder of pageFolders)
      for (const name of filesUnder(join(this.out, folder)))
        if (/\.(html|js|css)$/.test(name) && !this.written.has(`${folder}/${name}`))
          rmSync(join(this.out, folder, name));
  }

  private picture(task: Task, marked: MarkedCase): Markup {
    const { report, attempt } = marked;
    const key = digestOf(
      task.exercise.id,
      answerDigest(marked),
      report.message,
      JSON.stringify(attempt.reported),
    );
    let picture = this.pictures.get(key);
    if (!picture) {
      const scene = verdictScene(task.exercise, withAllViolations(task, marked));
      picture = raw(sceneSvg(scene, { width: 440, height: 360, title: report.message }));
      this.pictures.set(key, picture);
    }
    return picture;
  }

  private viewer({ name }: Student, { task, build, cases }: MarkedExercise): string {
    const subject = { ...task.exercise, title: `${name}: ${task.exercise.title}` };
    const run = judgedRun(
      subject,
      build,
      cases.map((marked) => withAllViolations(task, marked)),
    );
    return viewerHtml(run, {
      budget: replayBudget,
      share: (file, text) => {
        const path = `pages/shared/${file}`;
        if (!this.written.has(path) && !existsSync(join(this.out, path))) this.write(path, text());
        this.written.add(path);
        return `shared/${file}`;
      },
    });
  }
}
