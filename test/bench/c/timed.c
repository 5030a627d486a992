// Prints the milliseconds that solver.c's solve() takes, without reading and writing.
#include <time.h>

#include "lab.h"

#define solve timed_solve
#include "solver.c"
#undef solve

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

void solve(void) {
  double start = milliseconds();
  timed_solve();
  fprintf(stderr, "%f\n", milliseconds() - start);
}
