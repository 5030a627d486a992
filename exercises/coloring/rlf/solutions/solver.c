// Recursive largest first: one colour at a time.
// U is the set of uncoloured vertices that are next to a vertex of the current colour.
#include "lab.h"

int *in_u;
int *edges_into_u;
int *uncolored_neighbors;

// The uncoloured vertex outside U with the highest score, or -1 if there is none.
int best_candidate(int score[]) {
  int best = -1;
  for (int v = 0; v < n; v++) {
    if (color[v] == -1 && !in_u[v] && (best == -1 || score[v] > score[best])) best = v;
  }
  return best;
}

// Gives v colour c, which moves its uncoloured neighbours into U.
void give_color(int v, int c) {
  color[v] = c;
  for (int k = 0; k < neighbor_count[v]; k++) {
    int u = neighbors[v][k];
    uncolored_neighbors[u]--;
    if (color[u] != -1 || in_u[u]) continue;
    in_u[u] = 1;
    for (int l = 0; l < neighbor_count[u]; l++) edges_into_u[neighbors[u][l]]++;
  }
}

void solve(void) {
  in_u = new_ints(n);
  edges_into_u = new_ints(n);
  uncolored_neighbors = new_ints(n);
  for (int v = 0; v < n; v++) uncolored_neighbors[v] = neighbor_count[v];

  int colored = 0;
  for (int c = 0; colored < n; c++) {
    for (int v = 0; v < n; v++) {
      in_u[v] = 0;
      edges_into_u[v] = 0;
    }
    int v = best_candidate(uncolored_neighbors);
    while (v != -1) {
      give_color(v, c);
      colored++;
      v = best_candidate(edges_into_u);
    }
  }
}
