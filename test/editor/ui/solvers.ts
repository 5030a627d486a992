export const solverWith = (body) => `#include "lab.h"\n\nvoid solve(void) {\n${body}\n}\n`;

/** Nearest neighbour that measures from the first city, not from the last one visited. */
export const wrongNearestNeighbor = `// Nearest neighbour
#include "lab.h"

void solve(void) {
  int *visited = new_ints(n);
  int here = 0;
  tour[0] = here;
  visited[here] = 1;

  for (int k = 1; k < n; k++) {
    int nearest = -1;
    double shortest = INFINITY;
    for (int city = 0; city < n; city++) {
      if (visited[city]) continue;
      if (distance(here, city) < shortest) {
        shortest = distance(here, city);
        nearest = city;
      }
    }
    tour[k] = nearest;
    visited[nearest] = 1;
  }
}
`;
