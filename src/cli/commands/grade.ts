import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { parseShard } from "../../cluster/shards";
import { describeProgress, gradeClass, gradeShard } from "../../grading/grade";
import type { GradingOptions } from "../../grading/grade";
import type { Results } from "../../grading/results";
import { formatNumber } from "../../model/wording";
import { beginLongWork, progressLine, withLongWorkFlags, type LongWorkFlags } from "../long-work";
import { collect, withJsonFlag, withPackFlags, type PackFlags } from "../options";
import { print, printable, printJson, showProgress } from "../printing";

interface Flags extends PackFlags, LongWorkFlags {
  readonly out: string;
  readonly exercise?: string[];
  readonly worksheet?: string;
  readonly assignment?: string;
  readonly partialCredit?: boolean;
  readonly sandbox: boolean;
  readonly memoryChecks: boolean;
  readonly json?: boolean;
}

function optionsOf(submissions: string, flags: Flags): GradingOptions {
  const { out, pack, worksheet, assignment, partialCredit, sandbox, memoryChecks } = flags;
  const show = progressLine();
  return {
    ...{ submissions, out, pack, worksheet, assignment, partialCredit, sandbox, memoryChecks },
    trusted: flags.trust,
    exercises: flags.exercise,
    ...beginLongWork(flags),
    onProgress: (progress) => show(describeProgress(progress), progress),
  };
}

function summary({ students, similar, notes }: Results): string[] {
  const mean = students.reduce((sum, { score }) => sum + score, 0) / students.length;
  const attention = students.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));
  return [
    ...[...notes, ...attention].map((line) => `! ${printable(line)}`),
    t("Students: {count}. Mean score: {mean} of {maximum}. Similar pairs: {pairs}.", {
      count: students.length,
      mean: formatNumber(mean, 1),
      maximum: students[0].maxScore,
      pairs: similar.length,
    }),
  ];
}

async function grade(submissions: string, flags: Flags): Promise<void> {
  const options = optionsOf(submissions, flags);
  if (flags.shard !== undefined) {
    const effort = await gradeShard({ ...options, slurm: undefined }, parseShard(flags.shard));
    if (flags.json) printJson(effort);
    else print(t("Shard {shard} is done. Grade without --shard to merge.", { shard: flags.shard }));
    return;
  }
  const graded = await gradeClass(options);
  showProgress("");
  const { results, files, ran, reused } = graded;
  if (flags.json) {
    printJson(results);
    return;
  }
  print(
    ...summary(results),
    t("Solvers run: {ran}. Unchanged since an earlier run: {reused}.", { ran, reused }),
    ...files,
  );
}

export function define(command: Command): void {
  withJsonFlag(withLongWorkFlags(withPackFlags(command)))
    .description(t("turn a class's submissions into grades"))
    .argument("<submissions>", t("a folder with a folder for each student, or the LMS's zip"))
    .requiredOption("--out <dir>", t("the folder for the results"))
    .option("--exercise <id>", t("grade only this exercise; may be repeated"), collect)
    .option("--worksheet <file>", t("Moodle's grading worksheet or Canvas's gradebook, to fill in"))
    .option("--assignment <name>", t("the column of Canvas's gradebook that gets the grades"))
    .option("--partial-credit", t("give each case its share of an exercise's points"))
    .option("--no-sandbox", t("run the students' programs with your own rights"))
    .option("--no-memory-checks", t("leave out the second build that finds memory errors"))
    .action((submissions: string, flags: Flags) =>
      grade(submissions, flags).finally(() => showProgress("")),
    );
}
