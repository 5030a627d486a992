// Bottom-left fill: in input order, each item as low as it fits, then as far left.
#include "lab.h"

// A free rectangle that cannot be made larger. Only its lower-left corner is worth trying.
typedef struct {
  int left, bottom, right, top;
} Space;

Space *spaces;
int space_count;

bool overlap(Space a, Space b) {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

bool inside_any(Space a, Space list[], int count) {
  for (int k = 0; k < count; k++) {
    Space b = list[k];
    if (b.left <= a.left && a.right <= b.right && b.bottom <= a.bottom && a.top <= b.top) {
      return true;
    }
  }
  return false;
}

// Replaces each space that the item cuts by its parts to the left, right, below and above.
void cut_out(Space item) {
  Space *parts = malloc(4 * space_count * sizeof(Space));
  int part_count = 0;
  int kept = 0;
  for (int k = 0; k < space_count; k++) {
    Space s = spaces[k];
    if (!overlap(s, item)) {
      spaces[kept++] = s;
      continue;
    }
    if (s.left < item.left) parts[part_count++] = (Space){s.left, s.bottom, item.left, s.top};
    if (item.right < s.right) parts[part_count++] = (Space){item.right, s.bottom, s.right, s.top};
    if (s.bottom < item.bottom) {
      parts[part_count++] = (Space){s.left, s.bottom, s.right, item.bottom};
    }
    if (item.top < s.top) parts[part_count++] = (Space){s.left, item.top, s.right, s.top};
  }

  space_count = kept;
  spaces = realloc(spaces, (kept + part_count) * sizeof(Space));
  while (part_count > 0) {
    Space part = parts[--part_count];
    if (!inside_any(part, spaces, space_count) && !inside_any(part, parts, part_count)) {
      spaces[space_count++] = part;
    }
  }
  free(parts);
}

// Puts item i at the lowest position where it fits, then the leftmost.
void place(int i) {
  int x = INT_MAX;
  int y = INT_MAX;
  for (int k = 0; k < space_count; k++) {
    Space s = spaces[k];
    bool fits = item_w[i] <= s.right - s.left && item_h[i] <= s.top - s.bottom;
    if (fits && (s.bottom < y || (s.bottom == y && s.left < x))) {
      x = s.left;
      y = s.bottom;
    }
  }
  item_x[i] = x;
  item_y[i] = y;
  cut_out((Space){x, y, x + item_w[i], y + item_h[i]});
}

void solve(void) {
  spaces = malloc(sizeof(Space));
  spaces[0] = (Space){0, 0, strip_width, INT_MAX};
  space_count = 1;
  for (int i = 0; i < n; i++) place(i);
}
