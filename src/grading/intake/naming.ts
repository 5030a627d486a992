/** An exercise as a student's files may refer to it. */
export interface Named {
  readonly id: string;
  readonly track: string;
  /** In English, whatever language the grades are written in. */
  readonly title: string;
}

const spellings: Readonly<Partial<Record<string, string>>> = {
  neighbour: "neighbor",
  colouring: "coloring",
  two: "2",
  three: "3",
};

/** `nearest`, `neighbor`, `2` for `NearestNeighbour(2)`. */
function wordsOf(text: string): string[] {
  const words = text.normalize("NFKC").match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\P{L}A-Za-z]+/gu);
  const spelled = new RegExp(Object.keys(spellings).join("|"), "g");
  return (words ?? []).map((word) =>
    word.toLowerCase().replace(spelled, (found) => spellings[found] ?? found),
  );
}

/** Whether some words in a row spell `wanted`, so that `nfdh` does not name `nf`. */
function spells(words: readonly string[], wanted: string): boolean {
  return words.some((_, first) => {
    let run = "";
    for (let next = first; next < words.length && run.length < wanted.length; next++)
      run += words[next];
    return run === wanted;
  });
}

/** Those whose key is found, less each whose key is only a part of another found key. */
function longestMatches(
  exercises: readonly Named[],
  key: (exercise: Named) => string,
  isFound: (key: string) => boolean,
): Named[] {
  const found = exercises.filter((exercise) => key(exercise) !== "" && isFound(key(exercise)));
  const isPart = (part: string): boolean =>
    found.some((other) => key(other) !== part && key(other).includes(part));
  return found.filter((exercise) => !isPart(key(exercise)));
}

/** The exercises that the name of a file or folder mentions. */
export function exercisesNamedBy(name: string, exercises: readonly Named[]): Named[] {
  const words = wordsOf(name);
  const key = ({ id }: Named): string => wordsOf(id.slice(id.indexOf("/") + 1)).join("");
  const byId = longestMatches(exercises, key, (wanted) => spells(words, wanted));
  // A title must be the whole name, since one title is often the beginning of another.
  const isTitle = ({ title }: Named): boolean =>
    words.length > 0 && wordsOf(title.replace(/\(.*\)/, "")).join("") === words.join("");
  return byId.length > 0 ? byId : exercises.filter(isTitle);
}

/** The exercises whose id or title stands in a source's first lines, where the starter puts it. */
export function exercisesTitledIn(source: string, exercises: readonly Named[]): Named[] {
  const head = source.split("\n", 3).join("\n");
  const isThere = (text: string): boolean => head.includes(text);
  const byId = longestMatches(exercises, ({ id }) => id, isThere);
  return byId.length > 0 ? byId : longestMatches(exercises, ({ title }) => title, isThere);
}

/** Of several exercises of one name, those whose track the path mentions too. */
export function inTracksOf(path: string, exercises: readonly Named[]): readonly Named[] {
  const words = wordsOf(path);
  const within = exercises.filter(({ track }) => spells(words, wordsOf(track).join("")));
  return within.length > 0 ? within : exercises;
}
