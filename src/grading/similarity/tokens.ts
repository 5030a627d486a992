import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { createRequire } from "node:module";
import { productPath } from "../../files/locations";
import type { Language } from "../../model/language";
import { grammarFiles, grammarFolder, parserFile, parserScript } from "./grammars";

export interface Token {
  /** A keyword, an operator, a number, or a name. */
  readonly text: string;
  readonly isName: boolean;
  /** Counted from 1. */
  readonly line: number;
  /** Which function it stands in, so that the order of functions can be ignored. */
  readonly part: number;
}

export type Tokenize = (source: string, language: Language) => Token[];

/** What can be added, dropped or rewritten without understanding the program. */
const cosmetic = /comment|^preproc_include$|^import_|^type$|^modifiers$|_qualifier$|^storage_class/;
const punctuation = new Set(["", "\n", "{", "}", "(", ")", ";", ",", ":"]);
const functions = /^(function|method)_(definition|declaration)$/;
/** Subtrees that count as one token, whatever they say. */
const opaque: readonly (readonly [RegExp, string])[] = [
  [/^(string|string_literal|template_string|concatenated_string)$/, '""'],
  [
    /^(primitive_type|sized_type_specifier|integral_type|floating_point_type|let|var|const)$/,
    "int",
  ],
];

function tokensUnder(cursor: TreeSitter.TreeCursor, source: string): Token[] {
  const tokens: Token[] = [];
  const kinds = new Map<number, { skip: boolean; opens: boolean; name: boolean; text?: string }>();
  let part = 0;
  for (;;) {
    let kind = kinds.get(cursor.nodeTypeId);
    if (!kind) {
      const type = cursor.nodeType;
      kind = {
        skip: cosmetic.test(type) || punctuation.has(type),
        opens: functions.test(type),
        name: type.endsWith("identifier"),
        text: opaque.find(([pattern]) => pattern.test(type))?.[1],
      };
      kinds.set(cursor.nodeTypeId, kind);
    }
    if (kind.opens) part++;
    if (!kind.skip) {
      if (kind.text === undefined && cursor.gotoFirstChild()) continue;
      const text = kind.text ?? source.slice(cursor.startIndex, cursor.endIndex).trim();
      if (text) tokens.push({ text, isName: kind.name, line: cursor.startPosition.row + 1, part });
    }
    while (!cursor.gotoNextSibling()) if (!cursor.gotoParent()) return tokens;
  }
}

/** A source that the parser cannot get through in this time has no tokens. */
const mostMilliseconds = 2000;

export async function loadTokenizer(languages: Iterable<Language>): Promise<Tokenize> {
  const place = (file: string): string => productPath("dist", grammarFolder, file);
  // The parser's script declares a `require` of its own, so it does not survive being bundled.
  const load: (path: string) => typeof TreeSitter = createRequire(place(parserScript));
  const treeSitter = load(place(parserScript));
  await treeSitter.Parser.init({ locateFile: () => place(parserFile) });
  const parsers = new Map<string, TreeSitter.Parser>();
  for (const file of new Set([...languages].map((language) => grammarFiles[language])))
    parsers.set(
      file,
      new treeSitter.Parser().setLanguage(await treeSitter.Language.load(place(file))),
    );

  return (source, language) => {
    const parser = parsers.get(grammarFiles[language]);
    const deadline = Date.now() + mostMilliseconds;
    parser?.reset();
    const tree = parser?.parse(source, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) return [];
    const cursor = tree.walk();
    const tokens = tokensUnder(cursor, source);
    cursor.delete();
    tree.delete();
    return tokens;
  };
}
