// @title
// README.md describes the algorithm. You can use:
//   n                  the vertices are 0, 1, ..., n - 1
//   adjacent(u, v)     whether an edge joins u and v
//   color[v]           your answer: 0, 1, ...; -1 until set
//   report_step(v, c)  optional: a step for the replay
// Print whatever you like: it never spoils the answer.
#include "lab.h"

void solve() {
  // Replace this: it gives every vertex colour 0.
  for (int v = 0; v < n; v++) {
    color[v] = 0;
  }
}
