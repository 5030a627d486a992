import { rmSync } from "node:fs";
import { productPath } from "../files/locations";
import { writeAtomically } from "../files/write";
import { builtInInstances } from "./instances/recipe";

for (const { problem, files } of builtInInstances()) {
  rmSync(productPath("exercises", "instances", problem), { recursive: true, force: true });
  for (const { name, text } of files) {
    writeAtomically(productPath("exercises", "instances", problem, `${name}.txt`), text);
  }
  console.log(`${problem}: ${files.length} instances`);
}
