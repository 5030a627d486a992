// DSATUR: next, the vertex whose neighbours have the most distinct colours;
// among those, the one with the most uncoloured neighbours.
#include "lab.h"

void solve(void) {
  int *saturation = new_ints(n);
  int *uncolored_neighbors = new_ints(n);
  int **sees = malloc(n * sizeof(int *));  // sees[v][c]: a neighbour of v has colour c.
  for (int v = 0; v < n; v++) {
    uncolored_neighbors[v] = neighbor_count[v];
    sees[v] = new_ints(n);
  }

  for (int step = 0; step < n; step++) {
    int v = -1;
    for (int u = 0; u < n; u++) {
      if (color[u] != -1) continue;
      if (v == -1 || saturation[u] > saturation[v] ||
          (saturation[u] == saturation[v] && uncolored_neighbors[u] > uncolored_neighbors[v])) {
        v = u;
      }
    }

    int c = 0;
    while (sees[v][c]) c++;
    color[v] = c;

    for (int k = 0; k < neighbor_count[v]; k++) {
      int u = neighbors[v][k];
      uncolored_neighbors[u]--;
      if (!sees[u][c]) saturation[u]++;
      sees[u][c] = 1;
    }
  }
}
