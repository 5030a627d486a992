import assert from "node:assert/strict";
import fc from "fast-check";
import { join } from "node:path";
import { readStored } from "../../../src/files/stored";
import { UserError } from "../../../src/model/user-error";
import { packManifest } from "../../../src/packs/manifest";
import { scratch } from "../../support/scratch";

const read = (content) =>
  readStored(join(scratch({ "pack.json": content }), "pack.json"), packManifest);
const plain = '{\n  "format": 1,\n  "id": "a",\n  "title": "講義 #１"\n}\n';

describe("a manifest", () => {
  for (const [form, content] of Object.entries({
    "a BOM": `\ufeff${plain}`,
    "UTF-16": Buffer.from(`\ufeff${plain}`, "utf16le"),
    CRLF: plain.replaceAll("\n", "\r\n"),
    comments: plain.replace("1,", '1, // one "1"\n /* two */ # three'),
    "a trailing comma": plain.replace('"\n}', '",\n}'),
    "a title line": `My course\n${plain}`,
    "full-width digits and spaces": plain.replace(" 1,", "\u3000１，"),
    "other letter case": plain.replace("title", "Title").replace("format", "FORMAT"),
  })) {
    it(`reads the same with ${form}`, () =>
      assert.deepEqual(read(content), { format: 1, id: "a", title: "講義 #１" }));
  }

  for (const [content, message] of [
    [plain.replace('"a",', '"a"'), /pack\.json:4: This is not valid JSON \(comma expected\)/],
    [plain.replace('"id": "a"', '"id": 3'), /pack\.json:3: "id" must be of type string/],
    [plain.replace('"id": "a",', ""), /pack\.json:1: "id" is missing/],
    [plain.replace('"a",', '"a",\n"pas": "x",'), /pack\.json:4: There is no field "pas"/],
    [plain.replace('"a",', '"a",\n"ID": "b",'), /pack\.json:4: "id" is given twice/],
    [plain.replace('"a",', '"a",\n"id": "b",'), /pack\.json:4: "id" is given twice/],
    [
      plain.replace('"a",', '"a",\n"exercises": [\n{"id": "a/b",\n"points": "x"}],'),
      /pack\.json:6: "exercises.0.points" must be of type number/,
    ],
    ['{"format": 2, "unheard": true}', /format 2, from a newer AlgoLab/],
    ["", /not valid JSON/],
  ]) {
    it(`is refused with ${message}`, () => assert.throws(() => read(content), message));
  }

  it("gives a value or a clear error whatever is done to it", () => {
    const damage = fc.tuple(fc.nat(plain.length), fc.nat(6), fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(damage, ([at, length, text]) => {
        try {
          assert.equal(read(plain.slice(0, at) + text + plain.slice(at + length)).format, 1);
        } catch (error) {
          assert.ok(error instanceof UserError, error);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
