import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

export interface PassRule {
  readonly text: string;
  readonly holds: (passedExercises: ReadonlySet<string>) => boolean;
}
type Test = PassRule["holds"];

/** Reads `nf and nfdh`, `a or (b and c)` or `2 of (a, b, c)`. An id may leave out its track. */
export function readPassRule(text: string, exercises: readonly string[]): PassRule {
  const words = text.toLowerCase().match(/[(),]|[^\s(),]+/g) ?? [];
  let position = 0;

  const take = (word: string): boolean => words[position] === word && ++position > 0;
  const stuck = (): UserError =>
    new UserError(
      position < words.length
        ? t('The pass rule cannot be read at "{word}".', { word: words[position] })
        : t("The pass rule ends too early."),
    );
  const expect = (word: string): void => {
    if (!take(word)) throw stuck();
  };
  const list = (separator: string, item: () => Test): Test[] => {
    const tests = [item()];
    while (take(separator)) tests.push(item());
    return tests;
  };
  const atLeast = (tests: Test[], count = tests.length): Test => {
    return (passed) => tests.filter((test) => test(passed)).length >= count;
  };

  const either = (): Test =>
    atLeast(
      list("or", () => atLeast(list("and", term))),
      1,
    );
  function term(): Test {
    if (position >= words.length) throw stuck();
    if (/^\d+$/.test(words[position]) && words[position + 1] === "of") {
      const count = Number(words[position]);
      position += 2;
      expect("(");
      const tests = list(",", either);
      expect(")");
      if (count <= tests.length) return atLeast(tests, count);
      const numbers = { count, listed: tests.length };
      throw new UserError(t("The pass rule asks for {count} of only {listed}.", numbers));
    }
    if (take("(")) {
      const test = either();
      expect(")");
      return test;
    }
    const word = words[position++];
    const matches = exercises.filter((id) => id === word || id.endsWith(`/${word}`));
    if (matches.length !== 1) {
      throw new UserError(
        t('"{word}" in the pass rule must name exactly one exercise of the pack.', { word }),
      );
    }
    return (passed) => passed.has(matches[0]);
  }

  const holds = either();
  if (position < words.length) throw stuck();
  return { text, holds };
}
