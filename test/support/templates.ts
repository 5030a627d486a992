import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { languageFiles } from "../../src/model/language";
import { openCatalog } from "../../src/packs/catalog";
import { boilerplateText } from "../../src/packs/material";
import { scratch } from "./scratch";

/** The exercises that are checked against a definition, in the course's order. */
export const firstCourse = [
  ...["nearest-neighbor", "nearest-addition", "two-opt", "three-opt"].map((name) => `tsp/${name}`),
  ...["nf", "nfdh", "ffdh", "bfdh", "blf", "blf-by-area"].map((name) => `packing/${name}`),
  ...["seq", "largest-first", "dsatur", "rlf"].map((name) => `coloring/${name}`),
];

export function builtIn(id) {
  return openCatalog().exercise(id);
}

/** A folder that holds only a solver and its boilerplate. */
export function solverFolder(id, language, source) {
  const { solver, boilerplate } = languageFiles[language];
  return scratch({ [solver]: source, [boilerplate]: boilerplateText(builtIn(id), language) });
}

const strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"];
const commands = {
  c: { build: ["gcc", "-std=c99", ...strict, "solver.c", "-lm"], start: ["./a.out"] },
  cpp: { build: ["g++", "-std=c++17", ...strict, "solver.cpp"], start: ["./a.out"] },
  python: { start: ["python3", "solver.py"] },
  java: {
    build: [
      "javac",
      "-J-XX:TieredStopAtLevel=1",
      "-Xlint:all",
      "-Werror",
      "Lab.java",
      "Solver.java",
    ],
    start: ["java", "-cp", ".", "Solver"],
  },
  javascript: { start: [process.execPath, "solver.js"] },
};

export function execute([file, ...args], cwd, options = {}) {
  const path = file.startsWith("./") ? resolve(cwd, file) : file;
  const env = { ...process.env, ...options.env };
  return spawnSync(path, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28, ...options, env });
}

/** Builds a folder as a student without AlgoLab would, and gives a function that runs it. */
export function standalone(folder, language) {
  const { build, start } = commands[language];
  const built = build && execute(build, folder);
  if (built && (built.status !== 0 || built.stderr !== "")) throw new Error(built.stderr);
  return (input, env = {}) => execute(start, folder, { input, env });
}
