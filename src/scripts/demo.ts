// `npm start`: makes a small lab, runs a right and a faulty solver in it, and opens it in VS Code.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { productPath } from "../files/locations";
import { writeIfAbsent } from "../files/write";
import { readExerciseFolder } from "../lab/folder";
import { scaffold } from "../lab/scaffold";
import { buildSolver, openSolver } from "../judge/solver";
import { languageFiles, type Language } from "../model/language";
import { openCatalog } from "../packs/catalog";
import { solutionText } from "../packs/material";
import { MissingToolchain } from "../run/build";

const lab = productPath("demo-lab");
const demos = [
  { exercise: "tsp/nearest-neighbor", solution: "tsp/nearest-neighbor", about: "A right solver" },
  { exercise: "packing/nfdh", solution: "packing/nf", about: "A solver that forgets to sort" },
];

function prepare({ exercise, solution }: (typeof demos)[number], language: Language): void {
  const catalog = openCatalog();
  const source = solutionText(catalog.exercise(solution, "algolab"), language);
  if (source === null) throw new Error(`${solution} has no model solution in ${language}.`);
  writeIfAbsent(join(lab, exercise, languageFiles[language].solver), source);
  scaffold(catalog.exercise(exercise, "algolab"), join(lab, exercise), language);
}

/** In C where there is a compiler; JavaScript needs nothing installed. */
async function prepareInSomeLanguage(demo: (typeof demos)[number]): Promise<void> {
  prepare(demo, "c");
  try {
    await buildSolver(openSolver(join(lab, demo.exercise)));
  } catch (error) {
    if (!(error instanceof MissingToolchain)) throw error;
    prepare(demo, "javascript");
  }
}

function openEditor(): void {
  const windows = process.platform === "win32";
  const code = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, windows ? "code.cmd" : "code"))
    .find((path) => existsSync(path));
  if (code === undefined) return;
  // A .cmd file needs a shell, so on Windows the program beside it is started directly.
  const program = windows ? join(code, "..", "..", "Code.exe") : code;
  const editor = spawn(program, [`--extensionDevelopmentPath=${productPath()}`, lab], {
    detached: true,
    stdio: "ignore",
  });
  editor.on("error", (error) => console.error(`VS Code did not start: ${error.message}`)).unref();
}

async function runDemos(): Promise<void> {
  for (const demo of demos) {
    const folder = join(lab, demo.exercise);
    if (!existsSync(folder)) await prepareInSomeLanguage(demo);
    const { language } = readExerciseFolder(folder).recipe;
    console.log(`\n${demo.about}: ${relative(".", folder)} (${language})\n`);
    const page = join(lab, `${demo.exercise.replace("/", "-")}.html`);
    const command = [productPath("dist", "algolab.js"), "run", folder, "--html", page];
    const { status } = spawnSync(process.execPath, command, { stdio: ["ignore", 1, 1] });
    if (status !== 0 && status !== 1) process.exit(status ?? 2);
  }
  openEditor();
}

void runDemos();
