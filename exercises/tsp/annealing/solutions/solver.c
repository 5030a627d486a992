// Simulated annealing
#include "lab.h"

static bool is(const char *name, const char *word) {
  return strcmp(word_parameter(name, ""), word) == 0;
}

void solve(void) {
  int trials = (int)parameter("trials", 100000);
  int epoch = (int)parameter("epoch", 100);
  double temperature = is("acceptance", "greedy") ? 0 : parameter("temperature", 30);
  double alpha = parameter("alpha", 0.998);
  bool linear = is("acceptance", "linear");
  bool uniform = is("moves", "uniform"), swept = is("moves", "swept");
  find_neighbors((int)parameter("neighbors", 8), parameter("radius", 0));
  make_random_tour();
  double length = tour_length();
  keep_if_best(length);

  int a = 0, turn = -1;  // A sweep gives each of a's neighbours two turns, one for each side.
  for (int trial = 1; trial <= trials; trial++) {
    if (trial % epoch == 0) temperature *= alpha;
    int c;
    bool after;
    if (swept) {
      if (++turn == 2 * neighbor_count[a]) {
        a = (a + 1) % n;
        turn = 0;
      }
      c = neighbors[a][turn / 2];
      after = turn % 2 == 0;
    } else {
      a = random_below(n);
      c = uniform ? random_below(n) : random_neighbor(a);
      after = uniform || random_unit() < 0.5;
    }
    int b = after ? next_city(a) : previous_city(a);
    int d = after ? next_city(c) : previous_city(c);
    if (c == a || c == b || d == a) continue;
    double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);

    bool accepted = delta <= 0;
    if (!accepted && temperature > 0) {
      double chance = linear ? 1 - delta / temperature : exp(-delta / temperature);
      accepted = random_unit() < chance;
    }
    report_trial(length, delta, temperature, accepted);
    if (!accepted) continue;
    two_opt_move(a, b, c, d);
    length += delta;
    keep_if_best(length);
  }
  restore_best();
}
