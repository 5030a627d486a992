import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { writeIfAbsent } from "../../files/write";
import { writeInstanceText } from "../../instances/read";
import { Random } from "../../model/random";
import { UserError } from "../../model/user-error";
import { checkSize } from "../../problems/counts";
import { problemNamed, problems } from "../../problems/registry";
import { drawInstance, withDrawingFlags, type DrawingFlags } from "../instance-picture";
import { positiveNumber, seedNumber, withJsonFlag } from "../options";
import { printJson, remark } from "../printing";

interface Flags extends DrawingFlags {
  readonly size?: number;
  readonly family?: string;
  readonly seed?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const usualSize = 50;

async function generate(id: string, flags: Flags): Promise<void> {
  const problem = problemNamed(id);
  const { family = problem.families[0], size = usualSize, seed = 1, out } = flags;
  if (!problem.families.includes(family)) {
    const holes = { family, id, known: problem.families.join(", ") };
    throw new UserError(t('There is no family "{family}". Those of {id} are {known}.', holes));
  }
  const { instance, best } = problem.generate(family, checkSize(size), new Random(seed));
  const text = writeInstanceText(problem, instance, best);
  if (out !== undefined && !writeIfAbsent(out, text)) {
    throw new UserError(t("This file exists already, and is left as it is."), { file: out });
  }
  if (flags.json) {
    const result = out === undefined ? { text } : { path: out };
    printJson({ problem: id, family, size, seed, best, ...result });
  } else if (out === undefined) process.stdout.write(text);
  else remark(t("Wrote {what} to {path}.", { what: problem.describeSize(size), path: out }));
  await drawInstance(`${family}-${size}`, problem, instance, flags);
}

export function define(command: Command): void {
  const families = problems.map(({ id, families }) => `${id}: ${families.join(", ")}`).join("; ");
  withJsonFlag(withDrawingFlags(command))
    .description(t("make an instance"))
    .argument("<problem>", problems.map(({ id }) => id).join(", "))
    .option(
      "--size <n>",
      t("the number of cities, items or vertices (default: 50)"),
      positiveNumber,
    )
    .option("--family <family>", families)
    .option("--seed <n>", t("the seed of the random numbers (default: 1)"), seedNumber)
    .option("--out <file>", t("write it to a new file, not to standard output"))
    .action(generate);
}
