// What `run_autograder` starts, with Gradescope's /autograder as its argument.
import { chmodSync, existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { asUserError } from "../../files/failure";
import { readStored, writeStored } from "../../files/stored";
import { speak } from "../../files/translations";
import { openAssignment } from "../assignment";
import { folderEntries, unpack } from "../intake/files";
import { distinctJobs, entrantOf, type Conditions } from "../jobs";
import { markStudent } from "../marking";
import { runJobs } from "../running";
import { gradescopeResults } from "./report";
import { settingsFile, settingsSchema } from "./settings";

async function autograde(root: string): Promise<void> {
  // The container allows no sandbox. Solvers run as another user, and this shuts that user out.
  chmodSync(root, 0o700);
  const settings = readStored(join(root, "source", settingsFile), settingsSchema);
  speak(settings.language);
  const folder = join(root, "source", "pack");
  const pack = existsSync(folder) ? folder : undefined;
  const assignment = openAssignment({ pack, trusted: true, exercises: settings.exercises });
  const conditions: Conditions = {
    out: mkdtempSync(join(root, "grading-")),
    isolation: "unprivileged",
    memoryChecks: true,
    partialCredit: settings.partialCredit,
  };
  const contents = unpack(folderEntries(join(root, "submission")));
  const entrant = entrantOf({ id: "", name: "", late: false, ...contents }, assignment, conditions);
  const jobs = distinctJobs([entrant]);

  // All that the student will read is made before any solver sees a hidden instance, which it
  // could otherwise leave in /tmp for a later run to print.
  const publicParts = jobs.map((job) => ({
    ...job,
    batches: job.batches.filter((b) => !b.hidden),
  }));
  for (const round of [publicParts, jobs]) await runJobs(round, { ...conditions, parallel: 1 });
  const results = gradescopeResults(markStudent(entrant, assignment, conditions));
  writeStored(join(root, "results", "results.json"), results);
}

autograde(process.argv[2]).catch((error: unknown) => {
  console.error(asUserError(error)?.message ?? error);
  process.exitCode = 2;
});
