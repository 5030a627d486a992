// Annealing with moves drawn by roulette
#include "lab.h"

// Edge (a, b) has the number a * n + b. wheel[e] is the sum of the weights of edges 0 to e.
static double *wheel;
static double *held, *length_sum;  // for each edge: the accepted tours that held it

static int spin(void) {
  double ball = random_unit() * wheel[n * n - 1];
  int low = 0, high = n * n - 1;
  while (low < high) {
    int middle = (low + high) / 2;
    if (wheel[middle] > ball) high = middle;
    else low = middle + 1;
  }
  return low;
}

static double edges_at(int city) {
  return distance(previous_city(city), city) + distance(city, next_city(city));
}

static void swap(int a, int b) {
  int k = position[a];
  place_city(position[b], a);
  place_city(k, b);
}

static double swap_delta(int a, int b) {
  double before = edges_at(a) + edges_at(b);
  swap(a, b);
  double after = edges_at(a) + edges_at(b);
  swap(a, b);
  return after - before;
}

static double insertion_delta(int a, int b) {
  double out = distance(previous_city(b), next_city(b)) - edges_at(b);
  return out + distance(a, b) + distance(b, next_city(a)) - distance(a, next_city(a));
}

static void move_behind(int a, int b) {
  while (position[b] > position[a] + 1) swap(b, previous_city(b));
  while (position[b] < position[a]) swap(b, next_city(b));
}

static void note_edges(double length) {
  for (int k = 0; k < n; k++) {
    int edge = tour[k] * n + tour[k == n - 1 ? 0 : k + 1];
    held[edge] += 1;
    length_sum[edge] += length;
  }
}

// With no wheel yet, the moves are swaps.
static void anneal(bool noting) {
  double alpha = parameter("alpha", 0.999);
  int epoch = (int)parameter("epoch", 20);
  make_random_tour();
  double length = tour_length();
  keep_if_best(length);
  for (double temperature = 100000; temperature > 1; temperature *= alpha) {
    for (int trial = 0; trial < epoch; trial++) {
      int edge = wheel ? spin() : random_below(n * n), a = edge / n, b = edge % n;
      if (a == b || (wheel && b == next_city(a))) continue;
      double delta = wheel ? insertion_delta(a, b) : swap_delta(a, b);
      bool accepted = delta <= 0 || random_unit() < exp(-delta / temperature);
      report_trial(length, delta, temperature, accepted);
      if (!accepted) continue;
      if (wheel) move_behind(a, b);
      else swap(a, b);
      length += delta;
      keep_if_best(length);
      if (noting) note_edges(length);
    }
  }
}

static double mean_length(int a, int b) {
  double count = held[a * n + b] + held[b * n + a];
  return count > 0 ? (length_sum[a * n + b] + length_sum[b * n + a]) / count : INFINITY;
}

static double learned_weight(int a, int b) {
  int rank = 0;
  for (int c = 0; c < n; c++) rank += mean_length(a, c) < mean_length(a, b);
  return 1.0 / ((rank + 5) * (rank + 5));
}

void solve(void) {
  const char *move = word_parameter("move", "distance");
  bool learned = strcmp(move, "learned") == 0;
  if (learned) {
    held = new_doubles(n * n);
    length_sum = new_doubles(n * n);
    anneal(true);
  }
  if (strcmp(move, "swap") != 0) {
    wheel = new_doubles(n * n);
    double sum = 0;
    for (int edge = 0; edge < n * n; edge++) {
      int a = edge / n, b = edge % n;
      if (a != b) sum += learned ? learned_weight(a, b) : 1 / fmax(distance(a, b), 1);
      wheel[edge] = sum;
    }
  }
  anneal(false);
  restore_best();
}
