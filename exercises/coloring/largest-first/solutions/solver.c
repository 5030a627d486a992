// Largest first: sequential colouring, with the vertex of highest degree first.
#include "lab.h"

// The smallest colour that no neighbour of v has.
int smallest_free_color(int v) {
  int *taken = new_ints(n);
  for (int u = 0; u < n; u++) {
    if (adjacent(v, u) && color[u] != -1) taken[color[u]] = 1;
  }
  int c = 0;
  while (taken[c]) c++;
  free(taken);
  return c;
}

void solve(void) {
  for (int step = 0; step < n; step++) {
    int v = -1;
    for (int u = 0; u < n; u++) {
      if (color[u] == -1 && (v == -1 || neighbor_count[u] > neighbor_count[v])) v = u;
    }
    color[v] = smallest_free_color(v);
  }
}
