import fc from "fast-check";
import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { isArchive, readArchive, writeZip } from "../../../src/files/archive";
import { UserError } from "../../../src/model/user-error";
import { scratch } from "../../support/scratch";
import { needsTools } from "../../support/tools";

const entries = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
const contents = (bytes, limits) =>
  Object.fromEntries(
    readArchive(bytes, "a.zip", limits).map(({ path, bytes }) => [
      path,
      Buffer.from(bytes).toString(),
    ]),
  );
const patched = (zip, from, to) =>
  Buffer.from(Buffer.from(zip).toString("latin1").replaceAll(from, to), "latin1");

describe("archives", () => {
  const files = { "a.txt": "one", [`課題/${"long-".repeat(25)}.c`]: "two".repeat(99), empty: "" };

  it("read what they write, and write the same bytes in any order", () => {
    assert.deepEqual(contents(writeZip(entries(files))), files);
    assert.deepEqual(writeZip(entries(files).reverse()), writeZip(entries(files)));
  });

  it("read names in Shift_JIS and with backslashes", () => {
    const zip = patched(
      writeZip(entries({ "XXXX\\YY.c": "x" })),
      "XXXX\\YY",
      "\x8e\x52\x93\x63\\\x95\x5c",
    );
    assert.deepEqual(contents(zip), { "山田/表.c": "x" });
  });

  for (const path of ["../x", "a/../../x", "/x", "C:\\x", "..\\x"]) {
    it(`refuse the path ${path}`, () =>
      assert.throws(
        () => contents(writeZip(entries({ [path]: "" }))),
        /a.zip: .*leaves the archive/,
      ));
  }

  it("refuse more than the limits", () => {
    const zip = writeZip(entries({ a: "0".repeat(2 ** 20), b: "1" }));
    assert.throws(() => contents(zip, { maxBytes: 2 ** 20 }), /limit of 1 MB/);
    assert.throws(() => contents(zip, { maxFiles: 1 }), /limit of 1 files/);
  });

  it("refuse a file that is larger than it announces, changed or cut off", () => {
    const zip = Buffer.from(writeZip(entries({ a: "0".repeat(9999) })));
    assert.throws(() => contents(zip.subarray(0, -30)), /damaged/);
    zip.writeUInt32LE(5, zip.indexOf("PK\x01\x02") + 24);
    assert.throws(() => contents(zip), /damaged/);
    const stored = zipSync({ a: Buffer.from("right") }, { level: 0 });
    assert.throws(() => contents(patched(stored, "right", "wrong")), /damaged/);
  });

  it("are told from other files", () => {
    assert.equal(isArchive(gzipSync("1 real\n0 0\n".repeat(99))), false);
    assert.throws(() => contents(Buffer.from("hello")), /not a zip or tar/);
  });

  it("give any damaged zip its own content or a clear error", () =>
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }), (changes) => {
        const zip = writeZip(entries({ a: "one", b: "two" }));
        for (const [place, byte] of changes) zip[place % zip.length] = byte;
        try {
          return Object.values(contents(zip)).every((text) => ["one", "two"].includes(text));
        } catch (error) {
          return error instanceof UserError;
        }
      }),
      { seed: 1, numRuns: 2000 },
    ));

  describe("made by other programs", () => {
    needsTools("tar", "zip");

    function madeBy(tool, ...args) {
      const [folder, archive] = [scratch(files), join(scratch(), "made.bin")];
      symlinkSync("a.txt", join(folder, "link"));
      execFileSync(tool, [...args, archive, "."], { cwd: folder });
      return readFileSync(archive);
    }

    for (const command of [
      "tar -cf",
      "tar -czf",
      "tar --format=pax -czf",
      "zip -qry",
      "zip -qry -fz",
    ]) {
      it(`${command}, less its links`, () => {
        const bytes = madeBy(...command.split(" "));
        assert.deepEqual(contents(bytes), files);
        assert.throws(
          () => contents(bytes.subarray(0, Math.min(1100, bytes.length - 30))),
          /cut off/,
        );
      });
    }

    it("name a password as the cause", () =>
      assert.throws(() => contents(madeBy("zip", "-qry", "-P", "secret")), /password/));
  });
});
