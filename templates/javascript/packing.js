// ---- Strip packing ----

/** The items are 0, 1, ..., n - 1. */
const n = readNumber();

/** The strip runs from x = 0 to x = stripWidth, and up from y = 0. */
const stripWidth = readNumber();

/** Item i is itemW[i] wide and itemH[i] high. */
const itemW = [];
const itemH = [];
for (let i = 0; i < n; i++) {
  itemW.push(readNumber());
  itemH.push(readNumber());
}

/** Your answer: item i's lower-left corner. Both are -1 until you set them. */
const itemX = new Array(n).fill(-1);
const itemY = new Array(n).fill(-1);

/** Optional: call it as you place each item, and the replay follows your order. */
function reportStep(item, x, y) {
  report(`step ${numberText(item)} ${numberText(x)} ${numberText(y)}`);
}

function writeAnswer() {
  report(Array.from(itemX, (x, i) => `${numberText(x)} ${numberText(itemY[i])}`).join("\n"));
}

module.exports.n = n;
module.exports.stripWidth = stripWidth;
module.exports.itemW = itemW;
module.exports.itemH = itemH;
module.exports.itemX = itemX;
module.exports.itemY = itemY;
module.exports.reportStep = reportStep;
