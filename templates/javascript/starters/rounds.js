// @title
// README.md describes the algorithm, its parameters, and the functions that you can use.
// Add the other names that you need to this list.
const lab = require("./lab.js");
const { makeRandomTour, tourLength, keepIfBest, restoreBest, reportRound, run } = lab;

function solve() {
  // Replace this: it keeps the shortest of twenty random tours, and improves none of them.
  for (let start = 0; start < 20; start++) {
    makeRandomTour();
    const length = tourLength();
    keepIfBest(length);
    reportRound(length);
  }
  restoreBest();
}

run(solve);
