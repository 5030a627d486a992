import { t } from "@vscode/l10n";
import type { Contender, ExperimentChoices, ExperimentForm } from "../engine/experiments";
import { readParameter } from "../model/algorithm";
import { attempt } from "./commands";
import { askText, askWholeNumber, pick, pickMany, type Choice } from "./dialogs";
import type { Session } from "./session";

type Values = (number | string)[];
type Parameter = ExperimentChoices["parameters"][number];

async function askSolvers({ course }: Session): Promise<Contender[]> {
  const { folders, packs } = await course.listing();
  const entries = packs.flatMap(({ tracks }) => tracks.flatMap((track) => track.entries));
  return pickMany<Contender>(t("Which solvers?"), [
    ...folders.map(({ title, exercise, path }) => ({
      label: t("Yours: {title}", { title }),
      description: exercise,
      value: { folder: path },
    })),
    ...entries
      .filter(({ id }, at) => entries.findIndex((entry) => entry.id === id) === at)
      .map(({ title, id }) => ({
        label: t("Reference: {title}", { title }),
        description: id,
        value: { exercise: id },
      })),
  ]);
}

async function askValues(parameter: Parameter, now: Values = []): Promise<Values> {
  const { name, choices, usual, minimum = -Infinity, maximum = Infinity } = parameter;
  const prompt = t("Values of {name} to try", { name });
  if (choices) {
    return pickMany(
      prompt,
      choices.map((value) => ({ label: value, picked: now.includes(value), value })),
    );
  }
  const read = (text: string): Values =>
    text
      .normalize("NFKC")
      .split(/[\s,、]+/)
      .filter(Boolean)
      .map(readParameter);
  const validateInput = (text: string): string | null => {
    const wrong = read(text).find(
      (value) => typeof value !== "number" || value < minimum || value > maximum,
    );
    return wrong === undefined ? null : t("{name} cannot be {value}.", { name, value: wrong });
  };
  const placeHolder = t(
    "Numbers with spaces between them, such as {usual}. Empty for the default.",
    {
      usual: usual ?? 1,
    },
  );
  return read(await askText({ prompt, placeHolder, value: now.join(" "), validateInput }));
}

/** Asks for solvers and instances, then shows the other fields as a list to change or accept. */
export async function fillExperimentForm(session: Session, near: string): Promise<ExperimentForm> {
  const solvers = await askSolvers(session);
  const choices = await session.engine.call("experimentChoices", { solvers, near });
  const instances = await pickMany(
    t("Which instances?"),
    choices.instances.map(({ name, size }) => ({
      label: name,
      description: size === undefined ? undefined : `n = ${size}`,
      value: name,
    })),
  );
  const grid = new Map<string, Values>();
  let seeds = 10;
  for (;;) {
    const fields = choices.parameters.map((parameter) => ({
      label: parameter.name,
      description: grid.get(parameter.name)?.join(", ") ?? t("default"),
      value: async () => {
        const values = await askValues(parameter, grid.get(parameter.name));
        if (values.length > 0) grid.set(parameter.name, values);
        else grid.delete(parameter.name);
      },
    }));
    const askSeeds = async (): Promise<void> => {
      seeds = await askWholeNumber(t("How many seeds for each setting?"), seeds, 1, 100_000);
    };
    const rows: Choice<(() => Promise<void>) | null>[] = [
      { label: `$(play) ${t("Save and Run...")}`, value: null },
      ...fields,
      { label: t("Seeds"), description: String(seeds), value: askSeeds },
    ];
    const edit = await pick(t("Choose what to vary, then run"), rows);
    if (!edit) return { solvers, instances, parameters: Object.fromEntries(grid), seeds };
    // Escape in one field goes back to the list, with all the rest as it was.
    await attempt(edit);
  }
}
