// @title
// README.md describes the algorithm. You can use:
//   n                  the number of cities; they are 0, 1, ..., n - 1
//   distance(i, j)     the distance between cities i and j
//   tour[k]            your answer: the city visited k-th, for k = 0, ..., n - 1
//   report_step(city)  optional: shows your own order in the replay
//   new_ints(n)        a new array of n zeros: int *list = new_ints(n);
// Print whatever you like: it goes to the log and never spoils the answer.
#include "lab.h"

void solve(void) {
  // Replace this: it visits the cities in the order 0, 1, 2, ...
  for (int k = 0; k < n; k++) {
    tour[k] = k;
  }
}
