import { cpSync } from "node:fs";
import { join } from "node:path";
import {
  grammarFiles,
  grammarFolder,
  parserFile,
  parserScript,
} from "../grading/similarity/grammars";

/** Puts the parser that the similarity check needs, and only its grammars, into `dist`. */
export function copyGrammars(dist: string): void {
  for (const file of new Set([parserScript, parserFile, ...Object.values(grammarFiles)]))
    cpSync(
      join("node_modules", "@vscode", "tree-sitter-wasm", "wasm", file),
      join(dist, grammarFolder, file),
    );
}
