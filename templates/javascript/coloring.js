// ---- Graph colouring ----

/** The vertices are 0, 1, ..., n - 1. */
const n = readNumber();

/** Your answer: color[v] is 0, 1, 2, ... It is -1 until you set it. */
const color = new Array(n).fill(-1);

/** Adjacency lists: neighbors[v] is the array of v's neighbours. */
const neighbors = Array.from({ length: n }, () => []);

// The adjacency matrix. A graph too large for one is looked up in the lists.
const largestMatrix = 10000;
const matrix = n <= largestMatrix ? Array.from({ length: n }, () => new Uint8Array(n)) : null;

const edgeCount = readNumber();
for (let e = 0; e < edgeCount; e++) {
  const u = readNumber();
  const v = readNumber();
  neighbors[u].push(v);
  neighbors[v].push(u);
  if (matrix !== null) matrix[u][v] = matrix[v][u] = 1;
}

/** Whether an edge joins vertices u and v. */
function adjacent(u, v) {
  if (!(u >= 0 && u < n && v >= 0 && v < n)) {
    throw new RangeError(`adjacent(${u}, ${v}): the vertices are 0 to ${n - 1}`);
  }
  return matrix !== null ? matrix[u][v] === 1 : neighbors[u].includes(v);
}

/** Optional: call it as you colour each vertex, and the replay follows your order. */
function reportStep(vertex, itsColor) {
  report(`step ${numberText(vertex)} ${numberText(itsColor)}`);
}

function writeAnswer() {
  report(Array.from(color, numberText).join("\n"));
}

module.exports.n = n;
module.exports.color = color;
module.exports.neighbors = neighbors;
module.exports.adjacent = adjacent;
module.exports.reportStep = reportStep;
