// @title
// README.md describes the algorithm, its parameters, and the functions that you can use.
#include "lab.h"

void solve(void) {
  // Replace this: it tries one order, and stacks the items along the left wall.
  int height = 0;
  for (int i = 0; i < n; i++) {
    item_x[i] = 0;
    item_y[i] = height;
    height += item_h[i];
  }
  report_round(height);
}
