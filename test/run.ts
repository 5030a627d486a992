// Runs the suites one after another and adds up their counts: `npm test`, or `npm test -- unit cli`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { version } from "../package.json";

const suites = {
  unit: ["--parallel", "--jobs=2", "test/unit/**/*.test.ts"],
  cli: ["--parallel", "--jobs=2", "test/cli/**/*.test.ts"],
  viewer: ["test/viewer/**/*.test.ts"],
  editor: ["test/editor/*.test.ts"],
  packages: ["test/packages/*.test.ts"],
  newest: ["test/editor/*.test.ts"],
};
/** `newest` tries the VSIX that `packages` leaves, and runs only when it is named. */
const environments = {
  newest: { ALGOLAB_CODE_SERVER: "newest", ALGOLAB_VSIX: `out/algolab-${version}.vsix` },
};
const usual = Object.keys(suites).filter((name) => name !== "newest");

async function runSuite(name) {
  const mocha = require.resolve("mocha/bin/mocha.js");
  const child = spawn(process.execPath, [mocha, "--no-color", ...suites[name]], {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, ...environments[name] },
  });
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  const [status] = await once(child, "close");
  const count = (word) =>
    Number([...output.matchAll(new RegExp(`^  (\\d+) ${word}`, "gm"))].at(-1)?.[1] ?? 0);
  const failed = Math.max(count("failing"), status === 0 ? 0 : 1);
  return { passed: count("passing"), failed, skipped: count("pending") };
}

async function runAll(names) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const name of names) {
    if (!(name in suites)) throw new Error(`The suites are ${Object.keys(suites).join(", ")}.`);
    const counts = await runSuite(name);
    for (const key of Object.keys(total)) total[key] += counts[key];
  }
  const skipped = total.skipped > 0 ? `, ${total.skipped} skipped` : "";
  console.log(`${total.passed} passed, ${total.failed} failed${skipped}`);
  process.exitCode = total.failed > 0 ? 1 : 0;
}

runAll(process.argv.length > 2 ? process.argv.slice(2) : usual);
