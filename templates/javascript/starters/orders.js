// @title
// README.md has the algorithm, parameters and functions.
// Add the other names that you need to this list.
const lab = require("./lab.js");
const { n, itemH, itemX, itemY, reportRound, run } = lab;

function solve() {
  // Replace this: it stacks the items in one order.
  let height = 0;
  for (let i = 0; i < n; i++) {
    itemX[i] = 0;
    itemY[i] = height;
    height += itemH[i];
  }
  reportRound(height);
}

run(solve);
