// Sequential colouring: in vertex order, each vertex gets the smallest free colour.
const { n, adjacent, color, run } = require("./lab.js");

function solve() {
  for (let v = 0; v < n; v++) {
    const taken = new Set();
    for (let u = 0; u < v; u++) {
      if (adjacent(v, u)) taken.add(color[u]);
    }
    let c = 0;
    while (taken.has(c)) c++;
    color[v] = c;
  }
}

run(solve);
