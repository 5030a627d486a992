import { t } from "@vscode/l10n";
import type { Curve, Replay } from "../../model/algorithm";
import type { Answer, Instance, Problem, ReportedLine } from "../../model/problem";
import type { Departure } from "../../model/report";
import type { Frame } from "../../model/scene";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { linesOf } from "./lines";

export interface Progress {
  readonly reported: readonly ReportedLine[];
  /** Null while the search runs, and where it ended with no feasible answer. */
  readonly answer: Answer | null;
  readonly departure: Departure | null;
  readonly controlName: string | null;
}

/** A plot and a slider need trials that rise, so a line that goes back is left out. */
function rising(lines: readonly Float64Array[]): Float64Array[] {
  const kept: Float64Array[] = [];
  for (const line of lines) if (line[0] > (kept.at(-1)?.[0] ?? -1)) kept.push(line);
  return kept;
}

/** A `curve` line holds the trial, the current and the best value, the control and the rate. */
function curvesOf(lines: Float64Array[], objective: string, control: string | null): Curve[] {
  const curve = (column: number, name: string, plot = name): Curve => {
    const holding = lines.filter((line) => line.length > column);
    return {
      name,
      plot,
      trials: Float64Array.from(holding, (line) => line[0]),
      values: Float64Array.from(holding, (line) => line[column]),
    };
  };
  return [
    curve(1, t("Current"), objective),
    curve(2, t("Best so far"), objective),
    ...(control === null ? [] : [curve(3, control)]),
    curve(4, t("Acceptance rate")),
  ].filter(({ trials }) => trials.length > 0);
}

function snapshotFrame<I extends Instance>(
  problem: Problem<I>,
  instance: I,
  snapshot: Float64Array,
  claimed: number | undefined,
): Frame {
  const trial = formatNumber(snapshot[0]);
  let answer: Answer;
  try {
    answer = problem.readAnswer(instance, snapshot.subarray(1));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const caption = t("Trial {trial}: {text}", { trial, text: error.reason });
    return { caption, scene: problem.scene(instance, null, []) };
  }
  const { objective, violations } = problem.check(instance, answer);
  const scene = problem.scene(instance, answer, violations);
  if (objective === null || violations.length > 0) {
    return { caption: t("Trial {trial}: {text}", { trial, text: violations[0].message }), scene };
  }
  const words = { trial, name: problem.objectiveName(), value: formatNumber(objective) };
  const drifted = claimed !== undefined && Math.abs(claimed - objective) > 1e-3 * objective;
  const caption = drifted
    ? t("Trial {trial}: {name} {value}, but your program has counted {claimed}.", {
        ...words,
        claimed: formatNumber(claimed),
      })
    : t("Trial {trial}: {name} {value}.", words);
  return { caption, scene };
}

/** A frame for each snapshot, then one for the answer. */
export function progressReplay<I extends Instance>(
  problem: Problem<I>,
  instance: I,
  { reported, answer, departure, controlName }: Progress,
): Replay | null {
  const snapshots = rising(linesOf(reported, "snapshot", 2));
  const lines = rising(linesOf(reported, "curve", 2));
  if (snapshots.length === 0 && (lines.length === 0 || answer === null)) return null;

  const end = Math.max(snapshots.at(-1)?.[0] ?? 0, lines.at(-1)?.[0] ?? 0);
  const trials = [...snapshots.map((snapshot) => snapshot[0]), ...(answer ? [end] : [])];
  const steps = trials.length - 1;
  // A fault in a move is shown on the snapshot before it, a fault in the answer on the answer.
  const departed =
    departure && reported.some(({ word }) => word === "move")
      ? Math.max(
          0,
          trials.findLastIndex((trial) => trial <= departure.step),
        )
      : departure && steps;

  const frame = (step: number): Frame => {
    const snapshot = snapshots.at(step);
    if (!snapshot) return { caption: t("The answer."), scene: problem.scene(instance, answer, []) };
    const claimed = lines.find((line) => line[0] === snapshot[0])?.[1];
    return snapshotFrame(problem, instance, snapshot, claimed);
  };
  return {
    steps,
    departure: departed,
    frame(wanted) {
      const step = Math.max(0, Math.min(steps, Math.round(wanted)));
      return departure && step === departed
        ? { ...frame(step), caption: departure.message }
        : frame(step);
    },
    progress: {
      curves: curvesOf(lines, problem.objectiveName(), controlName),
      trials: Float64Array.from(trials),
    },
  };
}
