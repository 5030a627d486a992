import assert from "node:assert/strict";
import { fitted } from "../../src/model/painting/camera";
import { caseScene } from "../../src/pages/views";
import { painted, useViewer } from "./editor";
import { growth, like, right, runOf } from "./runs";

describe("the viewer's other screens", () => {
  const viewer = useViewer();
  const part = (id) => viewer.page.getByTestId(id);
  const says = (id, text) => part(id).filter({ hasText: text }).first().waitFor();

  it("traces by click and by keyboard, and gives the reason for a wrong move", async () => {
    const run = runOf("tsp/nearest-neighbor", right, ["cities-7"]);
    const [{ instance }] = run.cases;
    await viewer.show({ kind: "trace", key: viewer.listing(run).key, title: run.title });
    await part("option").first().waitFor();
    const click = async (city) => {
      await painted(viewer.page);
      const { x, y, scaleY } = fitted(
        caseScene(run, { instance }),
        await part("picture").boundingBox(),
      );
      const position = { x: x + scaleY * instance.x[city], y: y - scaleY * instance.y[city] };
      await part("picture").click({ position });
    };
    await click(0);
    await says("caption", "Step 2");
    await click(6);
    await says("refusal", /went to 6.* 3 is unvisited/);
    await viewer.page.reload();
    for (const [index, city] of [3, 2, 1, 6, 5, 4].entries()) {
      await says("caption", `Step ${index + 2}`);
      await part("option")
        .filter({ hasText: new RegExp(`^city ${city}\\b`, "i") })
        .press("Enter");
    }
    await part("trace-done").waitFor();
  });

  it("compares two runs, also where only one has a case", async () => {
    const faulty = (setup) => (setup.name === "items-7" ? like("packing/bfdh") : right)(setup);
    const before = viewer.listing(runOf("packing/nfdh", faulty, ["puzzle-10", "items-7"]));
    const after = viewer.listing(
      runOf("packing/nfdh", right, ["items-7", "puzzle-10", "puzzle-16"]),
    );
    await viewer.show({ kind: "comparison", title: "NFDH", before, after });
    await says("headline", "1 better, 0 worse, 1 unchanged");
    await says("side", "Height 14");
    await says("side", "Height 16");
    await part("case").last().click();
    await says("placeholder", "This case has not run.");
  });

  it("keeps a file's last picture and its zoom while an edit is half done", async () => {
    const run = runOf("coloring/seq", right, ["graph-8"]);
    const screen = { kind: "picture", title: "graph.txt", caption: "8 vertices", error: null };
    await viewer.show({ ...screen, scene: caseScene(run, run.cases[0]) });
    await painted(viewer.page);
    await part("picture").press("+");
    await viewer.show({ ...screen, scene: null, error: { message: "No such vertex.", line: 3 } });
    await part("error").getByRole("button", { name: "Line 3" }).click();
    await viewer.received({ kind: "open", file: null, line: 3 });
    assert.equal(await part("picture").getAttribute("data-zoom"), "1.50");
  });

  it("plots growth and offers the speed hint", async () => {
    await viewer.show({ kind: "growth", title: "Nearest addition", growth });
    await part("save").click();
    await part("save-svg").click();
    const { bytes } = await viewer.received({ kind: "save", name: "Time-against-size.svg" });
    assert.match(String(Buffer.from(bytes)), />Yours<[^]*>Reference</);
    await part("action-hint").click();
    await viewer.received({ kind: "action", action: "hint" });
  });

  async function drag(...places) {
    const points = await part("sketch").evaluate(
      (svg, all) =>
        all.map(([x, y]) =>
          new DOMPoint(36 + 32 * x, 548 - 32 * y).matrixTransform(svg.getScreenCTM()).toJSON(),
        ),
      places,
    );
    await viewer.page.mouse.move(points[0].x, points[0].y);
    await viewer.page.mouse.down();
    await viewer.page.mouse.move(points.at(-1).x, points.at(-1).y);
    await viewer.page.mouse.up();
  }

  // prettier-ignore
  for (const [strokes, sketch] of [
    [[[[1, 1]], [[5, 2]], [[9, 9]], [[5, 2]], [[0, 16]]], { shape: "points", points: [[1, 1], [9, 9], [0, 16]] }],
    [[[[1, 1]], [[5, 2]], [[1, 1], [5, 2]], [[5, 2], [7, 7]]], { shape: "graph", points: [[1, 1], [5, 2], [7, 7]], edges: [[0, 1], [1, 2]] }],
    [[[[4, 5], [1, 1]], [[0, 8], [16, 9]], [[3, 12], [6, 12]]], { shape: "rectangles", width: 10, sizes: [[3, 4], [10, 1]] }],
  ]) {
    it(`draws ${sketch.shape} with the mouse`, async () => {
      await viewer.show({ kind: "sketch", title: "Mouse", shape: sketch.shape });
      for (const stroke of strokes) await drag(...stroke);
      await part("sketch-add").click();
      await viewer.received({ kind: "sketched", sketch });
    });
  }

  it("draws by keyboard, and keeps the drawing through a reload", async () => {
    await viewer.show({ kind: "sketch", title: "Keys", shape: "rectangles" });
    await viewer.page.getByRole("application").focus();
    for (const key of ["Enter", "ArrowRight", "ArrowRight", "ArrowUp", "Enter"])
      await viewer.page.keyboard.press(key);
    await viewer.page.reload();
    await part("sketch-add").click();
    await viewer.received({
      kind: "sketched",
      sketch: { shape: "rectangles", width: 10, sizes: [[2, 1]] },
    });
  });
});
