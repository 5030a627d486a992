import { t } from "@vscode/l10n";
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { asUserError, errorCode } from "../files/failure";
import { environmentLanguage, speak } from "../files/translations";

interface CommandModule {
  readonly define: (command: Command) => void;
}

export type Commands = Readonly<Record<string, () => CommandModule | Promise<CommandModule>>>;

async function dispatch(commands: Commands, words: readonly string[]): Promise<void> {
  const program = new Command("algolab")
    .description(t("Scaffolds, runs, checks and draws exercises on optimisation heuristics."))
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .configureOutput({ outputError: () => undefined });
  // Only the command that is asked for is loaded; help and suggestions need them all.
  const names = Object.hasOwn(commands, words[0]) ? [words[0]] : Object.keys(commands);
  for (const name of names) (await commands[name]()).define(program.command(name));
  await program.parseAsync(words.length > 0 ? words : ["--help"], { from: "user" });
}

function reasonOf(error: unknown): string {
  if (error instanceof CommanderError) {
    return error.code === "commander.help"
      ? t("A command is missing.")
      : error.message.replace(/^error: /, "");
  }
  const known = asUserError(error);
  if (known) return known.message;
  if (process.env.ALGOLAB_DEBUG) console.error(error);
  return t("This is a bug in AlgoLab; ALGOLAB_DEBUG=1 shows where: {error}", {
    error: String(error),
  });
}

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.stderr.write(`algolab: ${reasonOf(error).replace(/\s*\n\s*/g, " ")}\n`);
  process.exitCode = 2;
}

export async function main(commands: Commands, words: readonly string[]): Promise<void> {
  speak(environmentLanguage());
  process.stdout.on("error", (error) => {
    // A reader such as `head` may stop listening; that is no failure.
    if (errorCode(error) !== "EPIPE") fail(error);
    process.exit();
  });
  await dispatch(commands, words).catch(fail);
}
