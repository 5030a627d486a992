// Pan and zoom on large scenes, against an empty animation frame in the same browser.
import { Random } from "../../src/model/random";

import { coloring } from "../../src/problems/coloring/problem";
import { packing } from "../../src/problems/packing/problem";
import { tsp } from "../../src/problems/tsp/problem";
import { launchBrowser } from "../support/browser";
import { openViewer, painted } from "../viewer/editor";
import { denseGraph, exerciseNamed } from "../viewer/runs";

function solvedScene(problem, id, instance) {
  const answer = exerciseNamed(id).algorithm.solve(instance, { seed: 1, parameters: {} });
  return problem.scene(instance, answer, []);
}

const tour = (size) =>
  solvedScene(tsp, "tsp/hilbert-curve", tsp.generate("clustered", size, new Random(1)).instance);
const largeScenes = {
  "100,000 cities": () => tour(100_000),
  "75,032 rectangles": () =>
    solvedScene(packing, "packing/nfdh", packing.generate("cut", 75_032, new Random(1)).instance),
  "250,000 edges": () => solvedScene(coloring, "coloring/seq", denseGraph(1000)),
};

// Text, because the test compiler would add its own functions to code that is sent to the page.
const instruments = `
  self.tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });
  addEventListener("message", () => (self.arrived = performance.now()));
  new MutationObserver(([{ target }]) => {
    if (target.dataset.painted === "true") self.firstPainted ??= performance.now();
  }).observe(document.body, { subtree: true, attributeFilter: ["data-painted"] });
  self.timeFrames = async (moving) => {
    const picture = document.querySelector('[data-testid="picture"]');
    const times = [];
    for (let frame = 0; frame <= 120; frame++) {
      times.push(await new Promise(requestAnimationFrame));
      if (!moving) continue;
      const at = { clientX: 500 + 2 * frame, clientY: 400, bubbles: true, cancelable: true, view: self };
      const type = frame === 60 ? "mousedown" : frame === 120 ? "mouseup" : "mousemove";
      picture.dispatchEvent(frame < 60 ? new WheelEvent("wheel", { ...at, deltaY: -20 }) : new MouseEvent(type, at));
    }
    return times.slice(1).map((time, index) => time - times[index]).sort((a, b) => a - b)[60];
  };`;

/** In milliseconds: the first painting, the median frames, and the longest task. */
async function visit(browser, scene) {
  const { page, show } = await openViewer(browser, { width: 1280, height: 800 });
  page.setDefaultTimeout(300_000);
  await page.evaluate(instruments);
  const emptyFrame = await page.evaluate("timeFrames(false)");
  await show({ kind: "picture", title: "Large", caption: "", scene, error: null });
  await painted(page);
  const movingFrame = await page.evaluate("timeFrames(true)");
  await painted(page);
  // Browsers report only tasks of 50 ms or more.
  const { painting, longestTask } = await page.evaluate(`({
    painting: firstPainted - arrived,
    longestTask: Math.max(0, ...tasks.filter((task) => task.startTime + task.duration > arrived + 1).map((task) => task.duration)),
  })`);
  await page.close();
  return { painting, emptyFrame, movingFrame, longestTask };
}

export async function* viewer() {
  const browser = await launchBrowser();
  try {
    for (const [name, make] of Object.entries(largeScenes)) {
      const [scene, visits] = [make(), []];
      while (visits.length < 3) visits.push(await visit(browser, scene));
      const samples = (field) => visits.map((sample) => sample[field]);
      const [work, baseline] = [samples("movingFrame"), samples("emptyFrame")];
      yield { name: `${name}: a frame of pan and zoom`, work, baseline, target: { times: 2 } };
      yield { name: "the longest task", work: samples("longestTask"), target: { plus: 200 } };
      yield { name: "the first painting", work: samples("painting") };
    }
  } finally {
    await browser.close();
  }
}
