// Lin-Kernighan, with a chain of 2-opt moves for each exchange
#include "lab.h"

enum { DEEPEST = 25 };

// Step k of the chain joined loose[k] to joined[k], and so set loose[k + 1] free.
static int loose[DEEPEST + 1], joined[DEEPEST];

static bool was_added(int c, int d, int depth) {
  for (int k = 0; k < depth; k++) {
    if ((loose[k] == c && joined[k] == d) || (loose[k] == d && joined[k] == c)) return true;
  }
  return false;
}

// Opens the edge (first, second) and joins second to third. Says whether the tour got shorter.
static bool exchange(int first, int second, int third) {
  double gain = distance(first, second), best_gain = 1e-7;
  int depth = 0, best_depth = 0;
  loose[0] = second;
  while (depth < DEEPEST) {
    int end = loose[depth], best_c = -1, best_d = -1;
    double best_step = -INFINITY;
    for (int k = 0; k < neighbor_count[end]; k++) {
      int c = neighbors[end][k];
      if (gain - distance(end, c) <= 0) break;
      int d = next_city(first) == end ? previous_city(c) : next_city(c);
      if ((depth == 0 && c != third) || c == first || d == end || was_added(c, d, depth)) continue;
      double step = distance(c, d) - distance(end, c);
      if (step > best_step) {
        best_step = step;
        best_c = c;
        best_d = d;
      }
    }
    if (best_c < 0) break;
    two_opt_move(end, first, best_c, best_d);
    joined[depth++] = best_c;
    loose[depth] = best_d;
    gain += best_step;
    if (gain - distance(first, best_d) > best_gain) {
      best_gain = gain - distance(first, best_d);
      best_depth = depth;
    }
  }
  for (; depth > best_depth; depth--) {
    two_opt_move(loose[depth - 1], joined[depth - 1], first, loose[depth]);
  }
  return best_depth > 0;
}

static bool improve_from(int first) {
  int seconds[2] = {next_city(first), previous_city(first)};
  for (int side = 0; side < 2; side++) {
    int second = seconds[side];
    for (int k = 0; k < neighbor_count[second]; k++) {
      if (exchange(first, second, neighbors[second][k])) return true;
    }
  }
  return false;
}

// The double bridge: two stretches that follow each other change places.
static void kick(void) {
  int start = random_below(n), most = (n - 2) / 2;
  int middle = start + 1 + random_below(most), end = middle + 1 + random_below(most);
  int a = tour[start], b = next_city(a), c = tour[middle % n], d = next_city(c);
  int e = tour[end % n], f = next_city(e);
  two_opt_move(a, b, e, f);
  two_opt_move(a, e, d, c);
  two_opt_move(e, c, b, f);
}

void solve(void) {
  int starts = (int)parameter("starts", 10);
  find_neighbors(10, 0);
  make_random_tour();
  for (int start = 0; start < starts && n > 3; start++) {
    if (start > 0) kick();
    for (bool improved = true; improved;) {
      improved = false;
      for (int first = 0; first < n; first++) improved |= improve_from(first);
    }
    double length = tour_length();
    report_round(length);
    keep_if_best(length);
    restore_best();
  }
}
