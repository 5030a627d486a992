// 2-opt: exchange two edges while that shortens the tour.
#include "lab.h"

// Reverses tour[first], ..., tour[last].
void reverse(int first, int last) {
  for (; first < last; first++, last--) {
    int saved = tour[first];
    tour[first] = tour[last];
    tour[last] = saved;
  }
}

void solve(void) {
  for (int k = 0; k < n; k++) tour[k] = k;
  shuffle(tour, n);

  bool improved = true;
  while (improved) {
    improved = false;
    for (int p = 0; p < n; p++) {
      for (int q = p + 2; q < n; q++) {
        int i = tour[p], j = tour[p + 1];
        int k = tour[q], l = tour[(q + 1) % n];
        double removed = distance(i, j) + distance(k, l);
        double added = distance(i, k) + distance(j, l);
        // The margin keeps a rounding error from counting as a gain for ever.
        if (added < removed * (1 - 1e-9)) {
          reverse(p + 1, q);
          improved = true;
        }
      }
    }
  }
}
