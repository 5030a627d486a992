// Threshold accepting, the great deluge, and record-to-record travel
#include "lab.h"

void solve(void) {
  const char *rule = word_parameter("rule", "threshold");
  bool deluge = strcmp(rule, "deluge") == 0, to_record = strcmp(rule, "record") == 0;
  int trials = (int)parameter("trials", 100000);
  int epoch = (int)parameter("epoch", 100);
  double first_threshold = parameter("threshold", 40);
  double margin = parameter("margin", 60);
  double alpha = parameter("alpha", 0.9);
  bool uniform = strcmp(word_parameter("moves", "near"), "uniform") == 0;
  find_neighbors((int)parameter("neighbors", 8), parameter("radius", 0));
  make_random_tour();
  double length = tour_length();
  keep_if_best(length);
  double threshold = first_threshold, level = length, record = length;

  for (int trial = 1; trial <= trials; trial++) {
    if (trial % epoch == 0) {
      threshold = first_threshold * (1 - (double)trial / trials);
      level = length + alpha * (level - length);
    }
    int a = random_below(n);
    int c = uniform ? random_below(n) : random_neighbor(a);
    bool after = uniform || random_unit() < 0.5;
    int b = after ? next_city(a) : previous_city(a);
    int d = after ? next_city(c) : previous_city(c);
    if (c == a || c == b || d == a) continue;
    double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);

    bool accepted = delta <= threshold;
    if (deluge) accepted = length + delta <= level;
    if (to_record) accepted = length + delta <= record + margin;
    report_trial(length, delta, deluge ? level : to_record ? margin : threshold, accepted);
    if (!accepted) continue;
    two_opt_move(a, b, c, d);
    length += delta;
    if (length < record) record = length;
    keep_if_best(length);
  }
  restore_best();
}
