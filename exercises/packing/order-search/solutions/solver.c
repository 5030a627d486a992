// Local search over the order in which BLF takes the items
#include "lab.h"

static int *order;

// The leftmost x at which order[k] fits at height y among the items before it, or -1.
static int leftmost(int k, int y) {
  int w = item_w[order[k]], h = item_h[order[k]], x = 0;
  for (bool moved = true; moved && x + w <= strip_width;) {
    moved = false;
    for (int earlier = 0; earlier < k; earlier++) {
      int j = order[earlier];
      bool level = y < item_y[j] + item_h[j] && item_y[j] < y + h;
      if (level && x < item_x[j] + item_w[j] && item_x[j] < x + w) {
        x = item_x[j] + item_w[j];
        moved = true;
      }
    }
  }
  return x + w <= strip_width ? x : -1;
}

// Packs the items by BLF and gives the height.
static int pack(void) {
  int height = 0;
  for (int k = 0; k < n; k++) {
    int i = order[k];
    item_y[i] = INT_MAX;
    for (int below = -1; below < k; below++) {
      int y = below < 0 ? 0 : item_y[order[below]] + item_h[order[below]];
      int x = y < item_y[i] ? leftmost(k, y) : -1;
      if (x < 0) continue;
      item_x[i] = x;
      item_y[i] = y;
    }
    if (item_y[i] + item_h[i] > height) height = item_y[i] + item_h[i];
  }
  return height;
}

static void swap(int j, int k) {
  int saved = order[j];
  order[j] = order[k];
  order[k] = saved;
}

static int area(int i) { return item_w[i] * item_h[i]; }

void solve(void) {
  int trials = (int)parameter("trials", 1000);
  order = new_ints(n);
  for (int i = 0; i < n; i++) {
    order[i] = i;
    for (int k = i; k > 0 && area(order[k - 1]) < area(order[k]); k--) swap(k - 1, k);
  }
  int height = pack();
  for (int trial = 0; trial < trials; trial++) {
    int j = random_below(n), k = random_below(n);
    swap(j, k);
    int new_height = pack();
    report_round(new_height);
    if (new_height <= height) height = new_height;
    else swap(j, k);
  }
  pack();
}
