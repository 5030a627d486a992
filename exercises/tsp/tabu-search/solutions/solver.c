// Tabu search
#include "lab.h"

void solve(void) {
  int tenure = (int)parameter("tenure", n / 3);
  int iterations = (int)parameter("iterations", 100 * n);
  int *barred_until = new_ints(n);
  find_neighbors(10, 0);
  make_random_tour();
  double length = tour_length();
  keep_if_best(length);

  for (int iteration = 1; iteration <= iterations; iteration++) {
    double best_delta = INFINITY;
    int best_a = -1, best_c = -1;
    for (int a = 0; a < n; a++) {
      if (barred_until[a] >= iteration) continue;
      int b = next_city(a);
      double removed = distance(a, b);
      for (int k = 0; k < neighbor_count[a]; k++) {
        int c = neighbors[a][k], d = next_city(c);
        if (barred_until[c] >= iteration) continue;
        if (c == b || d == a) continue;
        double delta = distance(a, c) + distance(b, d) - removed - distance(c, d);
        if (delta < best_delta) {
          best_delta = delta;
          best_a = a;
          best_c = c;
        }
      }
    }
    if (best_a >= 0) {
      two_opt_move(best_a, next_city(best_a), best_c, next_city(best_c));
      barred_until[best_a] = iteration + tenure;
      length += best_delta;
      keep_if_best(length);
    }
    report_tabu_move(length, best_a);
  }
  restore_best();
}
