// 3-opt: exchange up to three edges while that shortens the tour.
// Edge p joins tour[p] and tour[p + 1]; the last one closes the tour.
#include "lab.h"

int *position;  // position[city] is the city's index in the tour.
int **nearby;     // nearby[city] lists all the cities, the nearest first.
double *from_here;

int nearer(const void *a, const void *b) {
  double first = from_here[*(const int *)a], second = from_here[*(const int *)b];
  return (first > second) - (first < second);
}

void reverse(int first, int last) {
  for (; first < last; first++, last--) {
    int saved = tour[first];
    tour[first] = tour[last];
    tour[last] = saved;
    position[tour[first]] = first;
    position[tour[last]] = last;
  }
}

// The city after (side 1) or before (side -1) this one, and the edge that leads there.
int beside(int city, int side) { return tour[(position[city] + side + n) % n]; }
int edge(int city, int side) { return position[side == 1 ? city : beside(city, -1)]; }

// Removes three edges, and joins the pieces b and c between them in a shorter way if there is one.
bool reconnect(int e1, int e2, int e3) {
  if (e1 == e2 || e2 == e3 || e3 == e1) return false;
  int p = (int)fmin(e1, fmin(e2, e3)), r = (int)fmax(e1, fmax(e2, e3)), q = e1 + e2 + e3 - p - r;
  int start = tour[p], end = tour[(r + 1) % n];
  int b[2] = {tour[p + 1], tour[q]}, c[2] = {tour[q + 1], tour[r]};
  double removed = distance(start, b[0]) + distance(b[1], c[0]) + distance(c[1], end);
  for (int way = 1; way < 8; way++) {
    int flip_b = way % 2, flip_c = way / 2 % 2, swap = way / 4;
    int b_in = b[flip_b], b_out = b[1 - flip_b], c_in = c[flip_c], c_out = c[1 - flip_c];
    double added = swap ? distance(start, c_in) + distance(c_out, b_in) + distance(b_out, end)
                        : distance(start, b_in) + distance(b_out, c_in) + distance(c_out, end);
    // The margin keeps a rounding error from counting as a gain for ever.
    if (added >= removed * (1 - 1e-9)) continue;
    // Reversing both pieces together swaps them, and flips each once more.
    if (flip_b != swap) reverse(p + 1, q);
    if (flip_c != swap) reverse(q + 1, r);
    if (swap) reverse(p + 1, r);
    return true;
  }
  return false;
}

// Removes (t1,t2), adds (t2,t3), removes (t3,t4), adds (t4,t5), removes (t5,t6), adds (t6,t1).
// Every shortening move can be ordered so that the gain stays positive all along the way.
bool improve(int t2, int side2) {
  int t1 = beside(t2, side2), e1 = edge(t2, side2);
  for (int a = 0; a < n && distance(t2, nearby[t2][a]) < distance(t1, t2); a++) {
    for (int side3 = -1; side3 <= 1; side3 += 2) {
      int t3 = nearby[t2][a], t4 = beside(t3, side3), e2 = edge(t3, side3);
      if (t3 == t2) continue;
      // A 2-opt move is a 3-opt move that puts back its third edge, whichever that is.
      if (reconnect(e1, e2, (e2 + 1) % n) || reconnect(e1, e2, (e1 + 1) % n)) return true;
      double gain = distance(t1, t2) - distance(t2, t3) + distance(t3, t4);
      for (int b = 0; b < n && distance(t4, nearby[t4][b]) < gain; b++) {
        for (int side5 = -1; side5 <= 1; side5 += 2) {
          int t5 = nearby[t4][b], t6 = beside(t5, side5);
          double total = gain - distance(t4, t5) + distance(t5, t6) - distance(t6, t1);
          if (total > 0 && reconnect(e1, e2, edge(t5, side5))) return true;
        }
      }
    }
  }
  return false;
}

void solve(void) {
  for (int k = 0; k < n; k++) tour[k] = k;
  shuffle(tour, n);
  position = new_ints(n);
  from_here = new_doubles(n);
  nearby = malloc(n * sizeof(int *));
  for (int city = 0; city < n; city++) {
    position[tour[city]] = city;
    nearby[city] = new_ints(n);
    for (int other = 0; other < n; other++) {
      nearby[city][other] = other;
      from_here[other] = distance(city, other);
    }
    qsort(nearby[city], n, sizeof(int), nearer);
  }

  bool improved = true;
  while (improved) {
    improved = false;
    for (int city = 0; city < n; city++) {
      while (improve(city, 1) || improve(city, -1)) improved = true;
    }
  }
}
