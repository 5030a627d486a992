#include "lab.h"

void solve(void) {
  int room = capacity;
  while (true) {
    int best = -1;
    for (int i = 0; i < n; i++) {
      if (taken[i] || weight[i] > room) continue;
      if (best < 0 || value[i] * weight[best] > value[best] * weight[i]) best = i;
    }
    if (best < 0) return;
    taken[best] = 1;
    room -= weight[best];
  }
}
