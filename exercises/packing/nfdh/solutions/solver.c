// Next fit decreasing height: next fit, with the tallest item first.
#include "lab.h"

// The item numbers, the tallest item first (insertion sort).
int *by_falling_height(void) {
  int *order = new_ints(n);
  for (int i = 0; i < n; i++) {
    int k = i;
    for (; k > 0 && item_h[order[k - 1]] < item_h[i]; k--) order[k] = order[k - 1];
    order[k] = i;
  }
  return order;
}

void solve(void) {
  int *order = by_falling_height();
  int x = 0;
  int level_y = 0;
  int level_height = item_h[order[0]];
  for (int k = 0; k < n; k++) {
    int i = order[k];
    if (x + item_w[i] > strip_width) {
      x = 0;
      level_y += level_height;
      level_height = item_h[i];
    }
    item_x[i] = x;
    item_y[i] = level_y;
    x += item_w[i];
  }
}
