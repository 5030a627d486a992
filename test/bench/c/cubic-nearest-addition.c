// Nearest addition, looking at every pair of a tour city and an outside city in every step.
#include "lab.h"

void solve(void) {
  int *in_tour = new_ints(n), *next = new_ints(n);
  in_tour[0] = 1;
  for (int size = 1; size < n; size++) {
    int best_j = 0, best_k = 0;
    double least = INFINITY;
    for (int j = 0; j < n; j++) {
      if (!in_tour[j]) continue;
      for (int k = 0; k < n; k++) {
        if (in_tour[k] || distance(j, k) >= least) continue;
        least = distance(j, k);
        best_j = j;
        best_k = k;
      }
    }
    next[best_k] = next[best_j];
    next[best_j] = best_k;
    in_tour[best_k] = 1;
  }
  tour[0] = 0;
  for (int place = 1; place < n; place++) tour[place] = next[tour[place - 1]];
}
