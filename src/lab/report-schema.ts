import * as z from "zod/mini";
import { tiers, verdicts, type Report } from "../model/report";

const maybeNumber = z.nullable(z.number());

const sourceMessages = z.array(
  z.object({
    file: z.string(),
    line: z.number(),
    column: z.optional(z.number()),
    severity: z.enum(["error", "warning"]),
    message: z.string(),
  }),
);

const caseReportSchema = z.object({
  instance: z.string(),
  size: z.number(),
  verdict: z.enum(verdicts),
  message: z.string(),
  objective: maybeNumber,
  best: maybeNumber,
  gap: maybeNumber,
  seconds: z.number(),
  violationCount: z.number(),
  violations: z.array(
    z.object({ kind: z.string(), items: z.array(z.number()), message: z.string() }),
  ),
  departure: z.nullable(
    z.object({
      step: z.number(),
      message: z.string(),
      mistake: z.optional(z.object({ id: z.string(), message: z.string() })),
    }),
  ),
  undecided: z.boolean(),
  challenge: z.boolean(),
  targets: z.nullable(z.object({ pass: z.number(), good: z.number(), excellent: z.number() })),
  tier: z.nullable(z.enum(tiers)),
  notes: z.array(z.string()),
  sourceMessages,
  log: z.string(),
});

/** A report as it is stored, in a history or among a class's results. */
export const reportSchema: z.ZodMiniType<Report> = z.object({
  exercise: z.nullable(z.string()),
  passed: z.boolean(),
  build: z.nullable(z.object({ ok: z.boolean(), log: z.string(), sourceMessages })),
  cases: z.array(caseReportSchema),
});
