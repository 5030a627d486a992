import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { factsOf } from "../../instances/facts";
import { listInstances } from "../../instances/find";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { readOptions } from "../instance-flags";
import { drawInstance, withDrawingFlags, type DrawingFlags } from "../instance-picture";
import { namedInstance, withInstanceFlags, type InstanceFlags } from "../named-instance";
import { withJsonFlag } from "../options";
import { print, printable, printJson, table } from "../printing";

interface Flags extends InstanceFlags, DrawingFlags {
  readonly json?: boolean;
}

function list(flags: Flags): void {
  if (flags.svg !== undefined || flags.html !== undefined) {
    throw new UserError(t("Name the instance to draw."));
  }
  const wanted = readOptions(flags).problem?.id;
  const instances = listInstances().filter(({ problem }) => (wanted ?? problem) === problem);
  if (flags.json) {
    printJson({ instances });
    return;
  }
  const origins = { "built-in": t("built-in"), imported: t("imported") };
  const rows = instances.map(({ name, problem, origin }) => [name, problem ?? "", origins[origin]]);
  print(...table(rows, "lll"));
}

async function describe(asked: string, flags: Flags): Promise<void> {
  const named = await namedInstance(asked, flags);
  const { name, problem, instance, best, notes, format = null, benchmark = null } = named;
  const facts = factsOf(instance);
  if (flags.json) {
    printJson({
      name,
      problem: problem.id,
      size: instance.size,
      ...Object.fromEntries(facts.map(({ key, value }) => [key, value])),
      format,
      best,
      benchmark: benchmark && { name: benchmark.name, proven: benchmark.proven },
      notes,
    });
  } else {
    const proven = benchmark?.proven && benchmark.best === best;
    const entries: [string, string | number | null][] = [
      [t("Problem"), problem.id],
      [t("Size"), problem.describeSize(instance.size)],
      ...facts.map(({ label, value }): [string, string | number] => [label, value]),
      [t("Format"), format],
      [t("Benchmark"), benchmark?.name ?? null],
      [proven ? t("Optimum") : t("Best known"), best],
    ];
    const rows = entries.flatMap(([label, value]) =>
      value === null
        ? []
        : [[`  ${label}`, typeof value === "number" ? formatNumber(value) : value]],
    );
    print(printable(name), ...table(rows, "ll"), ...notes);
  }
  await drawInstance(name, problem, instance, flags);
}

export function define(command: Command): void {
  withJsonFlag(withDrawingFlags(withInstanceFlags(command)))
    .description(t("describe or draw an instance, or list them all"))
    .argument("[instance]", t("an instance's file or name"))
    .action((asked: string | undefined, flags: Flags) =>
      asked === undefined ? list(flags) : describe(asked, flags),
    );
}
