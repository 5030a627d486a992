// Demon algorithms
#include "lab.h"

void solve(void) {
  const char *rule = word_parameter("rule", "bounded");
  bool bounded = strstr(rule, "bounded") != NULL, noisy = strstr(rule, "random") != NULL;
  int trials = (int)parameter("trials", 100000);
  int epoch = (int)parameter("epoch", 100);
  double first_demon = parameter("demon", 60);
  double noise = parameter("noise", 6);
  double alpha = parameter("alpha", 0.9);
  bool uniform = strcmp(word_parameter("moves", "near"), "uniform") == 0;
  find_neighbors((int)parameter("neighbors", 8), parameter("radius", 0));
  make_random_tour();
  double length = tour_length();
  keep_if_best(length);
  double demon = first_demon;

  for (int trial = 1; trial <= trials; trial++) {
    if (!bounded && trial % epoch == 0) demon *= alpha;
    int a = random_below(n);
    int c = uniform ? random_below(n) : random_neighbor(a);
    bool after = uniform || random_unit() < 0.5;
    int b = after ? next_city(a) : previous_city(a);
    int d = after ? next_city(c) : previous_city(c);
    if (c == a || c == b || d == a) continue;
    double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);

    bool accepted = delta <= demon;
    if (noisy) accepted = delta <= 0 || delta <= demon + noise * random_gaussian();
    report_trial(length, delta, demon, accepted);
    if (!accepted) continue;
    demon -= delta;
    if (bounded && demon > first_demon) demon = first_demon;
    two_opt_move(a, b, c, d);
    length += delta;
    keep_if_best(length);
  }
  restore_best();
}
