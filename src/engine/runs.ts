import { t } from "@vscode/l10n";
import { setTimeout as pause } from "node:timers/promises";
import { explain as findCounterexample } from "../judge/explain";
import { runSolver } from "../judge/folder";
import { measureGrowth } from "../judge/growth";
import type { RunEvent } from "../judge/judged";
import { chooseCases } from "../judge/solver";
import { progress } from "../lab/history";
import type { Answered, RunListing, RunNews, Timings, ViewRequest } from "../model/protocol";
import { UserError } from "../model/user-error";
import { listingOf, newsOf, viewOf, type Viewed, type ViewedCase } from "../pages/views";
import { bundler } from "./bundler";
import { standing, type Standing } from "./course";
import { begunBuild } from "./head-start";
import type { Job } from "./job";
import { keep } from "./kept-runs";
import { runnableSolver, solverIn, type InFolder } from "./workspace";

interface RunOrder extends InFolder {
  /** What the viewer's requests will call this run. */
  readonly key: string;
  readonly only?: readonly string[];
}

export interface RunOutcome {
  readonly passed: boolean;
  /** The run's id in the history. */
  readonly entry: string | null;
  readonly standing: Standing | null;
  readonly warning: string | null;
}

/** The first picture would otherwise compete in the editor with the news of every other case. */
const paintingMilliseconds = 40;

export function cases({ folder }: InFolder): { name: string; size: number }[] {
  return chooseCases(solverIn(folder), {}).map(({ name, instance: { size } }) => ({ name, size }));
}

function openingView(
  key: string,
  index: number,
  run: Viewed,
  viewed: ViewedCase,
): Answered | undefined {
  const request: ViewRequest = { key, index, view: viewed.report?.departure ? "replay" : "answer" };
  try {
    return { request, view: viewOf(run, viewed, request) };
  } catch {
    // A pack's faulty picture must not end the run. The viewer asks for it, and is told why.
    return undefined;
  }
}

export async function run(
  { folder, key, only }: RunOrder,
  { signal, emit }: Job<readonly RunNews[]>,
): Promise<RunOutcome> {
  const solver = runnableSolver(folder);
  const { exercise } = solver;
  const cases: ViewedCase[] = [];
  keep(key, { viewed: exercise, cases });
  const outbox = bundler(emit);
  let firstPicture: Promise<void> | undefined;
  const onEvent = (event: RunEvent): void => {
    if (event.kind === "progress") cases[event.index] = event;
    if (event.kind === "judged") cases[event.index] = event.judged;
    const news = newsOf(exercise, event);
    if (news.kind !== "judged" || firstPicture) {
      outbox.add(news);
      return;
    }
    outbox.add({ ...news, foreseen: openingView(key, news.index, exercise, cases[news.index]) });
    outbox.flush();
    firstPicture = pause(paintingMilliseconds);
  };
  const options = { only, live: true, signal, onEvent, afterCase: () => firstPicture };
  const { run, entry, warning } = await runSolver(solver, options, begunBuild(key)).finally(() =>
    outbox.flush(),
  );
  return {
    passed: run.report.passed,
    entry: entry?.id ?? null,
    standing: standing(folder),
    warning,
  };
}

export async function explain(
  { folder, key, only }: RunOrder,
  { signal }: Job,
): Promise<RunListing> {
  const found = await findCounterexample(runnableSolver(folder), { only, signal });
  const { run, message, counterexample } = found;
  keep(key, { viewed: run, cases: run.cases });
  return { ...listingOf(run, key, message), isCounterexample: counterexample !== null };
}

export function growth({ folder }: InFolder, { signal }: Job): Promise<Timings> {
  if (progress(folder)?.passed) return measureGrowth(runnableSolver(folder), signal);
  throw new UserError(t("Make every case pass first. Speed comes after that."));
}
