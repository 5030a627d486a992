// @title
// README.md describes the algorithm, its parameters, and the functions that you can use.
#include "lab.h"

void solve() {
  // Replace this: it keeps the shortest of twenty random tours, and improves none of them.
  for (int start = 0; start < 20; start++) {
    make_random_tour();
    double length = tour_length();
    keep_if_best(length);
    report_round(length);
  }
  restore_best();
}
