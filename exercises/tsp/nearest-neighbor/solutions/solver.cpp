// Nearest neighbour: always go to the nearest city not yet visited.
#include <vector>

#include "lab.h"

void solve() {
  std::vector<bool> visited(n, false);
  tour[0] = 0;
  visited[0] = true;

  for (int k = 1; k < n; k++) {
    int here = tour[k - 1];
    int nearest = -1;
    double nearest_distance = INFINITY;
    for (int city = 0; city < n; city++) {
      if (!visited[city] && distance(here, city) < nearest_distance) {
        nearest = city;
        nearest_distance = distance(here, city);
      }
    }
    tour[k] = nearest;
    visited[nearest] = true;
  }
}
