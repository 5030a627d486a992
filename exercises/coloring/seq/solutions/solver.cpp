// Sequential colouring: in vertex order, each vertex gets the smallest free colour.
#include <vector>

#include "lab.h"

void solve() {
  for (int v = 0; v < n; v++) {
    std::vector<bool> taken(n, false);
    for (int u = 0; u < v; u++) {
      if (adjacent(v, u)) taken[color[u]] = true;
    }
    int c = 0;
    while (taken[c]) c++;
    color[v] = c;
  }
}
