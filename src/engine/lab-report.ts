import { t } from "@vscode/l10n";
import { writeAtomically } from "../files/write";
import { recallRun } from "../judge/folder";
import { progress } from "../lab/history";
import { UserError } from "../model/user-error";
import { labReportHtml } from "../pages/lab-report";
import { pastSources } from "./history";
import { solverIn } from "./workspace";

/** Reports each exercise's last run of all its cases, with the sources that it ran. */
export function labReport({ folders, path }: { folders: readonly string[]; path: string }): void {
  const sections = folders.map((folder) => {
    const solver = solverIn(folder);
    const entry = progress(folder);
    const run = entry && recallRun(solver, entry.id);
    if (!run) {
      const { id } = solver.exercise;
      throw new UserError(
        t("Run {exercise} first: it has no results to report.", { exercise: id }),
      );
    }
    const texts = Object.entries(pastSources({ folder, id: entry.id }));
    const sources = texts.map(([path, text]) => ({ path, text }));
    return { run, language: entry.language, sources, time: entry.time };
  });
  writeAtomically(path, labReportHtml(sections));
}
