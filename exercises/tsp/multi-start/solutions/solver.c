// Multi-start 2-opt
#include "lab.h"

static void two_opt(void) {
  bool improved = true;
  while (improved) {
    improved = false;
    for (int a = 0; a < n; a++) {
      for (int c = a + 1; c < n; c++) {
        int b = next_city(a), d = next_city(c);
        double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);
        if (delta < -1e-7) {
          two_opt_move(a, b, c, d);
          improved = true;
        }
      }
    }
  }
}

void solve(void) {
  int starts = (int)parameter("starts", 50);
  for (int start = 0; start < starts; start++) {
    make_random_tour();
    two_opt();
    double length = tour_length();
    keep_if_best(length);
    report_round(length);
  }
  restore_best();
}
