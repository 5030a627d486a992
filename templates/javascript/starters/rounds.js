// @title
// README.md has the algorithm, parameters and functions.
// Add the other names that you need to this list.
const lab = require("./lab.js");
const { makeRandomTour, tourLength, keepIfBest, restoreBest, reportRound, run } = lab;

function solve() {
  // Replace this: it only tries twenty random tours.
  for (let start = 0; start < 20; start++) {
    makeRandomTour();
    const length = tourLength();
    keepIfBest(length);
    reportRound(length);
  }
  restoreBest();
}

run(solve);
