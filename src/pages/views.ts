import { t } from "@vscode/l10n";
import type { JudgedCase, JudgedRun, RunEvent } from "../judge/judged";
import type { Algorithm, Replay } from "../model/algorithm";
import type { Answer } from "../model/problem";
import type { Question, RunListing, RunNews, Subject, View } from "../model/protocol";
import type { Scene } from "../model/scene";

export type Viewed = Pick<JudgedRun, "problem" | "algorithm">;
/** A search that is still running has no report yet, and a trace needs only the instance. */
export type ViewedCase = Pick<JudgedCase, "instance"> & Partial<JudgedCase>;

function subjectOf({ problem, algorithm }: Viewed): Subject {
  return {
    objectiveName: problem.objectiveName(),
    goal: problem.goal,
    hasReference: algorithm !== null,
    hasReplay: algorithm?.replay !== undefined,
    hasTrace: algorithm?.trace !== undefined,
  };
}

export function listingOf(run: JudgedRun, key: string, message: string | null = null): RunListing {
  const { title, report } = run;
  const cases = report.cases.map((report) => {
    return { name: report.instance, size: report.size, report, updates: 0 };
  });
  const subject = subjectOf(run);
  return { key, title, state: "finished", message, subject, build: report.build, cases };
}

/** An event without its instance and answer, which stay with the host until they are asked for. */
export function newsOf(run: Viewed, event: RunEvent): RunNews {
  switch (event.kind) {
    case "planned":
      return { ...event, subject: subjectOf(run) };
    case "built":
      return event;
    case "progress":
      return { kind: "progress", index: event.index };
    case "judged":
      return { kind: "judged", index: event.index, report: event.judged.report };
  }
}

/** The answer with its violations; the instance alone where there is no answer. */
export function caseScene({ problem }: Viewed, { instance, attempt, report }: ViewedCase): Scene {
  const answer = attempt && attempt.answer.length > 0 ? attempt.answer : null;
  return problem.scene(instance, answer, report?.violations ?? []);
}

// Stepping through a replay asks for one frame after another.
const replays = new WeakMap<ViewedCase, Replay | null>();
const references = new WeakMap<ViewedCase, Answer>();

export function replayOf({ algorithm }: Viewed, viewed: ViewedCase): Replay | null {
  const { instance, attempt } = viewed;
  if (!replays.has(viewed)) {
    replays.set(viewed, (attempt && algorithm?.replay?.(instance, attempt)) ?? null);
  }
  return replays.get(viewed) ?? null;
}

/** What explains a verdict best: the departure where there is one, else the answer. */
export function verdictScene(run: Viewed, viewed: ViewedCase): Scene {
  const replay = viewed.report?.departure ? replayOf(run, viewed) : null;
  if (!replay || replay.departure === null) return caseScene(run, viewed);
  return replay.frame(replay.departure).scene;
}

function replayView(replay: Replay | null, wanted: number | undefined): View {
  if (!replay) return { kind: "none", reason: t("This answer has no steps to go through.") };
  const { steps, departure, progress } = replay;
  const step = Math.max(0, Math.min(steps, wanted ?? departure ?? steps));
  return { kind: "replay", step, steps, departure, progress, frame: replay.frame(step) };
}

function referenceView({ problem }: Viewed, algorithm: Algorithm, viewed: ViewedCase): View {
  const { instance, attempt: { seed, parameters } = { seed: 1, parameters: {} } } = viewed;
  const answer = references.get(viewed) ?? algorithm.solve(instance, { seed, parameters });
  references.set(viewed, answer);
  const { objective } = problem.check(instance, answer);
  return { kind: "scene", scene: problem.scene(instance, answer, []), objective };
}

/** Answers the viewer's question about one case. */
export function viewOf(run: Viewed, viewed: ViewedCase | undefined, question: Question): View {
  const { algorithm } = run;
  if (!viewed) return { kind: "none", reason: t("This case has not run.") };
  switch (question.view) {
    case "answer": {
      const objective = viewed.report?.objective ?? null;
      return { kind: "scene", scene: caseScene(run, viewed), objective };
    }
    case "replay":
      return replayView(replayOf(run, viewed), question.step);
    case "reference":
      if (algorithm) return referenceView(run, algorithm, viewed);
      return { kind: "none", reason: t("This exercise has no reference solver.") };
    case "trace": {
      const trace = algorithm?.trace?.(viewed.instance, question.choices);
      if (trace) return { kind: "trace", trace };
      return { kind: "none", reason: t("This exercise cannot be traced by hand.") };
    }
  }
}
