// @title
// README.md describes the algorithm. You can use:
//   n                    the items are 0, 1, ..., n - 1
//   stripWidth           the width of the strip
//   itemW[i], itemH[i]   the width and height of item i
//   itemX[i], itemY[i]   your answer: its lower-left corner
//   reportStep(i, x, y)  optional: a step for the replay
// Print whatever you like: it never spoils the answer.
const { n, stripWidth, itemW, itemH, itemX, itemY, reportStep, run } = require("./lab.js");

function solve() {
  // Replace this: it piles every item at the origin.
  for (let i = 0; i < n; i++) {
    itemX[i] = 0;
    itemY[i] = 0;
  }
}

run(solve);
