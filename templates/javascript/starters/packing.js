// @title
// README.md describes the algorithm. You can use:
//   n                    the number of items; they are 0, 1, ..., n - 1
//   stripWidth           the width of the strip
//   itemW[i], itemH[i]   the width and height of item i
//   itemX[i], itemY[i]   your answer: the lower-left corner of item i
//   reportStep(i, x, y)  optional: shows your own order in the replay
// Print whatever you like: it goes to the log and never spoils the answer.
const { n, stripWidth, itemW, itemH, itemX, itemY, reportStep, run } = require("./lab.js");

function solve() {
  // Replace this: it piles every item at the origin.
  for (let i = 0; i < n; i++) {
    itemX[i] = 0;
    itemY[i] = 0;
  }
}

run(solve);
