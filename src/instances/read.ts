import { t } from "@vscode/l10n";
import { basename } from "node:path";
import { decodeText, gunzip, readBytes } from "../files/decode";
import type { Instance, Problem } from "../model/problem";
import { inFile, UserError } from "../model/user-error";
import { isColoring } from "../problems/coloring/instance";
import { isPacking } from "../problems/packing/instance";
import { plainCharacters, plainFields } from "../problems/plain-text";
import { problems } from "../problems/registry";
import { Rows } from "../problems/rows";
import { readBinaryDimacs } from "./formats/dimacs";
import type { FormatReading } from "./formats/reading";
import { readAnyFormat } from "./formats/any-format";
import { recognize, type Benchmark } from "./known";

export interface NamedInstance {
  readonly name: string;
  readonly instance: Instance;
  /** The optimum or the best known value. */
  readonly best: number | null;
  /** What the reader changed or dropped. */
  readonly notes: string[];
}

export interface ReadInstance extends NamedInstance {
  readonly format: string;
  readonly benchmark: Benchmark | null;
}

export interface ReadOptions {
  /** A file of any other problem is refused. */
  readonly problem?: Problem;
  /** Settles how a file of bare numbers is arranged. */
  readonly layout?: string;
}

export function instanceName(path: string): string {
  const name = basename(path);
  return name.replace(/(\.col\.b|\.[a-z][a-z\d]*)?(\.gz)?$/i, "") || name;
}

/** Takes out the lines `best V` and `problem ID`, which any text format may have. */
function takeRemarks(given: string): { text: string; best: number | null; problem?: string } {
  let best = null;
  let problem;
  const remark =
    /^[ \t"]*(?:best[ \t",;]+[-+.\d].*|problem[ \t",;]+(tsp|packing|coloring)[ \t",;]*)$/gim;
  const text = given.replace(remark, (line: string, named?: string) => {
    if (named !== undefined) {
      problem = named.toLowerCase();
      return "";
    }
    const rows = new Rows(plainFields(line));
    if (!rows.next() || rows.numbers.length !== 1 || rows.stray !== "") return line;
    best = rows.numbers.values[0];
    return "";
  });
  return { text, best, problem };
}

/** Small graphs share their counts with a benchmark by chance, so only DIMACS files are matched. */
const fewestDistinctiveVertices = 100;

function named(
  name: string,
  { instance, notes, doubts = [], format, scale = 1 }: FormatReading,
  stated: number | null,
  { problem }: ReadOptions,
): ReadInstance {
  if (problem && problem.id !== instance.problem) {
    const holes = { found: instance.problem, wanted: problem.id };
    throw new UserError(t("This is an instance of {found}, but {wanted} is needed here.", holes));
  }
  const byChance =
    isColoring(instance) && format !== "DIMACS" && instance.size < fewestDistinctiveVertices;
  const benchmark = byChance ? null : recognize(instance);
  const scaled = stated === null || scale === 1 ? stated : Math.round(stated * scale);
  return {
    name,
    instance,
    best: scaled ?? benchmark?.best ?? null,
    notes: [...notes, ...(benchmark ? [] : doubts)],
    format,
    benchmark,
  };
}

export function readInstanceText(
  name: string,
  given: string,
  options: ReadOptions = {},
): ReadInstance {
  const { problem, layout } = options;
  if (problem && !problems.includes(problem)) {
    const { text, best } = takeRemarks(given.replace(/\r\n?/g, "\n"));
    const instance = problem.readInput(text);
    return { name, instance, best, notes: [], format: problem.id, benchmark: null };
  }
  const stated = takeRemarks(plainCharacters(given));
  const reading = readAnyFormat(stated.text, stated.problem ?? problem?.id, layout);
  return named(name, reading, stated.best, options);
}

/** `path` names the instance and any error; nothing is read from it. */
export function readInstanceBytes(
  path: string,
  packed: Uint8Array,
  options: ReadOptions = {},
): ReadInstance {
  return inFile(path, () => {
    const name = instanceName(path);
    const bytes = gunzip(packed);
    const binary = readBinaryDimacs(bytes);
    return binary
      ? named(name, { ...binary, format: "DIMACS" }, null, options)
      : readInstanceText(name, decodeText(bytes), options);
  });
}

export function readInstanceFile(path: string, options: ReadOptions = {}): ReadInstance {
  return readInstanceBytes(path, readBytes(path), options);
}

/** `n W` and `n m` look alike, and only the count of rows tells them apart. */
function needsItsProblemStated(instance: Instance): boolean {
  if (isPacking(instance)) return instance.width === instance.size;
  return isColoring(instance) && !instance.points && instance.edges.length === 2 * instance.size;
}

/** The solver's input, followed by what only a file keeps. */
export function writeInstanceText(
  problem: Problem,
  instance: Instance,
  best: number | null,
): string {
  const points = isColoring(instance) ? instance.points : null;
  const lines = points ? Array.from(points.x, (x, at) => `point ${x} ${points.y[at]}\n`) : [];
  if (needsItsProblemStated(instance)) lines.push(`problem ${problem.id}\n`);
  if (best !== null) lines.push(`best ${best}\n`);
  return problem.writeInput(instance) + lines.join("");
}
