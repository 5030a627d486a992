import { t } from "@vscode/l10n";
import { randomInt } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { storedFormat, writeStored } from "../files/stored";
import { writeIfAbsent } from "../files/write";
import { writeInstanceText } from "../instances/read";
import { Random } from "../model/random";
import { UserError } from "../model/user-error";
import { openCatalog } from "../packs/catalog";
import { packFileName } from "../packs/pack";

const usualExercises = ["packing/nf", "packing/nfdh"];
const ownInstances = { instances: [12, 40], hidden: [15, 30, 80] };

/** Makes a pack that works as it is: built-in exercises, with instances of its own added. */
export function initPack(path: string, ids: readonly string[] = usualExercises): string {
  const file = resolve(path, packFileName);
  if (existsSync(file)) throw new UserError(t("There is a pack here already."), { file });
  const catalog = openCatalog();
  const builtIn = catalog.packs.find((pack) => pack.builtIn)?.id;
  const exercises = [...new Set(ids)].map((id) => catalog.exercise(id, builtIn));

  // No two courses get the same hidden instances.
  const random = new Random(randomInt(2 ** 31));
  for (const problem of new Set(exercises.map((exercise) => exercise.problem))) {
    for (const [folder, sizes] of Object.entries(ownInstances)) {
      for (const size of sizes) {
        const { instance, best } = problem.generate(problem.families[0], size, random);
        const name = `${folder === "hidden" ? "hidden" : "course"}-${problem.id}-${size}.txt`;
        writeIfAbsent(
          join(path, folder, problem.id, name),
          writeInstanceText(problem, instance, best),
        );
      }
    }
  }

  const title = basename(resolve(path));
  const id =
    title
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? builtIn;
  writeStored(file, {
    format: storedFormat,
    id: id === builtIn ? "my-course" : id,
    version: "1",
    title,
    exercises: exercises.map((exercise) => ({
      id: exercise.id,
      points: exercise.points,
      moreInstances: [`${exercise.problem.id}/*`],
      hidden: [`${exercise.problem.id}/*`],
    })),
    pass: exercises.map((exercise) => exercise.id).join(" and "),
  });
  return file;
}
