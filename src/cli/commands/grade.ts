import { t } from "@vscode/l10n";
import { Option, type Command } from "commander";
import { parseShard } from "../../cluster/shards";
import { describeProgress, gradeClass, gradeShard } from "../../grading/grade";
import type { GradingOptions, GradingProgress } from "../../grading/grade";
import type { Results } from "../../grading/results";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { collect, positiveNumber, withJsonFlag, withPackFlags, type PackFlags } from "../options";
import { print, printable, printJson, remark, showProgress } from "../printing";

interface Flags extends PackFlags {
  readonly out: string;
  readonly exercise?: string[];
  readonly worksheet?: string;
  readonly assignment?: string;
  readonly partialCredit?: boolean;
  readonly sandbox: boolean;
  readonly memoryChecks: boolean;
  readonly jobs?: number;
  readonly shard?: string;
  readonly slurm?: boolean;
  readonly shards?: number;
  readonly sbatch?: string[];
  readonly json?: boolean;
}

/** A log gets a line when a stage ends, and every half minute in between. */
function progressLine(): (progress: GradingProgress) => void {
  let logged = Date.now();
  return (progress) => {
    if (process.stderr.isTTY) {
      showProgress(describeProgress(progress));
      return;
    }
    if (progress.done < progress.total && Date.now() - logged < 30_000) return;
    logged = Date.now();
    remark(describeProgress(progress));
  };
}

function optionsOf(submissions: string, flags: Flags): GradingOptions {
  const { out, pack, worksheet, assignment, partialCredit, sandbox, memoryChecks } = flags;
  return {
    ...{ submissions, out, pack, worksheet, assignment, partialCredit, sandbox, memoryChecks },
    trusted: flags.trust,
    exercises: flags.exercise,
    parallel: flags.jobs && Math.ceil(flags.jobs),
    onProgress: progressLine(),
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
  // A Slurm task repeats the whole command line, so --shard outranks --slurm.
  if (flags.shard !== undefined) {
    const effort = await gradeShard(options, parseShard(flags.shard));
    if (flags.json) printJson(effort);
    else print(t("Shard {shard} is done. Grade without --shard to merge.", { shard: flags.shard }));
    return;
  }
  const stop = new AbortController();
  const slurm = {
    command: process.argv,
    shards: flags.shards && Math.ceil(flags.shards),
    sbatchOptions: flags.sbatch,
  };
  process.once("SIGINT", () => stop.abort(new UserError(t("Stopped. The same command resumes."))));
  const graded = await gradeClass({
    ...options,
    slurm: flags.slurm ? slurm : undefined,
    signal: stop.signal,
  });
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
  const slurmOnly = (flags: string, description: string): Option =>
    new Option(flags, description).implies({ slurm: true });
  withJsonFlag(withPackFlags(command))
    .description(t("turn a class's submissions into grades"))
    .argument("<submissions>", t("a folder with a folder for each student, or the LMS's zip"))
    .requiredOption("--out <dir>", t("the folder for the results"))
    .option("--exercise <id>", t("grade only this exercise; may be repeated"), collect)
    .option("--worksheet <file>", t("Moodle's grading worksheet or Canvas's gradebook, to fill in"))
    .option("--assignment <name>", t("the column of Canvas's gradebook that gets the grades"))
    .option("--partial-credit", t("give each case its share of an exercise's points"))
    .option("--no-sandbox", t("run the students' programs with your own rights"))
    .option("--no-memory-checks", t("leave out the second build that finds memory errors"))
    .option("--jobs <n>", t("how many solvers run at once (default: the cores)"), positiveNumber)
    .option("--shard <i/n>", t("run only this part of the class"))
    .option("--slurm", t("run the shards as a Slurm job array"))
    .addOption(slurmOnly("--shards <n>", t("how many shards Slurm gets")).argParser(positiveNumber))
    .addOption(slurmOnly("--sbatch <option>", t("an option for sbatch")).argParser(collect))
    .action((submissions: string, flags: Flags) =>
      grade(submissions, flags).finally(() => showProgress("")),
    );
}
