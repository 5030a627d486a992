// @title
// README.md describes the algorithm. You can use n, capacity, weight[i], value[i] and taken[i].
#include "lab.h"

void solve(void) {
  // Replace this: it takes everything.
  for (int i = 0; i < n; i++) taken[i] = 1;
}
