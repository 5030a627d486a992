import { failsExercise } from "../../model/report";
import { verdictName } from "../../model/wording";
import { meanGap } from "../marking";
import type { ExerciseResult, StudentResult } from "../results";

/** A student's result in one exercise, and the case of it that is meant. */
export interface Example {
  readonly student: StudentResult;
  readonly result: ExerciseResult;
  readonly index: number;
}

export interface SharedMistake {
  readonly description: string;
  readonly examples: readonly Example[];
}

export interface Standing {
  readonly figure: number;
  readonly examples: readonly Example[];
}

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): [Key, T[]][] {
  const groups = new Map<Key, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

/** The failing case that explains most: one with a named mistake, else the smallest. */
export function tellingCase({ cases }: ExerciseResult): number | null {
  const failures = [...cases.keys()]
    .filter((index) => failsExercise(cases[index]))
    .sort((a, b) => cases[a].size - cases[b].size);
  return failures.find((index) => cases[index].departure?.mistake) ?? failures.at(0) ?? null;
}

function describeMistake({ result, index }: Example): string {
  const { verdict, departure, violations } = result.cases[index];
  const kind = violations.length > 0 ? `: ${violations[0].kind}` : "";
  return departure?.mistake?.message ?? verdictName(verdict) + kind;
}

/** Each student who failed the exercise counts once. The most common mistake comes first. */
export function sharedMistakes(
  students: readonly StudentResult[],
  column: number,
): SharedMistake[] {
  const examples = students.flatMap((student) => {
    const result = student.exercises[column];
    const index = tellingCase(result);
    return index === null ? [] : [{ student, result, index }];
  });
  const keyOf = (example: Example): string =>
    example.result.cases[example.index].departure?.mistake?.id ?? describeMistake(example);
  return groupBy(examples, keyOf)
    .map(([, examples]) => ({ description: describeMistake(examples[0]), examples }))
    .sort((a, b) => b.examples.length - a.examples.length);
}

/**
 * Ranks those who passed by their mean gap to the best value known or reached in the class, over
 * the cases that all of them finished.
 */
export function standings(
  students: readonly StudentResult[],
  column: number,
  goal: "minimize" | "maximize",
): Standing[] {
  const passing = students
    .map((student) => ({ student, result: student.exercises[column], index: 0 }))
    .filter(({ result }) => result.passed);
  const sign = goal === "minimize" ? 1 : -1;
  const bests = (passing.at(0)?.result.cases ?? []).map(({ best }, index) => {
    const values = passing.flatMap(({ result }) => result.cases[index].objective ?? []);
    if (values.length < passing.length) return null;
    return best ?? sign * Math.min(...values.map((value) => sign * value));
  });
  const figureOf = ({ result }: Example): number =>
    meanGap(
      result.cases.map(({ objective }, index) => {
        const best = bests[index];
        return {
          gap:
            best && objective !== null ? (sign * 100 * (objective - best)) / Math.abs(best) : null,
        };
      }),
    ) ?? 0;
  return groupBy(passing, figureOf)
    .map(([figure, examples]) => ({ figure, examples }))
    .sort((a, b) => a.figure - b.figure);
}
