// Hilbert curve
#include "lab.h"

enum { CELLS = 1024 };

static int cell_at(double offset, double side) {
  int cell = side > 0 ? (int)(offset / side * CELLS) : 0;
  return cell < CELLS ? cell : CELLS - 1;
}

// How many cells the curve passes before the one in this column and row.
static int curve_index(int column, int row) {
  int index = 0;
  for (int half = CELLS / 2; half > 0; half /= 2) {
    bool right = column >= half, upper = row >= half;
    int quarter = upper ? (right ? 2 : 1) : (right ? 3 : 0);
    index += quarter * half * half;
    int x = column % half, y = row % half;
    column = quarter == 0 ? y : quarter == 3 ? half - 1 - y : x;
    row = quarter == 0 ? x : quarter == 3 ? half - 1 - x : y;
  }
  return index;
}

void solve(void) {
  double left = INFINITY, bottom = INFINITY, right = -INFINITY, top = -INFINITY;
  for (int i = 0; i < n; i++) {
    left = fmin(left, city_x[i]);
    right = fmax(right, city_x[i]);
    bottom = fmin(bottom, city_y[i]);
    top = fmax(top, city_y[i]);
  }
  double side = fmax(right - left, top - bottom);

  // Insertion sort by the index along the curve.
  int *key = new_ints(n);
  for (int i = 0; i < n; i++) {
    key[i] = curve_index(cell_at(city_x[i] - left, side), cell_at(city_y[i] - bottom, side));
    int k = i;
    for (; k > 0 && key[tour[k - 1]] > key[i]; k--) tour[k] = tour[k - 1];
    tour[k] = i;
  }
}
