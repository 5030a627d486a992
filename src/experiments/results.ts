import * as z from "zod/mini";
import { parameterValues } from "../files/described";
import { formatField } from "../files/stored";
import { gapOf } from "../judge/quality";
import { verdicts } from "../model/report";
import type { ExperimentManifest } from "./manifest";
import type { Setting } from "./plan";
import { meanOf, summarize } from "./statistics";

const maybeNumber = z.nullable(z.number());

const runResult = z.object({
  seed: z.number(),
  verdict: z.enum(verdicts),
  message: z.string(),
  objective: maybeNumber,
  seconds: z.number(),
});
export const storedRunResult = z.object({ format: formatField, result: runResult });

const row = z.object({
  solver: z.string(),
  instance: z.string(),
  objectiveName: z.string(),
  parameters: parameterValues,
  /** These figures leave out the runs that did not pass, and are null where none did. */
  mean: maybeNumber,
  best: maybeNumber,
  deviation: maybeNumber,
  margin: maybeNumber,
  gap: maybeNumber,
  seconds: maybeNumber,
  published: maybeNumber,
  failed: z.number(),
  runs: z.array(runResult),
});
export const experimentResults = z.object({
  format: formatField,
  title: z.string(),
  rows: z.array(row),
});

export type RunResult = z.infer<typeof runResult>;
export type Row = z.infer<typeof row>;
export type ExperimentResults = z.infer<typeof experimentResults>;

export function objectivesOf(runs: readonly RunResult[]): number[] {
  return runs.flatMap(({ verdict, objective }) =>
    verdict === "passed" && objective !== null ? [objective] : [],
  );
}

function publishedMean({ published = [] }: ExperimentManifest, setting: Setting): number | null {
  const { contestant, setup } = setting;
  const match = published.find(
    ({ solver = contestant.label, instance = setup.name, parameters = {} }) =>
      solver === contestant.label &&
      instance === setup.name &&
      Object.entries(parameters).every(([name, value]) => setup.parameters[name] === value),
  );
  return match?.mean ?? null;
}

export function rowOf(manifest: ExperimentManifest, setting: Setting, runs: RunResult[]): Row {
  const { contestant, parameters, setup } = setting;
  const values = objectivesOf(runs).sort((a, b) => a - b);
  const summary = values.length > 0 ? summarize(values) : null;
  const times = runs.filter(({ verdict }) => verdict === "passed").map(({ seconds }) => seconds);
  return {
    solver: contestant.label,
    instance: setup.name,
    objectiveName: setup.problem.objectiveName(),
    parameters,
    mean: summary?.mean ?? null,
    best: values.at(setup.problem.goal === "minimize" ? 0 : -1) ?? null,
    deviation: summary?.deviation ?? null,
    margin: summary?.margin ?? null,
    gap: summary && gapOf(setup, summary.mean),
    seconds: summary && meanOf(times),
    published: publishedMean(manifest, setting),
    failed: runs.length - values.length,
    runs,
  };
}
