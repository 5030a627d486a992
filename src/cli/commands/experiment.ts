import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { dirname, relative, resolve } from "node:path";
import { parseShard } from "../../cluster/shards";
import {
  experimentManifest,
  readExperiment,
  shippedExperiments,
  titleOf,
  type Experiment,
  type ExperimentManifest,
  type Grid,
} from "../../experiments/manifest";
import { runExperiment, runExperimentShard } from "../../experiments/run";
import { failureNotes, readableTable } from "../../experiments/tables";
import { parseStored, storedFormat } from "../../files/stored";
import { writeIfAbsent } from "../../files/write";
import { existsSync, readFileSync } from "node:fs";
import { readParameter } from "../../model/algorithm";
import { UserError } from "../../model/user-error";
import { beginLongWork, progressLine, withLongWorkFlags, type LongWorkFlags } from "../long-work";
import {
  addParameter,
  collect,
  positiveNumber,
  withJsonFlag,
  withPackFlags,
  type PackFlags,
} from "../options";
import { print, printable, printJson, showProgress, table } from "../printing";

interface Flags extends PackFlags, LongWorkFlags {
  readonly exercise?: string[];
  readonly folder?: string[];
  readonly instance?: string[];
  readonly param?: Grid;
  readonly seeds?: number;
  readonly timeLimit?: number;
  readonly save?: string;
  readonly out?: string;
  readonly json?: boolean;
}

/** Values add up, whether they follow a comma or another --param. */
function addValues(text: string, previous: Grid = {}): Grid {
  const [[name, values]] = Object.entries(addParameter(text));
  const added = String(values).split(",").map(readParameter);
  const earlier = Object.hasOwn(previous, name) ? previous[name] : [];
  return { ...previous, [name]: [...new Set([earlier, added].flat())] };
}

/** A solver's or an instance's own values would outrank the flag that is to replace them. */
function withoutParameters(manifest: ExperimentManifest, replaced: Grid): ExperimentManifest {
  const cleared = <Entry extends { parameters?: Grid }>(entry: Entry): Entry => {
    const kept = Object.entries(entry.parameters ?? {}).filter(([name]) => !(name in replaced));
    return { ...entry, parameters: Object.fromEntries(kept) };
  };
  return {
    ...manifest,
    solvers: manifest.solvers.map(cleared),
    instances: manifest.instances.map((one) => (typeof one === "string" ? one : cleared(one))),
  };
}

/** The flags make an experiment, or replace parts of the one that is given. */
function experimentOf(file: string | undefined, flags: Flags): Experiment {
  const given = file === undefined ? null : readExperiment(file);
  const folder = given?.folder ?? resolve(dirname(flags.save ?? "."));
  const fromFolder = (path: string): string => relative(folder, path).replaceAll("\\", "/") || ".";
  const solvers = [
    ...(flags.folder ?? []).map((path) => ({ folder: fromFolder(path) })),
    ...(flags.exercise ?? []).map((exercise) => ({ exercise })),
  ];
  if (!given && (solvers.length === 0 || !flags.instance)) {
    throw new UserError(t("Name an experiment, or give --exercise or --folder, and --instance."));
  }
  const base = given && withoutParameters(given.manifest, flags.param ?? {});
  const manifest = {
    format: storedFormat,
    ...base,
    ...(solvers.length > 0 && { solvers }),
    instances:
      flags.instance?.map((name) => (existsSync(name) ? fromFolder(name) : name)) ??
      base?.instances,
    parameters: { ...base?.parameters, ...flags.param },
    seeds: flags.seeds ?? base?.seeds,
    seconds: flags.timeLimit ?? base?.seconds,
  };
  const checked = parseStored(JSON.stringify(manifest), experimentManifest);
  return { name: given?.name ?? "experiment", manifest: checked, folder };
}

function save(file: string, { manifest }: Experiment): Experiment {
  const text = `${JSON.stringify(manifest, null, 2)}\n`;
  if (writeIfAbsent(file, text) || readFileSync(file, "utf8") === text) return readExperiment(file);
  throw new UserError(t("A file is in the way."), { file });
}

function listShipped(flags: Flags): void {
  const experiments = shippedExperiments().map((one) => ({ name: one.name, title: titleOf(one) }));
  if (flags.json) printJson({ experiments });
  else print(...table(experiments.map(Object.values<string>), "ll"));
}

async function conduct(file: string | undefined, flags: Flags): Promise<void> {
  const { exercise, folder, instance, pack, trust } = flags;
  if (file === undefined && !exercise && !folder && !instance) {
    listShipped(flags);
    return;
  }
  if (file !== undefined && flags.save !== undefined) {
    throw new UserError(t("--save is for an experiment that is given by flags alone."));
  }
  const described = experimentOf(file, flags);
  const experiment = flags.save === undefined ? described : save(flags.save, described);
  const show = progressLine();
  const options = {
    ...beginLongWork(flags),
    out: flags.out ?? `${experiment.name}-results`,
    pack,
    trusted: trust,
    onProgress: (now: { done: number; total: number; message: string }) => show(now.message, now),
  };
  if (flags.shard !== undefined) {
    const effort = await runExperimentShard(experiment, options, parseShard(flags.shard));
    if (flags.json) {
      printJson(effort);
      return;
    }
    print(t("Shard {shard} is done. Run without --shard to merge.", { shard: flags.shard }));
    return;
  }

  const { results, files, ran, reused } = await runExperiment(experiment, options);
  showProgress("");
  process.exitCode = results.rows.some(({ failed }) => failed > 0) ? 1 : 0;
  if (flags.json) {
    printJson({ ...results, ran, reused });
    return;
  }
  const { cells, alignment } = readableTable(results.rows);
  const lines = [...table(cells, alignment), "", ...failureNotes(results.rows)];
  print(
    ...lines.map(printable),
    t("New runs: {ran}. Kept from before: {reused}.", { ran, reused }),
    ...files,
  );
}

export function define(command: Command): void {
  command
    .description(t("run solvers on instances over parameters and seeds, or list the shipped ones"))
    .argument("[experiment]", t("an experiment's file, or the name of a shipped one"))
    .option("--exercise <id>", t("a reference solver; may be repeated"), collect)
    .option("--folder <dir>", t("an exercise folder with your solver; may be repeated"), collect)
    .option("--instance <instance>", t("an instance's file or name; may be repeated"), collect)
    .option("--param <name=a,b,…>", t("values of a parameter to try; may be repeated"), addValues)
    .option("--seeds <n>", t("how many runs each setting gets (default: 10)"), positiveNumber)
    .option("--time-limit <seconds>", t("each run's time limit (default: 60)"), positiveNumber)
    .option("--save <file>", t("also write the experiment as a file to share"))
    .option("--out <dir>", t("the folder for the results (default: NAME-results)"));
  withJsonFlag(withLongWorkFlags(withPackFlags(command))).action(
    (file: string | undefined, flags: Flags) =>
      conduct(file, flags).finally(() => showProgress("")),
  );
}
