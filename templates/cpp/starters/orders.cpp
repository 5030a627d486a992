// @title
// README.md has the algorithm, parameters and functions.
#include "lab.h"

void solve() {
  // Replace this: it stacks the items in one order.
  int height = 0;
  for (int i = 0; i < n; i++) {
    item_x[i] = 0;
    item_y[i] = height;
    height += item_h[i];
  }
  report_round(height);
}
