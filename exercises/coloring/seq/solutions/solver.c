// Sequential colouring: in vertex order, each vertex gets the smallest free colour.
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
  for (int v = 0; v < n; v++) color[v] = smallest_free_color(v);
}
