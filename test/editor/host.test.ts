import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Test } from "mocha";
import { scratch } from "../support/scratch";
import { bundleHostSuite } from "./harness/host-bundle.mjs";
import { needsEditor } from "./harness/install";
import { checkout, startServer } from "./harness/server";
import { openWindow } from "./harness/window";

async function runHostSuite() {
  const suite = await bundleHostSuite(checkout);
  const resultsFile = join(scratch(), "results.json");
  const server = await startServer({
    env: { ALGOLAB_HOST_RESULTS: resultsFile },
    // This reports the suite's end to the page. It also refuses dialogs, so only this suite has it.
    flags: ["--enable-smoke-test-driver"],
  });
  const remote = (path) => `vscode-remote://localhost:${server.port}${path}`;
  let onExit;
  const exited = new Promise((done) => (onExit = done));
  const window = await openWindow(server, {
    folder: scratch(),
    payload: [
      ["extensionDevelopmentPath", remote(suite)],
      ["extensionTestsPath", remote(join(suite, "runner.js"))],
    ],
    prepare: (page) => page.exposeFunction("codeAutomationExit", onExit),
  });
  const status = await exited;
  await window.close();
  server.stop();
  assert.equal(status, 0, "The extension host could not load the suite.");
  return JSON.parse(readFileSync(resultsFile, "utf8"));
}

describe("In a real extension host", function () {
  this.timeout(900_000);
  needsEditor();
  let results;

  before(async () => {
    results = await runHostSuite();
    for (const { title, error, skipped } of results) {
      const replay = () => assert.ok(!error, error);
      this.addTest(new Test(title, skipped ? undefined : replay));
    }
  });

  it("the suite finds its tests", () => assert.ok(results.length > 0));
});
