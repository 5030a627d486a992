// @title
// README.md describes the algorithm. You can use:
//   n                  the number of vertices; they are 0, 1, ..., n - 1
//   adjacent(u, v)     the adjacency matrix: whether an edge joins u and v
//   color[v]           your answer: 0, 1, 2, ...; it is -1 until you set it
//   report_step(v, c)  optional: shows your own order in the replay
// Print whatever you like: it goes to the log and never spoils the answer.
#include "lab.h"

void solve() {
  // Replace this: it gives every vertex colour 0.
  for (int v = 0; v < n; v++) {
    color[v] = 0;
  }
}
