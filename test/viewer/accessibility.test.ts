import axe from "axe-core";
import assert from "node:assert/strict";
import { themeNames, useViewer } from "./editor";
import { growth, like, right, runOf, searchRun, withReport, zeros } from "./runs";

const names = ["items-7", "puzzle-10", "puzzle-200"];
const sourceMessages = [{ file: "solver.c", line: 3, severity: "warning", message: "unused" }];
const mixed = (setup) => (setup.name === "items-7" ? zeros(setup) : right(setup));

/** Each shows a screen and names the part whose arrival completes it. */
const screens = {
  violations: [
    "spot",
    (viewer) =>
      viewer.showRun(
        withReport(runOf("packing/nf", mixed, names), { sourceMessages, notes: ["A note."] }),
      ),
  ],
  departure: [
    "legend",
    (viewer) => viewer.showRun(runOf("packing/nfdh", like("packing/nf"), names)),
  ],
  search: [
    "plot",
    (viewer) => {
      const run = viewer.listing(
        withReport(searchRun(), { targets: { pass: 9, good: 8, excellent: 7 }, tier: "pass" }),
      );
      return viewer.show({
        kind: "run",
        run: { ...run, cases: [{ ...run.cases[0], updates: 1 }] },
      });
    },
  ],
  trace: [
    "option",
    (viewer) =>
      viewer.show({
        kind: "trace",
        title: "DSATUR",
        key: viewer.listing(runOf("coloring/dsatur", right, ["graph-8"])).key,
      }),
  ],
  comparison: [
    "picture",
    (viewer) => {
      const [before, after] = [like("packing/nf"), right].map((solver) =>
        viewer.listing(runOf("packing/nfdh", solver, names)),
      );
      return viewer.show({ kind: "comparison", title: "NFDH", before, after });
    },
  ],
  growth: ["plot", (viewer) => viewer.show({ kind: "growth", title: "BLF", growth })],
  sketch: [
    "sketch",
    (viewer) => viewer.show({ kind: "sketch", title: "BLF", shape: "rectangles" }),
  ],
};

describe("the viewer's accessibility, 400 pixels wide", () => {
  const viewer = useViewer({ width: 400 });
  before(() => viewer.page.evaluate(axe.source));

  for (const [name, [last, show]] of Object.entries(screens)) {
    it(`${name}: fits the width, and axe finds nothing in any theme`, async () => {
      const { page } = viewer;
      await show(viewer);
      await page.getByTestId(last).first().waitFor();
      const overflowing = await page.$$eval("html, .header, .cases, .detail, .findings", (all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.className),
      );
      assert.deepEqual(overflowing, []);
      for (const [index, theme] of themeNames.entries()) {
        await viewer.setTheme(theme);
        // A theme changes nothing but colours.
        const options = index === 0 ? {} : { runOnly: ["color-contrast", "link-in-text-block"] };
        const { violations } = await page.evaluate(
          (given) => self.axe.run({ ...given, resultTypes: ["violations"] }),
          options,
        );
        const found = violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html }) => `${theme}: ${id}: ${html.slice(0, 120)}`),
        );
        assert.deepEqual(found, []);
      }
    });
  }
});
