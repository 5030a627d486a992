// Next fit decreasing height: next fit, with the tallest item first.
const { n, stripWidth, itemW, itemH, itemX, itemY, run } = require("./lab.js");

function solve() {
  const order = [];
  for (let i = 0; i < n; i++) order.push(i);
  order.sort((a, b) => itemH[b] - itemH[a]);

  let x = 0;
  let levelY = 0;
  let levelHeight = itemH[order[0]];
  for (const i of order) {
    if (x + itemW[i] > stripWidth) {
      x = 0;
      levelY += levelHeight;
      levelHeight = itemH[i];
    }
    itemX[i] = x;
    itemY[i] = levelY;
    x += itemW[i];
  }
}

run(solve);
