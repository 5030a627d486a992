// Nearest addition: take the closest pair of j in the tour and k outside it, and put k after j.
#include "lab.h"

void solve(void) {
  int *in_tour = new_ints(n);
  int *next = new_ints(n);       // next[j] follows j in the tour.
  int *partner = new_ints(n);    // The tour city nearest to an outside city,
  double *gap = new_doubles(n);  // and how far away it is.

  in_tour[0] = 1;
  next[0] = 0;
  for (int city = 1; city < n; city++) {
    partner[city] = 0;
    gap[city] = distance(0, city);
  }

  for (int size = 1; size < n; size++) {
    int k = -1;
    for (int city = 0; city < n; city++) {
      if (!in_tour[city] && (k == -1 || gap[city] < gap[k])) k = city;
    }
    int j = partner[k];
    next[k] = next[j];
    next[j] = k;
    in_tour[k] = 1;

    // Only k is new in the tour, so only k can be a nearer partner.
    for (int city = 0; city < n; city++) {
      if (!in_tour[city] && distance(k, city) < gap[city]) {
        partner[city] = k;
        gap[city] = distance(k, city);
      }
    }
  }

  tour[0] = 0;
  for (int place = 1; place < n; place++) tour[place] = next[tour[place - 1]];
}
