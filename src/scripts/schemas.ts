import { join } from "node:path";
import * as z from "zod/mini";
import { experimentManifest } from "../experiments/manifest";
import { writeStored } from "../files/stored";
import { folderManifest } from "../lab/folder";
import { exerciseManifest, packManifest } from "../packs/manifest";

const schemas = {
  algolab: folderManifest,
  pack: packManifest,
  exercise: exerciseManifest,
  experiment: experimentManifest,
};

/** The JSON Schemas with which the editor completes and checks each manifest. */
export function writeSchemas(folder: string): void {
  for (const [name, schema] of Object.entries(schemas)) {
    const json = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
    writeStored(join(folder, `${name}.json`), { ...json, allowComments: true });
  }
}
