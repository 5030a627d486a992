// @title
// README.md has the algorithm, parameters and functions.
#include "lab.h"

void solve(void) {
  int trials = (int)parameter("trials", 100000);
  find_neighbors((int)parameter("neighbors", 8), parameter("radius", 0));
  make_random_tour();
  double length = tour_length();
  for (int trial = 0; trial < trials; trial++) {
    int a = random_below(n);
    int c = random_neighbor(a);
    bool after = random_unit() < 0.5;
    int b = after ? next_city(a) : previous_city(a);
    int d = after ? next_city(c) : previous_city(c);
    if (c == a || c == b || d == a) continue;
    double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);
    // Replace this: it never goes uphill.
    bool accepted = delta <= 0;
    report_trial(length, delta, 0, accepted);
    if (!accepted) continue;
    two_opt_move(a, b, c, d);
    length += delta;
    keep_if_best(length);
  }
  restore_best();
}
