// Recursive largest first, counting every candidate's edges anew in the matrix for every choice.
#include "lab.h"

static int *in_u;

// The candidate with most edges to uncoloured vertices in U, or, with `side` 0, outside it.
static int best_candidate(int side) {
  int best = -1, most = -1;
  for (int v = 0; v < n; v++) {
    if (color[v] != -1 || in_u[v]) continue;
    int edges = 0;
    for (int u = 0; u < n; u++) {
      if (adjacent(v, u) && color[u] == -1 && in_u[u] == side) edges++;
    }
    if (edges > most) best = v, most = edges;
  }
  return best;
}

void solve(void) {
  in_u = new_ints(n);
  for (int c = 0, colored = 0; colored < n; c++) {
    memset(in_u, 0, n * sizeof(int));
    for (int v = best_candidate(0); v != -1; v = best_candidate(1)) {
      color[v] = c;
      colored++;
      for (int u = 0; u < n; u++) in_u[u] |= adjacent(v, u);
    }
  }
}
