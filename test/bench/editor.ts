// The extension in real VS Code, which runs as a server with its window in Chromium.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { startServer } from "../editor/harness/server";
import { until } from "../editor/harness/until";
import { openWindow } from "../editor/harness/window";
import { Workbench } from "../editor/harness/workbench";
import { exerciseFolder, modelSolution } from "../support/lab";
import { scratch } from "../support/scratch";
import { interleaved, requireTools, shell, Skipped } from "./measure";

const id = "packing/nfdh";
const hostCommand = "Measure the Extension Host";

function hostProbe() {
  const manifest = {
    name: "host-probe",
    publisher: "algolab",
    version: "1.0.0",
    engines: { vscode: "^1.100.0" },
    main: "probe.js",
    contributes: { commands: [{ command: "bench.measure", title: hostCommand }] },
  };
  return scratch({
    "package.json": JSON.stringify(manifest),
    "probe.js": readFileSync(join(__dirname, "host-probe.cjs")),
  });
}

async function openEditor(folder, results) {
  const server = await startServer({ env: { ALGOLAB_BENCH_RESULTS: results } });
  const remote = (path) => `vscode-remote://localhost:${server.port}${path}`;
  const payload = [
    ["extensionDevelopmentPath", remote(hostProbe())],
    ["openFile", remote(join(folder, "solver.c"))],
  ];
  const window = await openWindow(server, { folder, payload });
  const workbench = Object.assign(new Workbench(), { folder, server, window, page: window.page });
  await workbench.status.waitFor();
  return workbench;
}

// Text, because the test compiler would add its own functions to code that is sent to the page.
const noteKeys = `addEventListener("keydown", ({ timeStamp }) => {
  self.pressed = performance.timeOrigin + timeStamp;
}, true)`;
const notePictures = `new MutationObserver((changes) => {
  const fresh = changes.some(({ target }) => target.dataset.painted === "true" && !target.closest(".stale"));
  if (fresh) requestAnimationFrame(() => (self.pictured ??= performance.timeOrigin + performance.now()));
}).observe(document.body, { subtree: true, attributeFilter: ["data-painted"] })`;

/** Gives a function that presses Run, and times the way to the frame with the new picture. */
async function pictureTimer(workbench) {
  await (await workbench.run(".")).locator('[data-painted="true"]').waitFor();
  const body = await (await workbench.viewer()).locator("body").elementHandle();
  const frame = await body.ownerFrame();
  await workbench.page.evaluate(noteKeys);
  await frame.evaluate(`void ${notePictures}`);
  await workbench.page.locator(".editor-instance .view-lines").first().click();
  return async () => {
    await frame.evaluate("self.pictured = undefined");
    await pause(300);
    await workbench.press("Control+Alt+r");
    // Looking sooner would take a core from the run.
    await pause(700);
    const pictured = await until(() => frame.evaluate("self.pictured"));
    await frame.locator('[data-testid="run"][data-state="finished"]').waitFor();
    return pictured - (await workbench.page.evaluate("self.pressed"));
  };
}

/** As the editor itself reports it: loading the code, and `activate`. */
async function activationTime(workbench) {
  await workbench.command("Developer: Show Running Extensions");
  const row = workbench.page.locator(".runtime-extensions-editor .extension", {
    hasText: "AlgoLab",
  });
  return until(async () => /(\d+)ms/.exec(await row.locator(".activation-time").innerText())).then(
    ([, milliseconds]) => Number(milliseconds),
  );
}

/** The editor is still loading then, and takes most of the processor. */
async function activationAtStart(workbench) {
  await workbench.page.reload();
  await workbench.status.waitFor();
  return activationTime(workbench);
}

async function activationOnClick(workbench) {
  const { page, server } = workbench;
  await page.goto(`http://localhost:${server.port}/?folder=${scratch()}`);
  const icon = page.locator('.activitybar a[aria-label^="AlgoLab"]');
  await icon.waitFor();
  await pause(8000);
  await icon.click();
  await workbench.row("Strip packing").waitFor();
  return activationTime(workbench);
}

export async function* editor() {
  if (process.platform !== "linux") throw new Skipped("it needs Linux, where code-server runs");
  requireTools("gcc");
  const [folder, cwd] = [0, 1].map(() => exerciseFolder(id, modelSolution(id)));
  const results = join(scratch(), "host.json");
  const workbench = await openEditor(folder, results);
  try {
    const timePicture = await pictureTimer(workbench);
    const afterEdit = async () => {
      await workbench.press("Control+End");
      await workbench.press("Enter");
      return timePicture();
    };
    const bare = () => shell("gcc -O2 solver.c -lm; ./a.out <sample.txt", { cwd }).ms;
    const edited = await interleaved(9, afterEdit, bare);
    yield {
      name: "Run to the first picture, after an edit",
      ...edited,
      target: { times: 1.3, plus: 100 },
    };

    const unedited = [];
    while (unedited.length < 9) unedited.push(await timePicture());
    yield { name: "the same with no edit", work: unedited, target: { plus: 150 } };

    await workbench.command(hostCommand);
    await until(() => existsSync(results));
    const { stall, before, after } = JSON.parse(readFileSync(results, "utf8"));
    yield { name: "the host's longest stall in 100 runs", work: [stall], target: { plus: 50 } };
    yield {
      name: "its memory after those runs, against before",
      work: [after],
      baseline: [before],
      unit: "MB",
    };

    for (const [name, time] of [
      ["activation while the editor starts", activationAtStart],
      ["activation by a click in a quiet editor", activationOnClick],
    ]) {
      const work = [];
      while (work.length < 3) work.push(await time(workbench));
      yield { name, work, target: { plus: 50 } };
    }
  } finally {
    await workbench.close();
  }
}
