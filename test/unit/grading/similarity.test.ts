import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprintsOf } from "../../../src/grading/similarity/fingerprints";
import { leastSimilarity, passagesOf, similarPairs } from "../../../src/grading/similarity/pairs";
import { loadTokenizer } from "../../../src/grading/similarity/tokens";
import { Random } from "../../../src/model/random";

let tokenize;
const workOf = (name, text, language, wrongAnswers = []) => ({
  name,
  text,
  language,
  fingerprints: fingerprintsOf(tokenize(text, language)),
  wrongAnswers: new Map(wrongAnswers.map((key) => [key, `case ${key}`])),
});

function independent(exercise) {
  const folder = join(__dirname, "../../fixtures/similarity", exercise);
  return readdirSync(folder).map((name) =>
    workOf(name, readFileSync(join(folder, name), "utf8"), name.endsWith(".c") ? "c" : "python"),
  );
}

function renamed(text, language) {
  const names = [...new Set(tokenize(text, language).flatMap((k) => (k.isName ? [k.text] : [])))];
  return text.replace(/"[^"\n]*"|\w+/g, (w) => (names.includes(w) ? `my${names.indexOf(w)}` : w));
}

function reformatted(text, language) {
  if (language === "python") return text.replaceAll("    ", "\t").replaceAll("\n", "  # mine\n\n");
  return text
    .replace(/^( +if \(.*\)) (\w[^{}()]*;)$/gm, "$1 { $2 }")
    .replace(/\bint\b/g, "long")
    .replaceAll("{", "\n{ /* mine */\n")
    .replaceAll(" = ", "=");
}

/** Turns the functions round, and swaps half of the neighbouring simple statements. */
function reordered(text) {
  const random = new Random(1);
  const parts = text.split(/^(?=def |\w.*\) \{$)/m);
  const lines = [parts[0], ...parts.slice(1).reverse()].join("").split("\n");
  const indent = (line) =>
    /^(?!.*(for|if|else|while|[{}:]$)).*=/.test(line) ? line.search(/\S/) : NaN;
  for (let at = 1; at < lines.length; at++)
    if (indent(lines[at]) === indent(lines[at - 1]) && random.below(2) === 0)
      lines.splice(at - 1, 2, lines[at], lines[at++ - 1]);
  return lines.join("\n");
}

/** Rewrites increments, and adds a useless statement after every fifth assignment. */
function padded(text, language) {
  let seen = 0;
  const useless = language === "c" ? "spare = 0;" : "spare = 0";
  return text
    .replace(/\b(\w+)\+\+(?=[;)])/g, "$1 += 1")
    .replace(/^( *)\w.*=.*[^{:\n]$/gm, (line, pad) =>
      ++seen % 5 ? line : `${line}\n${pad}${useless}`,
    );
}

const disguises = {
  renamed,
  reformatted,
  reordered,
  "all three": (text, language) => reformatted(renamed(reordered(text), language), language),
  "all three, and padded": (text, language) =>
    reformatted(renamed(padded(reordered(text), language), language), language),
};

describe("similarity", () => {
  before(async () => (tokenize = await loadTokenizer(["c", "python", "java", "javascript"])));
  const classes = () => [independent("nfdh"), independent("dsatur")];

  it("lists no pair of independent solutions", () => {
    const highest = Math.max(...classes().map((works) => similarPairs(works, 0)[0].similarity));
    console.log(`      independent: at most ${highest}`);
    assert.ok(highest < leastSimilarity);
  });

  for (const [name, disguise] of Object.entries(disguises))
    it(`ranks a copy first: ${name}`, () => {
      const scores = classes().flatMap((works) =>
        works.map((original) => {
          const copy = workOf(
            "copy",
            disguise(original.text, original.language),
            original.language,
          );
          const [first] = similarPairs([...works, copy], leastSimilarity);
          assert.deepEqual(
            first?.works.map(({ name }) => name),
            [original.name, "copy"],
          );
          return first.similarity;
        }),
      );
      scores.sort();
      console.log(`      ${name}: least ${scores[0]}, median ${scores[scores.length / 2]}`);
    });

  const withCopies = (count) => {
    const [original, ...others] = independent("nfdh");
    return similarPairs([...others, ...Array(count).fill(original)], leastSimilarity).length;
  };
  it("discounts what much of the class shares", () => assert.equal(withCopies(15), 0));
  it("still finds a ring of four", () => assert.equal(withCopies(4), 6));

  it("lists the same unusual wrong answers across languages, but not common ones", () => {
    const wrong = ["a", "b", "c", "d", "e", "f", "g", "h"];
    const withWrong = (who) =>
      independent("nfdh").map((w, i) => workOf(w.name, w.text, w.language, who(i) ? wrong : []));
    const pairs = similarPairs(
      withWrong((i) => i === 0 || i === 15),
      leastSimilarity,
    );
    assert.deepEqual(
      pairs.map((pair) => [pair.works[1].name, pair.sameWrongAnswers.length]),
      [["16.py", 8]],
    );
    assert.deepEqual(
      similarPairs(
        withWrong((i) => i % 2),
        leastSimilarity,
      ),
      [],
    );
  });

  it("pairs the lines of a moved function", () => {
    const [{ text, fingerprints }] = independent("dsatur");
    const lines = text.split("\n");
    const moved = workOf("moved", [...lines.slice(19, 27), ...lines.slice(3, 13)].join("\n"), "c");
    assert.deepEqual(
      passagesOf(fingerprints, moved.fingerprints).map(({ left, right }) => `${left} = ${right}`),
      ["4,12 = 9,17", "20,25 = 1,6"],
    );
  });

  for (const [language, a, b] of [
    [
      "java",
      "class A { int f(int[] p) { int s = 0; for (int i : p) s += i * i; return s; } }",
      "class B { /* 和 */ long g(long[] q) { long t = 0; for (long j : q) { t += j * j; } return t; } }",
    ],
    [
      "javascript",
      "function f(p) { let s = 0; for (const i of p) s += i * i; return s; }",
      "function g(q) { /* 和 */ var t = 0\n for (let j of q) { t += j * j }\n return t }",
    ],
  ])
    it(`sees through renaming in ${language}`, () => {
      const [left, right] = [a, b].map((text) => [
        ...workOf("", text, language).fingerprints.keys(),
      ]);
      assert.ok(left.length > 0);
      assert.deepEqual(left, right);
    });
});
