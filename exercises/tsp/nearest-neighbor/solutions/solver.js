// Nearest neighbour: always go to the nearest city not yet visited.
const { n, distance, tour, run } = require("./lab.js");

function solve() {
  const visited = new Array(n).fill(false);
  tour[0] = 0;
  visited[0] = true;

  for (let k = 1; k < n; k++) {
    const here = tour[k - 1];
    let nearest = -1;
    let nearestDistance = Infinity;
    for (let city = 0; city < n; city++) {
      if (!visited[city] && distance(here, city) < nearestDistance) {
        nearest = city;
        nearestDistance = distance(here, city);
      }
    }
    tour[k] = nearest;
    visited[nearest] = true;
  }
}

run(solve);
