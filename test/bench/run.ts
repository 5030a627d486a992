// `npm run bench [-- ROW...]`: prints the tables of docs/performance.md.
import { availableParallelism, cpus, loadavg } from "node:os";
import { checking, listing, running } from "./command-line";
import { editor } from "./editor";
import { grading } from "./grading";
import { Skipped } from "./measure";
import { scaling } from "./scale";
import { diagnosis, references, trials } from "./solvers";
import { tableHead, tableLine } from "./table";
import { viewer } from "./viewer";

const usualRows = {
  list: listing,
  run: running,
  check: checking,
  editor,
  viewer,
  scale: scaling,
  diagnosis,
  references,
  trials,
  grading: () => grading(20, 3),
};
/** The whole class takes as long as all the other rows together, so it runs only when named. */
const rows = { ...usualRows, class: () => grading(200, 1) };

async function printRow(name) {
  console.log(`\n${name}, at load ${loadavg()[0].toFixed(1)}\n\n${tableHead()}`);
  try {
    for await (const figure of rows[name]()) console.log(tableLine(figure));
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    console.log(`skipped: ${error.message}`);
  }
}

async function bench(names) {
  const unknown = names.find((name) => !Object.hasOwn(rows, name));
  if (unknown) {
    console.error(`There is no row "${unknown}". The rows: ${Object.keys(rows).join(", ")}.`);
    process.exit(2);
  }
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  for (const name of names.length > 0 ? names : Object.keys(usualRows)) await printRow(name);
}

void bench(process.argv.slice(2));
