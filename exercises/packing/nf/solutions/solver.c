// Next fit: fill the current level from the left; an item that does not fit opens the next one.
// A level is as high as its first item.
#include "lab.h"

void solve(void) {
  int x = 0;
  int level_y = 0;
  int level_height = 0;
  for (int i = 0; i < n; i++) {
    if (x + item_w[i] > strip_width || item_h[i] > level_height) {
      x = 0;
      level_y += level_height;
      level_height = item_h[i];
    }
    item_x[i] = x;
    item_y[i] = level_y;
    x += item_w[i];
  }
}
