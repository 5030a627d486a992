// Best fit decreasing height: the tallest item first, each into the fullest level with room.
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
  int *level_y = new_ints(n);
  int *used = new_ints(n);  // The width that each level's items take up.
  int levels = 0;
  int top = 0;

  for (int k = 0; k < n; k++) {
    int i = order[k];
    int chosen = -1;
    for (int level = 0; level < levels; level++) {
      bool fits = used[level] + item_w[i] <= strip_width;
      if (fits && (chosen == -1 || used[level] > used[chosen])) chosen = level;
    }
    if (chosen == -1) {
      chosen = levels++;
      level_y[chosen] = top;
      top += item_h[i];
    }
    item_x[i] = used[chosen];
    item_y[i] = level_y[chosen];
    used[chosen] += item_w[i];
  }
}
