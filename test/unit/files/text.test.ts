import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readCsv } from "../../../src/files/csv";
import { decodeText, gunzip, readTextFile } from "../../../src/files/decode";
import { writeCsv } from "../../../src/model/csv";
import { scratch } from "../../support/scratch";

describe("decoding text", () => {
  for (const [name, hex, text] of [
    ["UTF-8", "e983bde5b882", "都市"],
    ["UTF-8 with a mark", "efbbbf31", "1"],
    ["UTF-16", "fffefd90025e", "都市"],
    ["UTF-16, big-endian", "feff90fd5e02", "都市"],
    ["UTF-16 with no mark", "310020003200", "1 2"],
    ["UTF-32", "fffe000031000000", "1"],
    ["Shift_JIS", "93738e732c955c", "都市,表"],
    ["Windows-1252", "4dfc6c6c6572", "Müller"],
    ["Windows-1252 that is valid Shift_JIS", "52e96e6f", "Réno"],
    ["nothing", "", ""],
  ]) {
    it(name, () => assert.equal(decodeText(Buffer.from(hex, "hex")), text));
  }

  it("unpacks gzip within the limit, and notices its end missing", () => {
    const packed = gzipSync("7".repeat(2 ** 21));
    assert.equal(decodeText(packed).length, 2 ** 21);
    assert.throws(() => gunzip(packed, 2 ** 20), /limit of 1 MB/);
    assert.throws(() => decodeText(packed.subarray(0, -5)), /damaged or cut off/);
  });

  it("refuses a file over the limit, by name", () => {
    const path = join(scratch({ big: "" }), "big");
    truncateSync(path, 2 ** 28 + 1);
    assert.throws(() => readTextFile(path), /big: .*limit of 256 MB/);
  });
});

describe("CSV", () => {
  it("keeps formulas as text, and numbers as numbers", () =>
    assert.equal(
      writeCsv([["=1+1", "@a", "-x", "-", "-2.5", -3, null, "=a,b"]]),
      `\ufeff'=1+1,'@a,'-x,-,-2.5,-3,,"'=a,b"\r\n`,
    ));

  it("reads what it writes", () => {
    const rows = [
      ["a;b;c", 'say "hi"', "two\nlines"],
      ["", "山田", "x"],
    ];
    assert.deepEqual(readCsv(writeCsv(rows)), rows);
  });

  for (const text of ["a;b\n\n1,5;2", "a\tb\r1,5\t2", "sep=;\r\na;b\r\n1,5;2\r\n;"]) {
    it(`reads ${JSON.stringify(text)}`, () =>
      assert.deepEqual(readCsv(text), [
        ["a", "b"],
        ["1,5", "2"],
      ]));
  }

  it("refuses an open quotation mark", () =>
    assert.throws(() => readCsv('a,b\n"1,2'), /never closed/));
});
