import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readWorksheet } from "../../../src/grading/lms/read";
import { matchRoster } from "../../../src/grading/lms/roster";
import { scratch } from "../../support/scratch";

const [moodle, canvas] = ["moodle.csv", "canvas.csv"].map((name) =>
  readFileSync(join(__dirname, "../../fixtures/lms", name), "utf8"),
);
const read = (content, assignment) => readWorksheet(join(scratch({ w: content }), "w"), assignment);
const marks = (id) => (id === "13" ? undefined : { share: 2 / 3, comment: "a<b\nc" });
const filled = (...args) =>
  read(...args)
    .fill(marks)
    .map((row) => row.join("|"));

describe("Moodle's worksheet", () => {
  it("gets grades scaled to its maximum, and keeps all else", () =>
    assert.deepEqual(filled(moodle).slice(2), [
      "Participant 12|Student Twelve|s12@example.edu|Submitted for grading|66.67|100.00|Yes|Monday, 7 December 2026, 9:20 AM|Tuesday, 8 December 2026, 1:00 PM|a&#60;b<br>c",
      "Participant 13|Student Thirteen|s13@example.edu|No submission||100.00|Yes|-|-|",
    ]));

  for (const [title, text, row] of [
    [
      "Japanese",
      "ID,フルネーム,ステータス,評点,最大評点,評点変更可,最終更新日時 (評定),フィードバックコメント\n参加者11,山田,提出済み,,30.00,Yes,-,",
      "参加者11|山田|提出済み|20.00|30.00|Yes|-|a&#60;b<br>c",
    ],
    [
      "German, all graded alike",
      "ID;Name;Status;Bewertung;Bestwertung;Änderbar;Zuletzt geändert (Bewertung);Feedback als Kommentar\nTeilnehmer/in11;A;Abgegeben;30,00;30,00;Ja;-;",
      "Teilnehmer/in11|A|Abgegeben|20,00|30,00|Ja|-|a&#60;b<br>c",
    ],
    [
      "a blind one with no comments",
      "Identifier,Status,Grade,Maximum Grade,Last modified (grade)\nParticipant 11,Submitted,,3,-",
      "Participant 11|Submitted|2.00|3|-",
    ],
  ])
    it(`is read in ${title}`, () => assert.equal(filled(text)[1], row));

  it("warns of a legacy code page", () => {
    const legacy = Buffer.from(moodle.replace("山田 太郎", "Zoë"), "latin1");
    assert.match(read(legacy).warning, /not in UTF-8/);
    assert.equal(read(moodle).warning, undefined);
  });

  it("is read from UTF-16 with tabs and a title", () => {
    const tabs = read(moodle)
      .fill(() => undefined)
      .map((row) => row.join("\t"));
    const bytes = Buffer.from(`\ufeffGrades\r\n\r\n${tabs.join("\r\n")}`, "utf16le");
    assert.deepEqual(filled(bytes), filled(moodle));
  });

  for (const [title, text, cause] of [
    [
      "a scale",
      moodle.replace("Maximum grade", "Scale").replaceAll("100.00", "Fail Pass"),
      /scale/,
    ],
    ["a cut-off row", moodle.slice(0, -12), /"Participant 13" has 6 cells/],
    ["a repeated student", moodle.replace("Participant 13", "Participant 11"), /Two rows .* 11/],
    ["an unclear maximum", moodle.replaceAll("100.00", "1.000"), /thousands or decimals/],
    ["another table", "name,score\nA,1\n", /neither Moodle/],
  ])
    it(`is refused with ${title}`, () => assert.throws(() => read(text), cause));
});

describe("Canvas's gradebook", () => {
  for (const assignment of ["packing lab", "502", "Packing lab (502)"])
    it(`gets the column "${assignment}" alone, and an excused student stays so`, () =>
      assert.deepEqual(filled(canvas, assignment), [
        "Student|ID|SIS User ID|SIS Login ID|Section|Packing lab (502)",
        "    Points Possible|||||20.00",
        "Eleven, Student|11|A011|s11|Lab A|13.33",
        "Twelve, Student|12|A012|s12|Lab A|EX",
        "Thirteen, Student|13|A013|s13|Lab B|7.50",
      ]));

  it("never guesses among assignments", () =>
    assert.throws(() => read(canvas), /--assignment .* Quiz 1 \(501\), Packing lab \(502\)/));
});

describe("matching submissions to a worksheet", () => {
  const match = (layout, text, ...students) => {
    const submissions = students.map(([id, name = id]) => ({ id, name, notes: [] }));
    return matchRoster({ layout, submissions }, read(text));
  };

  it("goes by number, adds the absent, and notes a stranger", () => {
    const { submissions, submissionOf } = match("moodle", moodle, ["11", "x"], ["99"]);
    assert.deepEqual([...submissionOf], [["11", "11"]]);
    assert.deepEqual(
      submissions.map(({ name, notes }) => `${name}: ${notes.join().slice(0, 13)}`),
      [
        "山田 太郎: ",
        "99: No single row",
        "Student Twelve: Nothing was h",
        "Student Thirteen: Nothing was h",
      ],
    );
  });

  it("finds folders by name or login, unless two claim one row", () => {
    const { submissionOf } = match("folders", moodle, ["山田　太郎"], ["S12"], ["s13"], ["13"]);
    assert.deepEqual(Object.fromEntries(submissionOf), { 11: "山田　太郎", 12: "S12" });
  });

  it("gives a group's mark to its members, not to the participant of that number", () => {
    const groups = `Identifier,Full name,Status,Group,Grade,Maximum grade,Last modified (grade)
Participant 1,A,Submitted,Red_team,,10.00,-
Participant 2,B,Submitted,Red_team,,10.00,-
Participant 3,C,No submission,Blue,,10.00,-`;
    const { submissionOf } = match("moodle", groups, ["3", "Red team"]);
    assert.deepEqual(Object.fromEntries(submissionOf), { 1: "3", 2: "3" });
  });

  it("refuses another assignment's worksheet", () =>
    assert.throws(() => match("moodle", moodle, ["77"]), /same assignment/));
});
