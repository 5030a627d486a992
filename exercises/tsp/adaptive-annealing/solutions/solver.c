// Annealing with Aarts and van Laarhoven's schedule
#include "lab.h"

enum { SMOOTHING = 5 };

static double length;
static double mean, deviation, acceptance;  // of the last chain

static void run_chain(double temperature) {
  int trials = n * (n - 1) / 2, moves = 0, accepted_moves = 0;
  // Summing changes, not lengths, keeps a small deviation from being lost in rounding.
  double first = length, sum = 0, squares = 0;
  for (int trial = 0; trial < trials; trial++) {
    sum += length - first;
    squares += (length - first) * (length - first);
    int a = random_below(n), c = random_below(n);
    int b = next_city(a), d = next_city(c);
    if (c == a || c == b || d == a) continue;
    double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);
    bool accepted = delta <= 0 || random_unit() < exp(-delta / temperature);
    report_trial(length, delta, temperature, accepted);
    moves++;
    if (!accepted) continue;
    accepted_moves++;
    two_opt_move(a, b, c, d);
    length += delta;
    keep_if_best(length);
  }
  double shift = sum / trials;
  mean = first + shift;
  deviation = sqrt(fmax(0, squares / trials - shift * shift));
  acceptance = moves > 0 ? (double)accepted_moves / moves : 1;
}

void solve(void) {
  double step = log(1 + parameter("delta", 1));
  make_random_tour();
  length = tour_length();
  keep_if_best(length);
  if (n < 4) return;

  double temperature = length / n;
  for (run_chain(temperature); acceptance < 0.95; run_chain(temperature)) temperature *= 1.5;

  double first_mean = mean, means[SMOOTHING] = {0}, temperatures[SMOOTHING] = {0};
  for (int chain = 0, flat = 0; flat < 2 && deviation > 0; chain++) {
    int oldest = chain % SMOOTHING;
    double slope = (means[oldest] - mean) / (temperatures[oldest] - temperature);
    flat = chain >= SMOOTHING && fabs(temperature / first_mean * slope) < 1e-6 ? flat + 1 : 0;
    means[oldest] = mean;
    temperatures[oldest] = temperature;
    temperature /= 1 + temperature * step / (3 * deviation);
    run_chain(temperature);
  }
  restore_best();
}
