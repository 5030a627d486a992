import { gzipSync } from "node:zlib";
import * as z from "zod/mini";
import { parameterValues } from "../files/described";
import { formatField, readStored, storedFormat } from "../files/stored";
import { digestOf } from "../files/tree";
import { writeIfAbsent } from "../files/write";
import { readInstanceFile, writeInstanceText } from "../instances/read";
import type { Attempt } from "../model/algorithm";
import type { Instance, Problem } from "../model/problem";
import type { Report } from "../model/report";
import { statePath } from "./folder";
import { addEntry, historyPath, readEntry, type HistoryEntry } from "./history";
import { boundHistory } from "./history-limit";
import { reportSchema } from "./report-schema";
import type { SourceFile } from "./source-files";

export interface StoredRun {
  readonly report: Report;
  readonly cases: readonly { readonly instance: Instance; readonly attempt: Attempt }[];
}

/** Little-endian doubles in base 64: exact, NaN included, and quick. */
const numbers = z.codec(
  z.string(),
  z.custom<Float64Array>((value) => value instanceof Float64Array),
  {
    decode: (text) => {
      const bytes = new Uint8Array(Buffer.from(text, "base64"));
      return new Float64Array(bytes.buffer, 0, bytes.length >> 3);
    },
    encode: (values) =>
      Buffer.from(values.buffer, values.byteOffset, values.byteLength).toString("base64"),
  },
);

export const attemptSchema = z.object({
  seed: z.number(),
  parameters: parameterValues,
  answer: numbers,
  reported: z.readonly(z.array(z.object({ word: z.string(), values: numbers }))),
});
const resultsSchema = z.object({
  format: formatField,
  report: reportSchema,
  attempts: z.array(attemptSchema),
});
const resultsFile = "results.json.gz";
export const mostReportedLines = 20_000;

function storeInstance(folder: string, problem: Problem, instance: Instance): string {
  const text = writeInstanceText(problem, instance, null);
  const digest = digestOf(text);
  writeIfAbsent(statePath(folder, "instances", digest), text);
  return digest;
}

export function storeRun(
  folder: string,
  problem: Problem,
  { report, cases }: StoredRun,
  about: { sources: readonly SourceFile[]; language: string; complete: boolean },
): HistoryEntry {
  const attempts = cases.map(({ attempt }) =>
    z.encode(attemptSchema, { ...attempt, reported: attempt.reported.slice(0, mostReportedLines) }),
  );
  const results = JSON.stringify({ format: storedFormat, report, attempts });
  const entry = addEntry(
    folder,
    {
      language: about.language,
      kind: "run",
      complete: about.complete,
      passed: report.passed,
      cases: report.cases.map(({ instance, verdict, objective, challenge }, index) => {
        const stored = storeInstance(folder, problem, cases[index].instance);
        return { instance, verdict, objective, challenge, stored };
      }),
    },
    about.sources,
    [{ path: resultsFile, bytes: gzipSync(results, { level: 1 }) }],
  );
  boundHistory(folder);
  return entry;
}

export function readStoredRun(folder: string, problem: Problem, id: string): StoredRun {
  const entry = readEntry(folder, id);
  const { report, attempts } = readStored(historyPath(folder, id, resultsFile), resultsSchema);
  const cases = entry.cases.map(({ stored }, index) => ({
    instance: readInstanceFile(statePath(folder, "instances", stored), { problem }).instance,
    attempt: attempts[index],
  }));
  return { report, cases };
}
