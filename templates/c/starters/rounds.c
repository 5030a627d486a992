// @title
// README.md has the algorithm, parameters and functions.
#include "lab.h"

void solve(void) {
  // Replace this: it only tries twenty random tours.
  for (int start = 0; start < 20; start++) {
    make_random_tour();
    double length = tour_length();
    keep_if_best(length);
    report_round(length);
  }
  restore_best();
}
