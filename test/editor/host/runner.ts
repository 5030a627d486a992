// The host suite's entry under code-server. On a desktop, vscode-test brings its own.
import Mocha from "mocha";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export async function run() {
  const grep = process.env.ALGOLAB_HOST_GREP;
  const mocha = new Mocha({ timeout: 120_000, reporter: Mocha.reporters.Base, grep });
  for (const name of readdirSync(__dirname)) {
    if (name.endsWith(".test.js")) mocha.addFile(join(__dirname, name));
  }
  const results = [];
  await new Promise((done) => {
    mocha
      .run(done)
      .on("pass", (test) => results.push({ title: test.fullTitle() }))
      .on("pending", (test) => results.push({ title: test.fullTitle(), skipped: true }))
      .on("fail", (test, error) => results.push({ title: test.fullTitle(), error: error.stack }));
  });
  writeFileSync(process.env.ALGOLAB_HOST_RESULTS, JSON.stringify(results));
}
