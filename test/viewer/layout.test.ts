import assert from "node:assert/strict";
import { painted, useViewer } from "./editor";
import { like, right, runOf, searchRun, withReport, zeros } from "./runs";

const size = { width: 508, height: 628 };

describe("the viewer beside the code on a laptop", () => {
  const viewer = useViewer(size);
  const part = (id) => viewer.page.getByTestId(id);

  async function assertInSight(locator) {
    await locator.first().waitFor();
    for (const one of await locator.all()) {
      const { x, y, width, height } = await one.boundingBox();
      assert.ok(x + width <= size.width && y + height <= size.height, await one.innerText());
    }
  }

  it("keeps the tools off the picture, wide or tall, and their menu whole", async () => {
    await viewer.showRun(runOf("coloring/seq", zeros, ["graph-8", "graph-30"]));
    for (const tab of ["answer", "reference"]) {
      await part(`tab-${tab}`).click();
      await painted(viewer.page);
      const [picture, tool] = await Promise.all(
        ["picture", "fit"].map((id) => part(id).first().boundingBox()),
      );
      assert.ok(tool.x >= picture.x + picture.width || tool.y + tool.height <= picture.y, tab);
      await part("save").first().click();
      assert.ok(await part("save-svg").evaluate((one) => one.scrollWidth <= one.clientWidth));
      await part("save-svg").press("Escape");
    }
  });

  it("shows a departure with its slider and legend, without scrolling", async () => {
    const solver = (setup) => Array.from({ length: setup.instance.size }, (_, at) => at).join(" ");
    await viewer.showRun(runOf("tsp/nearest-neighbor", solver, ["cities-7", "close-8", "twins-9"]));
    await part("mistake").waitFor();
    await assertInSight(part("legend"));
  });

  it("shows both sides of the reference, without scrolling", async () => {
    await viewer.showRun(runOf("packing/nfdh", like("packing/ffdh"), ["items-7", "puzzle-10"]));
    await part("tab-reference").click();
    await assertInSight(part("side"));
  });

  it("shows a search's tour, curves and slider together", async () => {
    const run = viewer.listing(searchRun());
    const cases = ["a", "b", "c"].map((name) => ({ ...run.cases[0], name, updates: 1 }));
    await viewer.show({ kind: "run", run: { ...run, cases }, select: 0 });
    for (const id of ["plot", "picture", "step"]) await assertInSight(part(id));
  });

  it("says a crash once, with the link to its line", async () => {
    const source = { file: "solver.c", line: 5, severity: "error", message: "index 7 of 7" };
    const crash = { verdict: "crashed", message: "solver.c:5: index 7 of 7" };
    const run = runOf("packing/nf", right, ["items-7"]);
    await viewer.showRun(withReport(run, { ...crash, sourceMessages: [source] }));
    await part("source-message").waitFor();
    assert.equal(await viewer.page.getByText(source.message).count(), 1);
  });
});
