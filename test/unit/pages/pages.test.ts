import assert from "node:assert/strict";
import { sketchedInstance } from "../../../src/instances/sketch";
import { packViews, unpackViews } from "../../../src/model/saved-views";
import { labReportHtml } from "../../../src/pages/lab-report";
import { html, raw } from "../../../src/pages/markup";
import { boxPlotSvg, plotSvg } from "../../../src/pages/plot";
import { fingerprint } from "../../../src/pages/saved-case";
import { webviewHtml } from "../../../src/pages/webview-page";
import { like, runOf } from "../../viewer/runs";

describe("pages", () => {
  it("escape text, and keep markup", () => {
    const { markup } = html`${[`<"'&\0`, raw("<br>"), 0, null, false]}`;
    assert.equal(markup, "&#60;&#34;&#39;&#38;\ufffd<br>0");
  });

  it("let a webview load only what carries a fresh nonce", () => {
    const [first, second] = [1, 2].map(
      () => webviewHtml((name) => name).match(/Policy"\s+content="([^"]*)/)[1],
    );
    assert.match(first, /^default-src &#39;none&#39;/);
    assert.doesNotMatch(first, /unsafe|https?:|\*/);
    assert.notEqual(first, second);
  });

  it("store an array that frames repeat once", () => {
    const numbers = () => Float64Array.from({ length: 1000 }, (_, index) => index / 7);
    const views = {
      answer: [Int32Array.of(1, -1, 3), numbers()],
      replay: [numbers()],
      outline: null,
    };
    const packed = packViews(views, fingerprint);
    assert.deepEqual(unpackViews(packed.buffer), views);
    assert.ok(packed.length < 8500);
  });

  it("give a lab report with the table, pictures and source, and no script", () => {
    const run = runOf("packing/nfdh", like("packing/ffdh"), ["items-7", "puzzle-10"]);
    const sources = [{ path: "solver.c", text: "#include <stdio.h>" }];
    const page = labReportHtml([{ run, language: "C", sources, time: 0 }]);
    assert.match(page, /1 of 2 passed[^]*Not the algorithm[^]*#include &#60;stdio.h&#62;/);
    assert.equal(page.match(/<svg/g).length, 2);
    assert.doesNotMatch(page, /<script|src=|href=/);
  });

  it("leave out of a plot what its axes cannot show", () => {
    const points = [
      { x: 0, y: 1 },
      { x: 1, y: NaN },
      { x: 2, y: 3, low: -1, high: 5 },
    ];
    const axis = { label: "<x>", log: true };
    for (const series of [[], [{ name: "a", points }]]) {
      assert.doesNotMatch(
        plotSvg({ kind: "lines", title: "", x: axis, y: axis, series }),
        /NaN|Infinity|<x>/,
      );
    }
  });

  it("draw a box plot's outliers apart", () => {
    const discs = (values) =>
      boxPlotSvg({ title: "", axis: { label: "" }, groups: [{ name: "a", values }] }).split(
        "a2.5 2.5 0 0 0 5",
      ).length - 1;
    assert.deepEqual([[], [1], [1, 2, 3, 4, 7], [1, 2, 3, 4, 7.1]].map(discs), [0, 0, 0, 1]);
  });

  it("turn a sketched graph into an instance that keeps its points", () => {
    const { edges, points } = sketchedInstance({
      shape: "graph",
      points: [
        [1, 2],
        [3, 4],
      ],
      edges: [[0, 1]],
    });
    assert.deepEqual([...edges, ...points.x, ...points.y], [0, 1, 1, 3, 2, 4]);
  });
});
