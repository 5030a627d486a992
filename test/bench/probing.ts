import { buildSync } from "esbuild";
import { join } from "node:path";
import { productPath } from "../../src/files/locations";
import { quoted, shell } from "./measure";

const outfile = productPath("out", "bench", "probe.js");
let bundled = false;

/** Runs probe.ts bundled, as the product is: the test compiler's modules are slower. */
export function probe(name, order) {
  const entryPoints = [join(__dirname, "probe.ts")];
  const options = { bundle: true, platform: "node", mainFields: ["module", "main"] };
  if (!bundled) buildSync({ ...options, entryPoints, outfile });
  bundled = true;
  // A process that the shell forks does not inherit this one's peak memory.
  const words = [process.execPath, outfile, name, JSON.stringify(order)];
  return JSON.parse(shell(words.map(quoted).join(" ")).stdout);
}
