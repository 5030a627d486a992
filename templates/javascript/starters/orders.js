// @title
// README.md describes the algorithm, its parameters, and the functions that you can use.
// Add the other names that you need to this list.
const lab = require("./lab.js");
const { n, itemH, itemX, itemY, reportRound, run } = lab;

function solve() {
  // Replace this: it tries one order, and stacks the items along the left wall.
  let height = 0;
  for (let i = 0; i < n; i++) {
    itemX[i] = 0;
    itemY[i] = height;
    height += itemH[i];
  }
  reportRound(height);
}

run(solve);
