// Next fit: fill the current level from the left; an item that does not fit opens the next one.
// A level is as high as its first item.
const { n, stripWidth, itemW, itemH, itemX, itemY, run } = require("./lab.js");

function solve() {
  let x = 0;
  let levelY = 0;
  let levelHeight = 0;
  for (let i = 0; i < n; i++) {
    if (x + itemW[i] > stripWidth || itemH[i] > levelHeight) {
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
