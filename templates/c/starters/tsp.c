// @title
// README.md describes the algorithm. You can use:
//   n                  the cities are 0, 1, ..., n - 1
//   distance(i, j)     the distance between cities i and j
//   tour[k]            your answer: the city visited k-th
//   report_step(city)  optional: a step for the replay
//   new_ints(n)        a new array (int *) of n zeros
// Print whatever you like: it never spoils the answer.
#include "lab.h"

void solve(void) {
  // Replace this: it visits the cities in input order.
  for (int k = 0; k < n; k++) {
    tour[k] = k;
  }
}
