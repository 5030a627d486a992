// @title
// README.md describes the algorithm. You can use:
//   n                 the number of cities; they are 0, 1, ..., n - 1
//   distance(i, j)    the distance between cities i and j
//   tour[k]           your answer: the city visited k-th, for k = 0, ..., n - 1
//   reportStep(city)  optional: shows your own order in the replay
// Print whatever you like: it goes to the log and never spoils the answer.
const { n, distance, tour, reportStep, run } = require("./lab.js");

function solve() {
  // Replace this: it visits the cities in the order 0, 1, 2, ...
  for (let k = 0; k < n; k++) {
    tour[k] = k;
  }
}

run(solve);
