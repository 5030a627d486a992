import { t } from "@vscode/l10n";
import { Option, type Command } from "commander";
import { resolve } from "node:path";
import { buildPack, openPack } from "../../authoring/build";
import { initPack } from "../../authoring/init";
import { verifyPack, type Finding } from "../../authoring/verify";
import { languages, type Language } from "../../model/language";
import { UserError } from "../../model/user-error";
import { addPack } from "../../packs/install";
import { collect, withJsonFlag } from "../options";
import { colors, print, printable, printJson } from "../printing";

interface Flags {
  readonly json?: boolean;
  readonly trust?: boolean;
  readonly exercise?: string[];
  readonly lang?: Language[];
  readonly out?: string;
  readonly gradescope?: string;
}

function init(dir: string, flags: Flags): void {
  const file = initPack(dir, flags.exercise);
  if (flags.json) printJson({ file });
  else print(t('Wrote {file}. Edit it, then run "algolab pack verify".', { file }));
}

function printFinding({ exercise, subject, status, message }: Finding): void {
  const mark = { ok: colors.green("✓"), failed: colors.red("✗"), skipped: colors.yellow("-") };
  print(`${mark[status]} ${exercise}, ${subject}: ${printable(message)}`);
}

async function verify(dir: string, flags: Flags): Promise<void> {
  const findings = await verifyPack(dir, {
    trusted: flags.trust,
    exercises: flags.exercise,
    languages: flags.lang,
    onFinding: flags.json ? undefined : printFinding,
  });
  const failures = findings.filter(({ status }) => status === "failed").length;
  if (flags.json) printJson({ passed: failures === 0, findings });
  else if (failures === 0) print("", t("The pack is ready to hand out."));
  else print("", t("Checks that failed: {failures}.", { failures }));
  process.exitCode = failures === 0 ? 0 : 1;
}

async function buildGradescope(dir: string, file: string, flags: Flags): Promise<void> {
  if (flags.out !== undefined)
    throw new UserError(t("--out and --gradescope write different files. Build one at a time."));
  const { buildAutograder } = await import("../../grading/gradescope/build");
  buildAutograder(openPack(dir), file, flags.exercise);
  if (flags.json) printJson({ file });
  else
    print(
      t("Wrote {file} for Gradescope. It holds the hidden instances: never hand it out.", { file }),
    );
}

async function build(dir: string, flags: Flags): Promise<void> {
  if (flags.gradescope !== undefined) return buildGradescope(dir, resolve(flags.gradescope), flags);
  if (flags.exercise) throw new UserError(t("Here --exercise goes only with --gradescope."));
  const built = buildPack(dir, flags.out);
  if (flags.json) printJson(built);
  else print(t("Wrote {file}, without model solutions or hidden instances.", { file: built.file }));
}

async function add(source: string, flags: Flags): Promise<void> {
  const { pack, updated } = await addPack(source, { trusted: flags.trust });
  const { id, version, title } = pack;
  const exercises = pack.exercises.map((exercise) => exercise.id);
  if (flags.json) {
    printJson({ id, version, title, updated, exercises });
    return;
  }
  const words = { title: printable(title), exercises: exercises.join(", ") };
  print(
    updated ? t("Updated {title}: {exercises}", words) : t("Added {title}: {exercises}", words),
  );
}

export function define(command: Command): void {
  command.description(t("write, check, build and add exercise packs"));
  const subcommand = (name: string, description: string): Command =>
    withJsonFlag(command.command(name).description(description));
  const folder = t("the pack's folder (default: the current one)");
  const trust = t("let the pack's JavaScript modules run");
  const language = new Option("--lang <languages...>", t("try only these languages"));

  subcommand("init", t("make a working pack to start from"))
    .argument("[dir]", folder, ".")
    .option("--exercise <id>", t("a built-in exercise to reuse; may be repeated"), collect)
    .action(init);
  subcommand("verify", t("prove that starters build and fail, and model solutions pass"))
    .argument("[dir]", folder, ".")
    .option("--exercise <id>", t("try only this exercise; may be repeated"), collect)
    .addOption(language.choices(languages))
    .option("--trust", trust)
    .action(verify);
  subcommand("build", t("write the file that students get"))
    .argument("[dir]", folder, ".")
    .option("--out <file>", t("the file to write (default: ID.algopack)"))
    .option("--gradescope <file>", t("write a Gradescope autograder instead"))
    .option("--exercise <id>", t("an exercise for the autograder; may be repeated"), collect)
    .action(build);
  subcommand("add", t("add or update a pack"))
    .argument("<source>", t("a pack's file, folder or https address"))
    .option("--trust", trust)
    .action(add);
}
