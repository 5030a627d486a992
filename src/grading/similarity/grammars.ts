import type { Language } from "../../model/language";

/** The folder of dist/ that holds the parser and its grammars. */
export const grammarFolder = "grammars";
export const parserScript = "tree-sitter.js";
export const parserFile = "tree-sitter.wasm";

/** The C++ grammar reads C too. */
export const grammarFiles: Readonly<Record<Language, string>> = {
  c: "tree-sitter-cpp.wasm",
  cpp: "tree-sitter-cpp.wasm",
  python: "tree-sitter-python.wasm",
  java: "tree-sitter-java.wasm",
  javascript: "tree-sitter-javascript.wasm",
};
