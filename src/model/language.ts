export const languages = ["c", "cpp", "python", "java", "javascript"] as const;
export type Language = (typeof languages)[number];

export interface LanguageFiles {
  readonly name: string;
  /** The one file that the student edits. */
  readonly solver: string;
  readonly boilerplate: string;
  /** The names of the files that a build takes. */
  readonly sources: RegExp;
}

export const languageFiles: Readonly<Record<Language, LanguageFiles>> = {
  c: { name: "C", solver: "solver.c", boilerplate: "lab.h", sources: /\.(c|h|inc)$/i },
  cpp: {
    name: "C++",
    solver: "solver.cpp",
    boilerplate: "lab.h",
    sources: /\.(c|cc|cpp|cxx|h|hh|hpp|inc)$/i,
  },
  python: { name: "Python", solver: "solver.py", boilerplate: "lab.py", sources: /\.py$/ },
  java: { name: "Java", solver: "Solver.java", boilerplate: "Lab.java", sources: /\.java$/ },
  javascript: {
    name: "JavaScript",
    solver: "solver.js",
    boilerplate: "lab.js",
    sources: /\.[cm]?js$/,
  },
};

/** How a solver is built and started: by a language's toolchain, or by commands the user typed. */
export type Recipe =
  | { readonly language: Language }
  | { readonly language: "custom"; readonly build?: string; readonly run: string };
