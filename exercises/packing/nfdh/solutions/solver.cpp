// Next fit decreasing height: next fit, with the tallest item first.
#include <algorithm>
#include <vector>

#include "lab.h"

void solve() {
  std::vector<int> order;
  for (int i = 0; i < n; i++) order.push_back(i);
  std::stable_sort(order.begin(), order.end(), [](int a, int b) { return item_h[a] > item_h[b]; });

  int x = 0;
  int level_y = 0;
  int level_height = item_h[order[0]];
  for (int i : order) {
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
