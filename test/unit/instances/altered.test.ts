import fc from "fast-check";
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { UserError } from "../../../src/model/user-error";
import { problemNamed } from "../../../src/problems/registry";
import { cities, coordinates, explicit, graph, items, lines, read } from "./texts";

describe("altered instance files", () => {
  const samples = [
    items,
    cities,
    graph,
    "3|10 7|1 4 5 1 1 0|2 6 2 1 1 0|3 4 5 1 1 0",
    "x y|0 0|1.5 -2",
    coordinates("EUC_2D", "1 0 0|2 3.5 4|3 10 0"),
    explicit("UPPER_ROW", "1 2 3|4 5|6"),
    "c a graph|p edge 4 3|e 1 2|e 2 3|e 3 4",
  ].map(lines);

  describe("the same text, saved or typed another way", () => {
    const wide = (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0);
    const shiftJisTitle = Buffer.from("96e291e897e182c582b70a", "hex");
    for (const [name, change] of Object.entries({
      "a byte-order mark": (text) => `\ufeff${text}`,
      "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
      "UTF-16, big-endian and unmarked": (text) => Buffer.from(text, "utf16le").swap16(),
      "a Shift_JIS title": (text) => Buffer.concat([shiftJisTitle, Buffer.from(text)]),
      gzip: (text) => gzipSync(text),
      CRLF: (text) => text.replaceAll("\n", "\r\n"),
      CR: (text) => text.replaceAll("\n", "\r"),
      tabs: (text) => text.replaceAll(" ", "\t"),
      commas: (text) => text.replaceAll(" ", ","),
      "semicolons and decimal commas": (text) => text.replaceAll(" ", ";").replaceAll(".", ","),
      "decimal commas": (text) => text.replaceAll(".", ","),
      "quoted cells": (text) => text.replace(/\S+/g, '"$&"').replaceAll(" ", ","),
      "full-width characters": (text) => text.replace(/[!-~]/g, wide).replaceAll(" ", "\u3000"),
      "upper case": (text) => text.toUpperCase(),
      "lower case": (text) => text.toLowerCase(),
      "blank lines": (text) => `\n \n${text.replaceAll("\n", "\n\n")}\n\n`,
      comments: (text) => `# 1, 2\n${text.replaceAll("\n", "\n// 3 4\n")}\n% 5`,
      "comments after the data": (text) => text.replaceAll("\n", " # 1,5\n"),
      "a title": (text) => `Lab 3, week 2\n${text}`,
      "a title that starts with a number": (text) => `2024 lab data\n${text}`,
      "a code fence": (text) => `\`\`\`\n${text}\n\`\`\`\n`,
    })) {
      it(name, () => {
        for (const sample of samples) {
          assert.deepEqual(read(change(sample)).instance, read(sample).instance, sample);
        }
      });
    }
  });

  describe("fuzzing", () => {
    function readsOrRefuses(bytes, problem) {
      let instance;
      try {
        ({ instance } = read(bytes, { problem }));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        assert.match(error.message, /^f\.txt:.+$/);
        assert.doesNotMatch(error.message, /\{[a-z]+\}/);
        return;
      }
      const own = problemNamed(instance.problem);
      assert.equal(own.readInput(own.writeInput(instance)).size, instance.size);
    }
    const problem = fc.constantFrom(undefined, "tsp", "packing", "coloring");
    const scraps = [...'\n\n  0123-.,;"#e:{', "1e999", "99999", "EOF", "point", "\0", "１", "\r"];
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", ...scraps)), {
      maxLength: 4,
    });
    const json = '{"Objects":[{"Length":10}],"Items":[{"Length":4,"Height":5,"Demand":2}]}';
    const others = [json, "w,h,strip\n4,5,10\n6,2,", "u;v\n1;2\n2;3", "11\np edge 4 3\n\0@@ "];

    it("gives any bytes a result or a clear error", () =>
      fc.assert(
        fc.property(fc.uint8Array(), problem, (bytes, id) => readsOrRefuses(bytes, id)),
        {
          seed: 1,
          numRuns: 1000,
        },
      ));

    it("gives any damaged file a sound instance or a clear error", () =>
      fc.assert(
        fc.property(fc.constantFrom(...samples, ...others), edits, problem, (sample, list, id) => {
          const text = list.reduce((text, [place, cut, scrap]) => {
            const at = place % (text.length + 1);
            return text.slice(0, at) + scrap + text.slice(at + cut);
          }, sample);
          readsOrRefuses(Buffer.from(text), id);
        }),
        { seed: 1, numRuns: 10_000 },
      ));
  });
});
