import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { algolab } from "./algolab";
import { modelSolution } from "./lab";
import { scratch } from "./scratch";

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([k, v]) => [k, Buffer.from(v)])));

/** A C solver with this body. */
export const cSolver = (body) => `#include "lab.h"\nvoid solve(void) {\n${body}\n}\n`;

/** Its name and its numbers occur nowhere else, so a leak is easy to find. */
export const hiddenInstance = "4 90017\n40111 70001\n40213 80021\n30307 60013\n50417 50021\n";
export const secrets = /secret-case|90,?017|40,?111|80,?021|50,?417/;

/** A quick pack of NF and NFDH, with two public cases and a hidden one. */
export function smallPack(changes = {}) {
  const cases = { sample: "few", instances: ["few", "more"], hidden: ["*"], seconds: 1 };
  const exercises = [
    { id: "packing/nf", points: 4, ...cases, ...changes },
    { id: "packing/nfdh", points: 6, ...cases, ...changes },
  ];
  return scratch({
    "pack.json": JSON.stringify({ format: 1, id: "lab", title: "Lab", exercises, pass: "nfdh" }),
    "instances/few.txt": "4 10\n6 2\n4 5\n5 3\n3 4\n",
    "instances/more.txt": "7 12\n5 1\n7 6\n3 4\n9 2\n2 7\n6 3\n6 5\n",
    "hidden/secret-case.txt": hiddenInstance,
    "packing/nfdh/solutions/solver.c": modelSolution("packing/nfdh"),
  });
}

/** Runs `algolab grade`, and gives what it wrote. */
export async function grade(submissions, out, ...flags) {
  const { status, stdout, stderr } = await algolab(["grade", submissions, "--out", out, ...flags]);
  const read = (path) => readFileSync(join(out, path), "utf8");
  assert.equal(status, 0, stderr);
  const results = JSON.parse(read("results.json"));
  const student = (id) => results.students.find((candidate) => candidate.id === id);
  const scores = Object.fromEntries(results.students.map(({ id, score }) => [id, score]));
  return { stdout, read, results, student, scores };
}
