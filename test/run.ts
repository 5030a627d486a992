// Runs the suites and adds up their counts: `npm test`, or `npm test -- unit cli`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { version } from "../package.json";

const suites = {
  unit: ["--parallel", "--jobs=2", "test/unit/**/*.test.ts"],
  cli: ["--parallel", "--jobs=2", "test/cli/**/*.test.ts"],
  viewer: ["test/viewer/**/*.test.ts"],
  editor: ["test/editor/*.test.ts"],
  packages: ["test/packages/*.test.ts"],
  newest: ["test/editor/host.test.ts", "test/editor/ui.test.ts"],
};
/** `newest` tries the VSIX that `packages` leaves, and runs only when it is named. */
const environments = {
  newest: { ALGOLAB_CODE_SERVER: "newest", ALGOLAB_VSIX: `out/algolab-${version}.vsix` },
};
const usual = Object.keys(suites).filter((name) => name !== "newest");
/** An editor's tests wait for much of their time, so the other suites run beside them. */
const lanes = [["cli"], ["editor", "viewer", "unit"], ["packages", "newest"]];

const total = { passing: 0, failing: 0, pending: 0 };

async function runSuite(name) {
  const mocha = require.resolve("mocha/bin/mocha.js");
  const child = spawn(process.execPath, [mocha, "--no-color", ...suites[name]], {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, ...environments[name] },
  });
  const counts = { passing: 0, failing: 0, pending: 0 };
  createInterface(child.stdout).on("line", (line) => {
    console.log(`${name.padEnd(8)} ${line}`.trimEnd());
    const [, count, word] = /^ {2}(\d+) (passing|failing|pending)/.exec(line) ?? [];
    if (word) counts[word] = Number(count);
  });
  const [status] = await once(child, "close");
  if (status !== 0) counts.failing ||= 1;
  for (const word of Object.keys(total)) total[word] += counts[word];
}

async function runAll(names) {
  if (!names.every((name) => Object.hasOwn(suites, name))) {
    throw new Error(`The suites are ${Object.keys(suites).join(", ")}.`);
  }
  await Promise.all(
    lanes.map(async (lane) => {
      for (const name of lane) if (names.includes(name)) await runSuite(name);
    }),
  );
  const skipped = total.pending > 0 ? `, ${total.pending} skipped` : "";
  console.log(`${total.passing} passed, ${total.failing} failed${skipped}`);
  process.exitCode = total.failing > 0 ? 1 : 0;
}

runAll(process.argv.length > 2 ? process.argv.slice(2) : usual);
