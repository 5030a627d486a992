// AlgoLab's boilerplate. It reads the input, calls your solve(), and writes the answer.
// You never need to edit this file.
"use strict";

const fs = require("node:fs");

// Node would queue what you print to a pipe, and lose it in a crash or an endless loop.
process.stdout._handle?.setBlocking?.(true);
process.stderr._handle?.setBlocking?.(true);

/** Prints why the program cannot go on, and ends it. */
function stop(reason) {
  console.error(reason);
  process.exit(1);
}

// ---- Random numbers: one seed gives the same ones in every language (Mulberry32) ----

// A typed array wraps round at 32 bits, as the generator needs.
const randomState = Int32Array.of(Number(process.env.ALGOLAB_SEED || 1));

/** A real number that is at least 0 and less than 1. */
function randomUnit() {
  randomState[0] += 0x6d2b79f5;
  let z = randomState[0];
  z = Math.imul(z ^ (z >>> 15), z | 1);
  z ^= z + Math.imul(z ^ (z >>> 7), z | 61);
  return ((z ^ (z >>> 14)) >>> 0) / 4294967296;
}

/** A whole number from 0 to limit - 1. */
function randomBelow(limit) {
  return Math.floor(randomUnit() * limit);
}

/** Puts an array in a random order (Fisher-Yates). */
function shuffle(list) {
  for (let j = list.length - 1; j > 0; j--) {
    const k = randomBelow(j + 1);
    [list[j], list[k]] = [list[k], list[j]];
  }
}

// ---- Parameters ----

/** The word given for a parameter, or `fallback`. */
function wordParameter(name, fallback) {
  return process.env["ALGOLAB_PARAM_" + name.toUpperCase()] || fallback;
}

/** The number given for a parameter, or `fallback`. */
function parameter(name, fallback) {
  const number = Number(wordParameter(name, fallback));
  if (Number.isNaN(number)) stop("This parameter must be a number: " + name);
  return number;
}

// ---- Input and output ----

const inputText = fs.readFileSync(process.env.ALGOLAB_IN ?? 0, "utf8");
const nextWord = /\S+/g;
const answerFile = process.env.ALGOLAB_OUT ? fs.openSync(process.env.ALGOLAB_OUT, "w") : 1;

function readWord() {
  const found = nextWord.exec(inputText);
  if (found === null) stop("The input ends too early.");
  return found[0];
}

function readNumber() {
  const word = readWord();
  const number = Number(word);
  if (Number.isNaN(number)) stop("The input should have a number here: " + word);
  return number;
}

/** A number as the answer file holds it. null and undefined count as never set. */
function numberText(value) {
  return String(Number(value ?? -1));
}

/** Adds text to the answer file at once, so that it outlives a crash. */
function report(line) {
  fs.writeFileSync(answerFile, line + "\n");
}

// @parts

// ---- The program ----

/** Calls solve(), then writes the answer that it stored. */
function run(solve) {
  if (solve() !== undefined) {
    console.error("What solve() returns is ignored: store the answer in its array.");
  }
  writeAnswer();
}

module.exports.randomUnit = randomUnit;
module.exports.randomBelow = randomBelow;
module.exports.shuffle = shuffle;
module.exports.wordParameter = wordParameter;
module.exports.parameter = parameter;
module.exports.run = run;
