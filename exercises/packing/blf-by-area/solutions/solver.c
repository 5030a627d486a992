// Bottom-left fill with the largest item first.
#include "lab.h"

long long area(int i) { return (long long)item_w[i] * item_h[i]; }

// The item numbers, the largest item first (insertion sort).
int *by_falling_area(void) {
  int *order = new_ints(n);
  for (int i = 0; i < n; i++) {
    int k = i;
    for (; k > 0 && area(order[k - 1]) < area(i); k--) order[k] = order[k - 1];
    order[k] = i;
  }
  return order;
}

int *placed;  // The items placed so far, from left to right.
int placed_count = 0;

// Puts item i at the lowest position where it fits, then the leftmost.
void place(int i) {
  int x = 0;
  int y = 0;
  while (true) {
    // Slide right along height y, past every item that is in the way.
    int next_y = INT_MAX;
    for (int k = 0; k < placed_count && item_x[placed[k]] < x + item_w[i]; k++) {
      int j = placed[k];
      int top = item_y[j] + item_h[j];
      if (top > y && item_y[j] < y + item_h[i] && item_x[j] + item_w[j] > x) {
        x = item_x[j] + item_w[j];
        if (top < next_y) next_y = top;
      }
    }
    if (x + item_w[i] <= strip_width) break;
    // The same items stay in the way until the lowest of their tops.
    x = 0;
    y = next_y;
  }
  item_x[i] = x;
  item_y[i] = y;

  int k = placed_count++;
  for (; k > 0 && item_x[placed[k - 1]] > x; k--) placed[k] = placed[k - 1];
  placed[k] = i;
}

void solve(void) {
  int *order = by_falling_area();
  placed = new_ints(n);
  for (int k = 0; k < n; k++) place(order[k]);
}
