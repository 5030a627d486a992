import type { Language } from "../../model/language";
import { fingerprint } from "../../pages/saved-case";
import type { Task } from "../assignment";
import { textOf } from "../intake/files";
import type { Solver } from "../intake/sources";
import type { Student } from "../intake/submissions";
import type { MarkedCase, MarkedExercise } from "../marking";
import { fingerprintsOf } from "./fingerprints";
import { leastSimilarity, similarPairs, type Pair, type Work } from "./pairs";
import { loadTokenizer } from "./tokens";

/** What is kept of a marked exercise until the whole class can be compared. */
export interface Specimen extends Pick<Work, "wrongAnswers"> {
  readonly student: Student;
  readonly task: Task;
  readonly solver: Solver;
}

export interface ComparedWork extends Specimen, Work {
  /** All its files, one after another. */
  readonly text: string;
}

/** Beyond this a source is data, such as stored answers. */
const mostCharacters = 100_000;
/** With fewer of their own, a student has handed in the starter, whose answers all share. */
const leastOwnFingerprints = 5;

export function answerDigest({ report, attempt: { answer }, hidden }: MarkedCase): string {
  return fingerprint(String(hidden), report.instance, answer);
}

/** An answer that is all one number was never filled in, which is anything but unusual. */
function isTelling({ report, attempt: { answer } }: MarkedCase): boolean {
  const wrong = ["infeasible", "not-the-algorithm", "below-target"].includes(report.verdict);
  return wrong && answer.some((value) => value !== answer[0]);
}

export function specimenOf(student: Student, { task, solver, cases }: MarkedExercise): Specimen[] {
  // Honest students share a well-known mistake, also on the cases where it goes unnamed.
  const wellKnown = cases.some(({ report }) => report.departure?.mistake);
  const wrong = (wellKnown ? [] : cases)
    .filter(isTelling)
    .map((one) => [answerDigest(one), one.report.instance] as const);
  return solver ? [{ student, task, solver, wrongAnswers: new Map(wrong) }] : [];
}

/** The pairs worth a look, of each exercise at most as many as there are solutions, or 20. */
export async function findSimilar(specimens: readonly Specimen[]): Promise<Pair<ComparedWork>[]> {
  if (specimens.length < 2) return [];
  const tokenize = await loadTokenizer(specimens.map(({ solver }) => solver.language));
  const pairs = [...new Set(specimens.map(({ task }) => task))].flatMap((task) => {
    const handedIn = specimens.filter((specimen) => specimen.task === task);
    const givenIn = (language: Language): number[] => {
      const given = task.given.get(language);
      const texts = given ? [given.starter, given.boilerplate.bytes] : [];
      return texts.flatMap((text) => [...fingerprintsOf(tokenize(text, language)).keys()]);
    };
    const given = new Set([...new Set(handedIn.map((s) => s.solver.language))].flatMap(givenIn));
    const works = handedIn
      .map((specimen) => {
        const text = specimen.solver.files.map(textOf).join("\n").slice(0, mostCharacters);
        const all = fingerprintsOf(tokenize(text, specimen.solver.language));
        const fingerprints = new Map([...all].filter(([hash]) => !given.has(hash)));
        return { ...specimen, text, fingerprints };
      })
      .filter(({ fingerprints }) => fingerprints.size >= leastOwnFingerprints);
    return similarPairs(works, leastSimilarity).slice(0, Math.max(works.length, 20));
  });
  return pairs.sort((a, b) => b.similarity - a.similarity);
}
