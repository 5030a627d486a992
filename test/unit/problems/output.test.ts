import fc from "fast-check";
import assert from "node:assert/strict";
import { UserError } from "../../../src/model/user-error";
import { readOutput, readReported } from "../../../src/problems/output";

describe("a solver's output", () => {
  for (const [text, numbers, claimed = null] of [
    ["", []],
    ["0 1\n\t2\r\n", [0, 1, 2]],
    ["3.000000 1e1 +2 -0 -1.5", [3, 10, 2, 0, -1.5]],
    ["value 12.5\n0 1", [0, 1], 12.5],
    ["VALUE 1,234.5\n0 1", [0, 1], 1234.5],
    ["value 12,5\n0\n1", [0, 1], 12.5],
    ["value of best is 3\n0", [0]],
    ["Tour, 2 cities:\n[debug] 5\n-----\n途中 7\n0 1 # done", [0, 1]],
    ["\ufeff０　１", [0, 1]],
    ["\x1b[33m0\x1b[39m \x1b[1;33m1\x1b[m", [0, 1]],
    ["0,1,2", [0, 1, 2]],
    ["0, 1, 2,", [0, 1, 2]],
    ["0,0\n3,4", [0, 0, 3, 4]],
    ["0;1,5\n1.200;2", [0, 1.5, 1200, 2]],
    ["3,000000\n1,000000", [3, 1]],
    ["0 1\nstep 0\nmove 1,5", [0, 1]],
    ["TYPE: TOUR\nDIMENSION: 3\nTOUR_SECTION\n1 3\n2\n-1\nEOF", [0, 2, 1]],
    ["TOUR_SECTION\n1 3 2 -1 EOF", [0, 2, 1]],
    ["tour_section\n0\n2\n1\n-1", [0, 2, 1]],
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => {
      const output = readOutput(text);
      assert.deepEqual([[...output.numbers], output.claimed], [numbers, claimed]);
    });
  }

  for (const [text, line, cause] of [
    ["0\nnan 1", 2, /^In "nan 1", nan is not a number/],
    ["0 -nan(ind)", 1, /is not a number. Look for a division/],
    ["0\nundefined", 2, /undefined is not a number/],
    ["0\nvalue inf", 2, /inf is not a number/],
    ["0\n#N/A", 2, /N\/A is not a number/],
    ["0 1e308", 1, /^1e\+308 is too large/],
    ["1e999", 1, /"1e999" is not a number/],
    ["0 1 two", 1, /"two" is not a number/],
    ["0 1\x00\ufffd", 1, /"1\ufffd\ufffd" is not a number/],
    ["[0, 1, 2]", 1, /^In "\[0, 1, 2\]", "\[0" is not a number/],
    ["0->1->2", 1, /Print only numbers/],
    ["\nTour: 0 1 2", 2, /^"Tour: 0 1 2" does not start with a number/],
    ["DIMENSION: 3\nTOUR_SECTION\n1\n2", 1, /announces 3 cities but lists 2/],
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () =>
      assert.throws(
        () => readOutput(text),
        (error) => (assert.match(error.message, cause), error.place.line === line),
      ));
  }

  it("keeps the reported lines, even of a broken output", () => {
    const text = "step 3\nnote 1\nstep oops\ncurve 1 2.5\n";
    const expected = [
      { word: "step", values: Float64Array.of(3) },
      { word: "curve", values: Float64Array.of(1, 2.5) },
    ];
    assert.deepEqual(readOutput(`${text}0`).reported, expected);
    assert.deepEqual(readReported(`${text}nan 1e`), expected);
  });

  it("reads every number as JavaScript does", () =>
    fc.assert(
      fc.property(
        fc.double({ min: -1e15, max: 1e15, noNaN: true }),
        fc.nat(17),
        (value, digits) => {
          const fields = [String(value), value.toFixed(digits), (value % 1000).toFixed(digits)];
          assert.deepEqual(
            [...readOutput(fields.join(" ")).numbers],
            fields.map((f) => Number(f) + 0),
          );
        },
      ),
      { seed: 1, numRuns: 2000 },
    ));

  it("gives any text finite numbers or a clear error", () => {
    const scrap = fc.constantFrom(
      ...'\n 019-+.,;"#e',
      "value ",
      "step ",
      "TOUR_SECTION\n",
      "\ud800",
    );
    fc.assert(
      fc.property(fc.string({ unit: scrap, maxLength: 16 }), (text) => {
        readReported(text);
        try {
          return readOutput(text).numbers.every(Number.isFinite);
        } catch (error) {
          return error instanceof UserError && error.place.line > 0;
        }
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
