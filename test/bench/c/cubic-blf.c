// Bottom-left fill: for every item, at every top, one pass over the placed items from the left.
#include "lab.h"

static int *by_x;

// The leftmost x at which item i meets none of the items before it, at height y.
static int leftmost(int i, int y) {
  int x = 0;
  for (int k = 0; k < i; k++) {
    int j = by_x[k];
    if (item_x[j] >= x + item_w[i]) break;
    bool in_the_way = item_y[j] < y + item_h[i] && y < item_y[j] + item_h[j];
    if (in_the_way && item_x[j] + item_w[j] > x) x = item_x[j] + item_w[j];
  }
  return x;
}

void solve(void) {
  by_x = new_ints(n);
  for (int i = 0; i < n; i++) {
    item_y[i] = INT_MAX;
    for (int below = -1; below < i; below++) {
      int y = below < 0 ? 0 : item_y[below] + item_h[below];
      if (y >= item_y[i]) continue;
      int x = leftmost(i, y);
      if (x + item_w[i] > strip_width) continue;
      item_x[i] = x;
      item_y[i] = y;
    }
    int k = i;
    for (; k > 0 && item_x[by_x[k - 1]] > item_x[i]; k--) by_x[k] = by_x[k - 1];
    by_x[k] = i;
  }
}
