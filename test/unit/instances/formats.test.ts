import assert from "node:assert/strict";
import { writeInstanceText } from "../../../src/instances/read";
import { problemNamed } from "../../../src/problems/registry";
import { cities, coordinates, explicit, graph, items, read, tsplib } from "./texts";

function inputOf({ instance }) {
  return problemNamed(instance.problem).writeInput(instance).trim().replaceAll("\n", "|");
}

function reads(text, expected, options) {
  it(text, () => assert.equal(inputOf(read(text, options)), expected));
}

function refuses(text, cause, options) {
  it(`refuses ${text}`, () => assert.throws(() => read(text, options), cause));
}

function notes(text, note) {
  it(`has a note on ${text}`, () => assert.match(read(text).notes.join(" "), note));
}

describe("instance formats", () => {
  describe("packings", () => {
    for (const text of [
      items,
      "3|10|4 5|6 2|4 5",
      "10|3|4 5|6 2|4 5",
      "10 7|3|4 5 6 2|4 5",
      "3|10 7|4 5|6 2|4 5",
      "3|10|0 4 5|1 6 2|2 4 5",
      "10|3|1 4 5|2 6 2|3 4 5",
      "3 10|1 4 5|2 6 2|3 4 5",
      "3|10 7|1 4 5|2 6 2|3 4 5",
      "3|10 -1|1 4 5 1 1 0|2 6 2 1 1 0|3 4 5 1 1 0",
      "3 1|0.4 0.5|0.6 0.2|0.4 0.5",
      "Reference,Height,Width,StripWidth|1,5,4,10|2,2,6,|3,5,4,",
      "名前;幅;高さ;容器の幅|a;0,4;0,5;1|b;0,6;0,2;1|c;0,4;0,5;1",
      "w h strip|4 5 10|6 2|4 5",
      "h (mm) w (mm) strip (mm)|5 4 10|2 6|5 4",
      "#,Height,Width,StripWidth|1,5,4,10|2,2,6,|3,5,4,",
      `Items as w h|${items}`,
    ]) {
      reads(text, items);
    }
    reads("2|10 7|1 4 5 2 2 0|2 6 2 1 1 0", "3 10|4 5|4 5|6 2");
    reads("width,height,qty,strip|4,5,2,10|6,2,1,", "3 10|4 5|4 5|6 2");
    reads(
      '{"Objects":[{"Length":10}],"Items":[{"Length":4,"Height":5,"Demand":2}]}',
      "2 10|4 5|4 5",
    );
    reads("幅,高さ,枚数,容器の幅|4,5,2,10", "2 10|4 5|4 5");
    notes("id,w,h,number,strip|1,4,5,2,10", /^These columns were ignored: number\.$/);
    notes("5|2|1 2 5|2 1 3", /^5 was taken for the strip's width.*cut off after 2/);
    it("has no doubt about a layout that was named", () =>
      assert.deepEqual(read("5|2|1 2 5|4 1 3", { layout: "width-count-ids" }).notes, []));
    notes("3|10|2 5 1|4 3 2|7 2 1", /row numbers, although it jumps to 2 on line 3/);
    refuses("3 10|w h|4 5|6 2|4 5", /f.txt:2: The heading "w h" stands where numbers must/);
    refuses(
      '{"Objects":[{"Length":9}],"Items":[{"Length":4,"Height":5,"Demand":0}]}',
      /Items\[0\]: An item with demand 0/,
    );
    reads("2 1.1|0.07 1.005|0.29 4.35", "2 1100|70 1005|290 4350");
    it("scales the best value with the sizes, and says so", () => {
      const { best, notes } = read("1 2.5|1.5 0.7|best 0.7");
      assert.deepEqual([best, notes], [7, ["All sizes were multiplied by 10 to make them whole."]]);
    });
    refuses("3 10|4 5|6 2", /f.txt:1: The file announces 3 items but lists 2/);
    refuses("3 10|4 5|11 2|4 5", /f.txt:3: An item 11 wide does not fit the strip, which is 10/);
    refuses("3 10|4 5|6 0|4 5", /f.txt:3: A size must be above 0/);
    refuses("3 10|4 5|6|4 5", /f.txt:3: This line should be "w h", but it is "6"/);
    refuses("3 10|4 5|six 2|4 5", /f.txt:3: This line should be "w h"/);
    refuses("3|10 7|4 5 2|6 2 1|3 5 1", /f.txt:5: The first column must number the rows/);
    refuses("6|20 20|2 9|7 9|8 6|3 6|3 5", /f.txt:1: The file announces 6 items but lists 5/);
    refuses("1 1|0.1234567891 1", /f.txt:2: .* more than 9 decimals/);
    refuses("w,h|4,5", /f.txt:1: The width of the strip is missing/);
    refuses("w,h,strip|4,5,10|4,5,11", /f.txt:3: .*two different widths/);
    refuses('{"Objects":[{"Length":10}],|"Items":[{"Len', /f.txt:2: The JSON is broken/);
    refuses('{"Objects":[{"Length":9}],"Items":[{"Length":4}]}', /Items\[0\].Height must be/);
  });

  describe("cities", () => {
    for (const text of [
      cities,
      "3|0 0|1.5 -2|1.3e3 4",
      "3|1 0 0|2 1.5 -2|3 1300 4",
      "0 0|1.5 -2|1300 4",
      "1 0 0|2 1.5 -2|3 1300 4",
      "0,0|1.5,-2|1300,4",
      "0;0|1,5;-2|1.300;4",
      "0;0|1,5;-2|1 300;4",
      '0,0|1.5,-2|"1,300",4',
      'name,Y (km),X (km)|"Ulm, Hbf",0,0|b,-2,1.5|c,4,"1,300"',
      "x;y|0;0|1,5;-2|1.300;4",
      "From Tokyo to Osaka|3|0 0|1.5 -2|1300 4",
    ]) {
      reads(text, cities);
    }
    reads("5 5|1 2|3 4", "3 real|5 5|1 2|3 4", { problem: "tsp" });
    reads("2 5|1 2|3 4", "3 real|2 5|1 2|3 4", { layout: "points" });
    reads("3|0 1 2|1 0 3|2 3 0", "3 matrix|0 0|0 0|0 0|0 1 2|1 0 3|2 3 0", {
      layout: "count-matrix",
    });
    notes("name,x,y|#1,1,2|b,3,4", /left out, such as line 2, "#1,1,2"/);
    notes("x,y,z|1,2,3", /ignored: z/);
    notes("1 2 5|2 3 4|4 1 9", /jumps to 4 on line 3/);
    notes("no,x,y,name|1,1,2,7|# 3,4,5,6", /^$/);
    refuses("CUST NO. XCOORD. YCOORD. READY TIME|1 45 68 912", /f.txt:2: No instance format/);
    refuses("name,lat,lon|a,35.1,139.2", /f.txt:1: .*A table needs the headings x and y/);
    refuses("9 5|1 2|3 4", /--layout points/);
    refuses("3 real|0 0|1 1", /f.txt:1: The file announces 3 cities but lists 2/);
    refuses("3|0 0|1 1", /f.txt:1: The file announces 3 cities but lists 2/);
    refuses("2 real|0 0|NaN 1", /f.txt:3: This line should be "x y"/);
    refuses("2 real|0 0|1e308 1", /f.txt:3: The number 1e\+308 is too large/);
    refuses("2 euclid|0 0|1 1", /f.txt:1: /);
    refuses("2 real|0 0|1,234 1", /f.txt:3: "1,234" may mean 1234 or 1.234/);
    refuses("x,y|1,2|#DIV/0!,4", /f.txt:3: The cell under "x" must be a number/);
    refuses("x,y|1,5,2,5", /f.txt:2: This row has 4 cells for 2 headings/);
    refuses("name,x,y|a,1,2|Total,1,2", /f.txt:3: This row is a total/);
    refuses("NaN 2|0 0|1 1", /f.txt:1: .*starts with a broken number/);
    refuses("x,y", /f.txt:1: The table has no rows/);
    it("says how it read a point that may group thousands", () =>
      assert.match(read("x;y|1.200;3").notes[0], /"1.200" was read as a decimal point/));
  });

  describe("TSPLIB", () => {
    reads(coordinates("EUC_2D", "2 3 4|1 0 0|3 1e1 0"), "3 round|0 0|3 4|10 0");
    reads(coordinates("EUC_2D", "1 0 0|2 3 4|3 9 0|-1|END"), "3 round|0 0|3 4|9 0");
    reads("TYPE:|DIMENSION:1|EDGE_WEIGHT_TYPE:EUC_2D|NODE_COORD_SECTION|1 2 3", "1 round|2 3");
    refuses(explicit("LOWER_DIAG_ROW", "0 1 2 3|0 4 5|0 6|0"), /f.txt:5: .*another layout/);
    reads(coordinates("CEIL_2D", "0 0 0|1 3 4|2 9 0"), "3 ceil|0 0|3 4|9 0");
    for (const [type, rows, distances] of [
      ["MAN_2D", "1 0 0|2 3 4.4|3 -1 0", [7, 1]],
      ["MAX_2D", "1 0 0|2 3 4.6|3 -1 0", [5, 1]],
      ["ATT", "1 0 0|2 30 10|3 30 11", [10, 11]],
      ["GEO", "1 0 0|2 0 1|3 -0.30 0", [112, 56]],
      ["EUC_3D", "1 0 0 0|2 2 3 6|3 1 1 1", [7, 2]],
      ["MAN_3D", "1 0 0 0|2 2 3 6|3 1 1 1", [11, 3]],
      ["MAX_3D", "1 0 0 0|2 2 3 6|3 1 1 1", [6, 1]],
    ]) {
      it(type, () =>
        assert.deepEqual([...read(coordinates(type, rows)).instance.matrix.slice(1, 3)], distances),
      );
    }
    for (const [format, weights] of Object.entries({
      FULL_MATRIX: "9999 1 2 3 1 9999|4 5 2 4 9999 6 3 5 6 9999",
      UPPER_ROW: "1 2 3|4 5|6",
      LOWER_COL: "1 2 3 4 5 6",
      LOWER_ROW: "1|2 4|3 5 6",
      UPPER_COL: "1 2 4 3 5 6",
      UPPER_DIAG_ROW: "0 1 2 3 0 4 5 0 6 0",
      LOWER_DIAG_COL: "0 1 2 3 0 4 5 0 6 0",
      LOWER_DIAG_ROW: "0 1 0 2 4 0 3 5 6 0",
      UPPER_DIAG_COL: "0 1 0 2 4 0 3 5 6 0",
    })) {
      it(format, () =>
        assert.equal(read(explicit(format, weights)).instance.matrix.join(""), "0123104524063560"),
      );
    }
    refuses(explicit("UPPER_ROW", "1 2 3 4 5"), /f.txt:8: .*needs 6 distances, but .* lists 5/);
    refuses(explicit("FULL_MATRIX", "0 1 2 3 7 0 4 5 2 4 0 6 3 5 6 0"), /city 1 to 2 is 1.*ATSP/);
    refuses(coordinates("EUC_2D", "1 0 0|2 3 4"), /f.txt:3: .*announces 3 cities but lists 2/);
    refuses(coordinates("EUC_2D", "1 0 0|2 3 4|2 5 5"), /f.txt:8: .*each once, but here is 2/);
    refuses(coordinates("EUC_2D", "1 0 0|2 3 4|3 5"), /f.txt:8: This line should be "id x y"/);
    refuses(coordinates("EUC_2D", "1 0 0 1|2 3 4 1|3 5 5 1"), /f.txt:4: EUC_2D does not suit/);
    refuses(coordinates("XRAY1", "1 0 0"), /f.txt:4: AlgoLab does not read "XRAY1"/);
    refuses("TYPE: ATSP|DIMENSION: 3", /f.txt:1: This is ATSP, another problem/);
    refuses("TYPE : CVRP|DIMENSION: 3", /f.txt:1: This is CVRP, another problem/);
    refuses("DIMENSION: 3|TOUR_SECTION|1 2 3", /f.txt:2: This is a tour/);
    refuses("DIMENSION: 1|NODE_COORD_SECTION|1 0 0", /has no EDGE_WEIGHT_TYPE/);
  });

  describe("graphs", () => {
    for (const text of [
      graph,
      "4 3|1 2|2 3|3 4",
      "source,target,weight|1,2,9|2,3,9|3,4,9",
      "c x, y|p edge 4 3|e 1 2|e 2 3|e 3 4",
      "c from GraphBase to DIMACS|p edge 4 3|c label, u, v|e 1 2|e 2 3|e 3 4",
      "p edge 4 3|e 1 2|e 2 3|e 3 4|e 2 1|e 3 3",
      "p edge 4 4|e 1 2|e 2 1|e 2 2|e 2 2|e 2 3|e 3 2|e 3 4|e 4 3",
      "p col 4 6|e 1 2|e 2 3|e 3 4",
      "p edges 4 3|e 1 2|e 2 1|e 2 3|e 3 2|e 3 4|e 4 3",
      "p edge 4 4|n 1 5|e 1 2|e 2 2|e 2 3|e 3 4",
    ]) {
      reads(text, graph);
    }
    reads("0 1|1 2|2 3", graph, { problem: "coloring" });
    reads("1,2|2,3|3,4|1,4", "4 4|0 1|1 2|2 3|0 3", { problem: "coloring" });
    reads("1 2|2 3|3 4", graph, { problem: "coloring" });
    reads("3 0", "3 0");
    notes("p edge 4 4|e 1 2|e 2 3", /half the edges that it announces/);
    refuses("p edge 2 1|f 1 2|e 1 2", /f.txt:2: This graph has fixed colours/);
    refuses("p 2 1|e 1 2", /f.txt:1: This line should be "p edge n m"/);
    it("notes dropped loops", () =>
      assert.deepEqual(read("p edge 2 2|e 1 1|e 1 2").notes, ["Self loops were dropped: 1."]));
    it("keeps points", () =>
      assert.deepEqual([...read("2 1|0 1|point 1 2|point 3 4").instance.points.y], [2, 4]));
    it("reads the binary form", () => {
      const bytes = Buffer.from("11\np edge 4 3\n\x00\x80\x40\x20", "latin1");
      assert.equal(inputOf(read(bytes)), "4 3|1 0|2 1|3 2");
      assert.throws(() => read(bytes.subarray(0, -1)), /takes 18 bytes, but the file has 17/);
    });
    it("takes no small graph of the user's for a benchmark", () => {
      const edges = Array.from({ length: 20 }, (_, k) => `${k % 11} ${(k + 1 + (k > 10)) % 11}`);
      assert.equal(read(`11 20|${edges.join("|")}`).best, null);
    });
    refuses("p edge 4 3|e 1 2|e 2 3", /f.txt:1: The file announces 3 edges but lists 2/);
    refuses("p edge 4 1|e 1 5", /f.txt:2: There is no vertex 5: the vertices are 1 to 4/);
    refuses("p edge 4 1|e 1", /f.txt:2: This line should be "e u v"/);
    refuses("e 1 2", /f.txt:1: This line should be "p edge n m"/);
    refuses("p cnf 4 1|1 2 0", /f.txt:1: "p cnf" is another problem/);
    refuses("4 3|0 1|1 2", /f.txt:1: The file announces 3 edges but lists 2/);
    refuses("4 3|0 1|1 2", /f.txt:1: .*announces 3 edges/, { problem: "coloring" });
    refuses("2 1|0 1|point 1 2", /2 vertices but 1 lines of points/);
  });

  describe("what could be several things", () => {
    const both = "4 4|1 2|2 3|3 1|1 4";
    refuses("5 5|1 2|2 3|3 1|1 4|2 4", /Give --problem packing or --problem coloring/);
    refuses("0 1|1 2|2 3", /Give --problem tsp or --problem coloring/);
    reads(both, both, { problem: "packing" });
    refuses(items, /instance of packing, but tsp is needed/, { problem: "tsp" });
    refuses(cities, /instance of tsp, but coloring is needed/, { problem: "coloring" });
    refuses(items, /There is no layout "x"/, { layout: "x" });
    it("is written so that it reads back alone", () => {
      for (const id of ["packing", "coloring"]) {
        const { instance } = read("5 5|1 2|2 3|3 1|1 4|2 4", { problem: id });
        assert.deepEqual(read(writeInstanceText(problemNamed(id), instance, 3)).instance, instance);
      }
    });
    refuses("", /f.txt: The file is empty/);
    refuses("<!DOCTYPE html>|<p>404", /web page/);
    refuses("{\\rtf1\\ansi 3 10}", /rich text or PDF/);
    refuses("%PDF-1.4|1 0 obj", /rich text or PDF/);
    refuses("Dear class,|see you", /f.txt:1: No instance format starts/);
  });

  describe("limits", () => {
    refuses("1000001 real|0 0", /f.txt:1: .*limit is 1,000,000/);
    refuses("p edge 5 99999999999|e 1 2", /limit is 20,000,000/);
    refuses("DIMENSION: 99999999999", /limit is 1,000,000/);
    refuses(tsplib("GEO", "NODE_COORD_SECTION", 5001), /f.txt:3: .*limit is 5,000/);
    refuses("5001 matrix", /limit is 5,000/);
    refuses("1|9 9|1 2 2 999999999 1 0", /f.txt:3: .*limit is 1,000,000/);
  });
});
