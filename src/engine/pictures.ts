import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readTextFile } from "../files/decode";
import { asUserError } from "../files/failure";
import { listInstances } from "../instances/find";
import { instanceName, readInstanceFile, readInstanceText } from "../instances/read";
import type { NamedInstance } from "../instances/read";
import { judgeOutput } from "../judge/answer";
import { setUpPlainly } from "../judge/setup";
import { findExerciseFolder } from "../lab/folder";
import type { Problem } from "../model/problem";
import type { Screen } from "../model/protocol";
import { formatNumber } from "../model/wording";
import { caseOf } from "../packs/cases";
import { caseScene } from "../pages/views";
import { readOutput } from "../problems/output";
import { problemNamed, problems } from "../problems/registry";
import { solverIn } from "./workspace";

export interface PictureOrder {
  readonly path: string;
  /** The file's text where it has unsaved edits. */
  readonly text: string | null;
  /** For an answer: the file of its instance. */
  readonly instance: string | null;
}

type Picture = Extract<Screen, { kind: "picture" }>;
type Drawing = Pick<Picture, "caption" | "scene">;

/** Inside an exercise folder a file is that exercise's problem, which may be a pack's own. */
function read(path: string, text: string | null): NamedInstance & { problem: Problem } {
  const folder = findExerciseFolder(path);
  const own = folder === null ? undefined : solverIn(folder).exercise.problem;
  const expected = own && (!problems.includes(own) || path.endsWith(".txt")) ? own : undefined;
  const named =
    text === null
      ? readInstanceFile(path, { problem: expected })
      : readInstanceText(instanceName(path), text, { problem: expected });
  return { ...named, problem: expected ?? problemNamed(named.instance.problem) };
}

function drawInstance({ path, text }: PictureOrder): Drawing {
  const { problem, instance, notes } = read(path, text);
  const caption = [problem.describeSize(instance.size), ...notes].join(" · ");
  return { caption, scene: problem.scene(instance, null, []) };
}

function drawAnswer({ path, text }: PictureOrder, instancePath: string): Drawing {
  const { problem, ...named } = read(instancePath, null);
  const answer = text ?? readTextFile(path);
  // Judging would turn an unreadable answer into a verdict, and lose its line.
  problem.readAnswer(named.instance, readOutput(answer).numbers);
  const judged = judgeOutput(setUpPlainly(problem, caseOf(named, "own")), answer);
  const { objective, verdict, message } = judged.report;
  const caption = [
    named.name,
    objective !== null && `${problem.objectiveName()} ${formatNumber(objective)}`,
    verdict !== "passed" && message,
  ];
  return {
    caption: caption.filter(Boolean).join(" · "),
    scene: caseScene({ problem, algorithm: null }, judged),
  };
}

export function picture(order: PictureOrder): Picture {
  const { path, instance } = order;
  const title = basename(path);
  try {
    const drawing = instance === null ? drawInstance(order) : drawAnswer(order, instance);
    return { kind: "picture", title, ...drawing, error: null };
  } catch (thrown) {
    const failure = asUserError(thrown);
    if (!failure) throw thrown;
    const here = (failure.place.file ?? path) === path;
    const error = here
      ? { message: failure.reason, line: failure.place.line }
      : { message: failure.message };
    return { kind: "picture", title, caption: "", scene: null, error };
  }
}

/** Instance files that an answer may belong to; `named` are those that share its name. */
export function instancesFor({ path }: { path: string }): { named: string[]; others: string[] } {
  const stem = (file: string): string => basename(file).split(".")[0];
  const beside = readdirSync(dirname(path))
    .filter((name) => /\.(txt|tsp|col|csv|ins2d)(\.gz|\.b)?$/i.test(name))
    .map((name) => join(dirname(path), name))
    .filter((file) => file !== path);
  const all = [...beside, ...listInstances().map((listed) => listed.path)];
  return { named: all.filter((file) => stem(file) === stem(path)), others: all };
}
