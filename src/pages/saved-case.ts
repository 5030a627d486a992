import { t } from "@vscode/l10n";
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import type { JudgedCase } from "../judge/judged";
import type { Replay } from "../model/algorithm";
import { currentLocale } from "../model/locale";
import { sceneSize } from "../model/painting/camera";
import type { Instance } from "../model/problem";
import type { View } from "../model/protocol";
import { packViews, type SavedViews } from "../model/saved-views";
import { caseScene, replayOf, viewOf, type Viewed } from "./views";

/** A frame costs this many shapes' worth of space even when it draws nothing. */
const frameOverhead = 60;

export function fingerprint(...parts: readonly (string | NodeJS.ArrayBufferView)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest("hex").slice(0, 24);
}

const instanceNames = new WeakMap<Instance, string>();

/** The same for two cases exactly when they have the same views. */
export function savedName(run: Viewed, judged: JudgedCase, budget: number): string {
  const { instance, attempt, report } = judged;
  const { answer, reported, seed, parameters } = attempt;
  if (!instanceNames.has(instance)) {
    const text = JSON.stringify(instance, (_, value: unknown) =>
      value instanceof Float64Array || value instanceof Int32Array ? fingerprint(value) : value,
    );
    instanceNames.set(instance, fingerprint(text));
  }
  const about = [run.algorithm?.id, currentLocale(), budget, seed, parameters, report.violations];
  return fingerprint(
    JSON.stringify([instanceNames.get(instance), ...about]),
    answer,
    ...reported.flatMap(({ word, values }) => [word, values]),
  );
}

/** The departure first, then the end, the steps just before the departure, and an even spread. */
function keptSteps({ steps, departure }: Replay, most: number): number[] {
  if (steps < most) return Array.from({ length: steps + 1 }, (_, step) => step);
  const near = departure === null ? [] : [departure, departure - 1, departure - 2];
  const kept = new Set(near.filter((step) => step >= 0).slice(0, Math.max(1, most - 1)));
  const spread = most - kept.size;
  for (let index = 0; index < spread; index++) {
    kept.add(Math.round(steps * (1 - index / Math.max(1, spread - 1))));
  }
  return [...kept].sort((a, b) => a - b);
}

function savedViews(run: Viewed, judged: JudgedCase, budget: number): SavedViews {
  const { report } = judged;
  const scene = caseScene(run, judged);
  const pictures = Math.floor(budget / (sceneSize(scene) + frameOverhead));
  // A search's reference would take as long as the search did.
  const quick = run.algorithm?.parameters === undefined;
  const leftOut: View = {
    kind: "none",
    reason: t("This page leaves it out. The editor shows it."),
  };
  const replay = pictures >= 4 || report.departure ? replayOf(run, judged) : null;
  return {
    answer: { kind: "scene", scene, objective: report.objective },
    reference: quick && pictures >= 1 ? viewOf(run, judged, { view: "reference" }) : leftOut,
    replay: replay
      ? keptSteps(replay, Math.max(1, pictures - 1)).map((step) => ({
          step,
          frame: replay.frame(step),
        }))
      : [],
    outline: replay && {
      steps: replay.steps,
      departure: replay.departure,
      progress: replay.progress,
    },
  };
}

/** A script that hands the viewer a case's views under `name`. */
export function savedCase(run: Viewed, judged: JudgedCase, budget: number, name: string): string {
  const packed = packViews(savedViews(run, judged, budget), fingerprint);
  const text = gzipSync(packed, { level: 1 }).toString("base64");
  return `(self.algolabCases??={})["${name}"]="${text}";\n`;
}
