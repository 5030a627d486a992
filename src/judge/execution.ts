import { t } from "@vscode/l10n";
import { decodeText } from "../files/decode";
import type { CaseReport } from "../model/report";
import { UserError } from "../model/user-error";
import { readReported } from "../problems/output";
import type { Execution, Program, RunRequest } from "../run/program";
import { attemptOf, judgedCase, judgeOutput } from "./answer";
import type { JudgedCase } from "./judged";
import type { Setup } from "./setup";

export type RunLimits = Pick<RunRequest, "seconds" | "signal" | "onLines">;

/** Of output that hit the limit, this much is searched for reported steps. */
const salvagedBytes = 2 ** 20;

export function amended(judged: JudgedCase, changes: Partial<CaseReport>): JudgedCase {
  return { ...judged, report: { ...judged.report, ...changes } };
}

export function withNote(judged: JudgedCase, note: string): JudgedCase {
  return amended(judged, { notes: [...judged.report.notes, note] });
}

/** Undecodable bytes stay visible, so that the reader can quote where they are. */
export function outputText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return new TextDecoder().decode(bytes);
  }
}

export function execute(program: Program, setup: Setup, limits: RunLimits): Promise<Execution> {
  const { problem, instance, seed, parameters } = setup;
  return program.run({ input: problem.writeInput(instance), seed, parameters, ...limits });
}

function judgeExecution(setup: Setup, execution: Execution): JudgedCase {
  const { failure, output, log, seconds, sourceMessages } = execution;
  const facts = { log, seconds, sourceMessages };
  if (failure?.verdict === "output-limit") {
    const reported = readReported(outputText(output.subarray(0, salvagedBytes)));
    return judgedCase(setup, { ...failure, ...facts }, attemptOf(setup, reported));
  }
  const judged = amended(judgeOutput(setup, outputText(output)), facts);
  if (!failure) return judged;

  // What the program left behind is still drawn, but its failure is the verdict.
  const failed = judgedCase(setup, { ...failure, ...facts }, judged.attempt);
  if (failure.verdict === "timed-out" && setup.challenge) {
    return withNote(failed, t("This is a challenge case: running out of time here fails nothing."));
  }
  return judged.report.verdict === "passed"
    ? withNote(failed, t("The answer that it gave before that was right."))
    : failed;
}

/** Runs a solver on one case and judges what it did. */
export async function runCase(
  program: Program,
  setup: Setup,
  limits: RunLimits,
): Promise<JudgedCase> {
  return judgeExecution(setup, await execute(program, setup, limits));
}
