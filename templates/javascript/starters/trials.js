// @title
// README.md has the algorithm, parameters and functions.
// Add the other names that you need to these lists.
const lab = require("./lab.js");
const { n, distance, parameter, randomUnit, randomBelow, run } = lab;
const { makeRandomTour, tourLength, nextCity, previousCity, twoOptMove } = lab;
const { findNeighbors, randomNeighbor, keepIfBest, restoreBest, reportTrial } = lab;

function solve() {
  const trials = parameter("trials", 100000);
  findNeighbors(parameter("neighbors", 8), parameter("radius", 0));
  makeRandomTour();
  let length = tourLength();
  for (let trial = 0; trial < trials; trial++) {
    const a = randomBelow(n);
    const c = randomNeighbor(a);
    const after = randomUnit() < 0.5;
    const b = after ? nextCity(a) : previousCity(a);
    const d = after ? nextCity(c) : previousCity(c);
    if (c === a || c === b || d === a) continue;
    const delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);
    // Replace this: it never goes uphill.
    const accepted = delta <= 0;
    reportTrial(length, delta, 0, accepted);
    if (!accepted) continue;
    twoOptMove(a, b, c, d);
    length += delta;
    keepIfBest(length);
  }
  restoreBest();
}

run(solve);
