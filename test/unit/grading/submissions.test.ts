import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderEntries, unpack } from "../../../src/grading/intake/files";
import { readSubmissions } from "../../../src/grading/intake/submissions";
import { zip } from "../../support/class";
import { scratch } from "../../support/scratch";

/** A zip as Japanese Windows writes it: 課題 in Shift_JIS, and no flag for UTF-8. */
function shiftJisZip(name, content) {
  const bytes = Buffer.from(zip({ [name.replace("課題", "QQQQ")]: content })).toString("latin1");
  return Buffer.from(bytes.replaceAll("QQQQ", "\x89\xdb\x91\xe8"), "latin1");
}

describe("reading submissions", () => {
  const read = (place) => {
    const { layout, submissions, strays } = readSubmissions(place, (name) => name === "nfdh");
    const students = submissions.map(
      ({ id, name, late, files }) =>
        `${id}|${name}${late ? "|late" : ""}: ${files.map(({ path }) => path).join(", ")}`,
    );
    return [layout, ...students, ...strays.map((path) => `stray ${path}`)];
  };
  const check = (title, files, expected) => {
    it(`${title}, zipped`, () =>
      assert.deepEqual(read(join(scratch({ "all.zip": zip(files) }), "all.zip")), expected));
    it(`${title}, unzipped`, () => assert.deepEqual(read(scratch(files)), expected));
  };

  check(
    "folders, archives and lone files",
    { "a/nf.c": "", "a/.git/x.c": "", "b.zip": zip({ "x/nf.py": "" }), "c.c": "", "list.xlsx": "" },
    ["folders", "a|a: nf.c", "b|b: b.zip/x/nf.py", "c|c: c.c", "stray list.xlsx"],
  );
  check(
    "Moodle's folders",
    {
      "山田 太郎_11_assignsubmission_file_/nf.c": "",
      "山田 太郎_11_assignsubmission_onlinetext_/onlinetext.html": "",
      "Ann O'Neil_12_assignsubmission_file/w.zip": shiftJisZip("課題/nf.c", ""),
      "__MACOSX/Ann O'Neil_12_assignsubmission_file/._w.zip": "",
    },
    ["moodle", "12|Ann O'Neil: w.zip/課題/nf.c", "11|山田 太郎: nf.c"],
  );
  check(
    "Moodle's flat names, inside a folder",
    {
      "hw/A B_7_assignsubmission_file_nf_2.c": "",
      "hw/Default group_assignsubmission_file_a.c": "",
    },
    ["moodle", "7|A B: nf_2.c", "Default group|Default group: a.c"],
  );
  check(
    "Canvas's names",
    {
      "doejane_101_9001_nf-1.c": "",
      "doejane_101_9002_2_nfdh.c": "",
      "roerick_LATE_102_9003_w.zip": zip({ "in.zip": zip({ "nf.c": "", "__MACOSX/._nf.c": "" }) }),
      "poe_103_text.html": "",
      "_104_9004_nf.c": "",
    },
    [
      "canvas",
      "104|104: nf.c",
      "101|doejane: 2_nfdh.c, nf-1.c",
      "103|poe: ",
      "102|roerick|late: w.zip/in.zip/nf.c",
    ],
  );
  check("Canvas's anonymous names", { "LATE_anon_aB3x9_77_nf.c": "", "anon_12345_78_nf.c": "" }, [
    "canvas",
    "aB3x9|anon|late: nf.c",
    "12345|anon: nf.c",
  ]);
  check(
    "folders that look like Canvas's files",
    { "s_2024_01_kim/nf.c": "", "s_2024_02_lee/nf.c": "" },
    ["folders", "s_2024_01_kim|s_2024_01_kim: nf.c", "s_2024_02_lee|s_2024_02_lee: nf.c"],
  );
  check("a name that starts with a dot", { ". Sari_5_assignsubmission_file/nf.c": "" }, [
    "moodle",
    "5|. Sari: nf.c",
  ]);
  check("a single student", { "a/nfdh/solver.c": "" }, ["folders", "a|a: nfdh/solver.c"]);

  it("drops the folder that a zip wraps the class in", () => {
    const folder = scratch({ "all.zip": zip({ "week1/a/x.c": "", "week1/b/x.c": "" }) });
    assert.deepEqual(read(join(folder, "all.zip")), ["folders", "a|a: x.c", "b|b: x.c"]);
  });

  it("keeps a student whose folder is empty", () => {
    const folder = scratch({ "a/x.c": "" });
    mkdirSync(join(folder, "b"));
    assert.deepEqual(read(folder), ["folders", "a|a: x.c", "b|b: "]);
  });

  it("refuses a folder with no students", () =>
    assert.throws(() => read(scratch({ "notes.txt": "" })), /holds no submissions/));

  it("follows no link", () => {
    const folder = scratch({ "model/nf.c": "secret", "a/readme": "" });
    symlinkSync(join(folder, "model/nf.c"), join(folder, "a/nf.c"));
    symlinkSync(join(folder, "model"), join(folder, "a/nfdh"));
    const { files, notes } = unpack(folderEntries(join(folder, "a")));
    assert.deepEqual(files, []);
    assert.match(notes.join(), /nf\.c was not read\. It is a link.*nfdh was not read/);
  });

  for (const [title, bytes, cause] of [
    ["a damaged archive", () => zip({ "nf.c": "x".repeat(99) }).subarray(0, 40), /damaged|cut off/],
    ["a path that leaves its archive", () => zip({ "../../nf.c": "" }), /\.\.\/nf\.c/],
    [
      "endless nesting",
      () => [1, 2, 3, 4, 5].reduce((z) => zip({ "z.zip": z }), zip({})),
      /nested/,
    ],
    ["gzip under a source's name", () => zip({ "nf.c": [0x1f, 0x8b] }), /not text/],
    ["a huge source", () => zip({ "nf.c": Buffer.alloc(2 ** 21) }), /too large/],
  ])
    it(`notes ${title} and reads the rest`, () => {
      const { files, notes } = unpack(folderEntries(scratch({ "w.zip": bytes(), "z.c": "" })));
      assert.deepEqual(
        files.map(({ path }) => path),
        ["z.c"],
      );
      assert.match(notes.join(), cause);
    });
});
