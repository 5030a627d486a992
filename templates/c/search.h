/* ---- A tour to search on ---- */

static int *position; /* City i is tour[position[i]]. */
static int *lab_best_tour;
static double lab_best_length = INFINITY;

/* Sets tour[k] and keeps position[] in step. */
static inline void place_city(int k, int city) {
  if (position == NULL) position = new_ints(n);
  tour[k] = city;
  position[city] = k;
}

static inline void make_random_tour(void) {
  for (int k = 0; k < n; k++) tour[k] = k;
  shuffle(tour, n);
  for (int k = 0; k < n; k++) place_city(k, tour[k]);
}

static inline int next_city(int a) { return tour[position[a] == n - 1 ? 0 : position[a] + 1]; }

static inline int previous_city(int a) { return tour[position[a] == 0 ? n - 1 : position[a] - 1]; }

static inline double tour_length(void) {
  double length = 0;
  for (int k = 0; k < n; k++) length += distance(tour[k], tour[(k + 1) % n]);
  return length;
}

/* Reverses the tour from position `left` to position `right`, or the rest if that is shorter. */
static inline void lab_reverse(int left, int right) {
  int count = (right - left + n) % n + 1;
  if (2 * count > n) {
    int old_left = left;
    left = (right + 1) % n;
    right = (old_left + n - 1) % n;
    count = n - count;
  }
  for (; count > 1; count -= 2) {
    int first = tour[left], last = tour[right];
    tour[left] = last;
    tour[right] = first;
    position[last] = left;
    position[first] = right;
    if (++left == n) left = 0;
    if (--right < 0) right = n - 1;
  }
}

/* Replaces the edges (a, b) and (c, d) by (a, c) and (b, d). Either b and d come after a and c,
 * or both come before. Afterwards the tour may run the other way round. */
static inline void two_opt_move(int a, int b, int c, int d) {
  if (a == c) lab_stop("two_opt_move: ", "a and c are the same city.");
  if (b == next_city(a) && d == next_city(c)) lab_reverse(position[b], position[c]);
  else if (a == next_city(b) && c == next_city(d)) lab_reverse(position[a], position[d]);
  else lab_stop("two_opt_move: ", "b and d must both come after a and c, or both before.");
}

/* Remembers the tour if its length is the least so far. */
static inline void keep_if_best(double length) {
  if (length >= lab_best_length) return;
  if (lab_best_tour == NULL) lab_best_tour = new_ints(n);
  memcpy(lab_best_tour, tour, (size_t)n * sizeof(int));
  lab_best_length = length;
}

/* Goes back to the tour that keep_if_best remembered. */
static inline void restore_best(void) {
  for (int k = 0; k < n && lab_best_tour != NULL; k++) place_city(k, lab_best_tour[k]);
}

/* ---- Neighbour lists and noise ---- */

static int **neighbors; /* neighbors[a][0] is the city nearest to a, neighbors[a][1] the next. */
static int *neighbor_count;
static double *lab_away;

static inline int lab_nearer(const void *first, const void *second) {
  int b = *(const int *)first, c = *(const int *)second;
  return lab_away[b] == lab_away[c] ? b - c : lab_away[b] < lab_away[c] ? -1 : 1;
}

/* Lists each city's `count` nearest cities, and any further ones within `radius` (0 for none). */
static inline void find_neighbors(int count, double radius) {
  neighbors = (int **)lab_allocate(n, sizeof(int *));
  neighbor_count = new_ints(n);
  lab_away = new_doubles(n);
  int *others = new_ints(n);
  for (int a = 0; a < n; a++) {
    for (int b = 0; b < n; b++) lab_away[b] = distance(a, b);
    for (int k = 0; k < n - 1; k++) others[k] = k < a ? k : k + 1;
    qsort(others, (size_t)n - 1, sizeof(int), lab_nearer);
    int size = count < n ? count : n - 1;
    while (radius > 0 && size < n - 1 && lab_away[others[size]] <= radius) size++;
    neighbor_count[a] = size;
    neighbors[a] = new_ints(size);
    for (int k = 0; k < size; k++) neighbors[a][k] = others[k];
  }
  free(others);
}

/* A city from a's list. The nearer ones come up more often. */
static inline int random_neighbor(int a) {
  if (neighbor_count[a] == 0) return a;
  double u = random_unit();
  return neighbors[a][(int)(u * u * neighbor_count[a])];
}

/* A normal random number with mean 0 and standard deviation 1 (Box-Muller). */
static inline double random_gaussian(void) {
  double size = sqrt(-2 * log(1 - random_unit()));
  return size * cos(6.283185307179586 * random_unit());
}

/* ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ---- */

static long long lab_count, lab_due, lab_last_curve, lab_accepted;
static int lab_curves, lab_moves_to_report;
static double lab_least = INFINITY;

static inline void lab_snapshot(void) {
  fprintf(lab_answer, "snapshot %lld", lab_count);
  /* The digits are written from the last to the first, several times faster than fprintf would. */
  char *text = (char *)lab_allocate(12 * n + 1, 1), *start = text + 12 * n;
  for (int k = n - 1; k >= 0; k--) {
    unsigned rest = (unsigned)tour[k];
    do *--start = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    *--start = ' ';
  }
  lab_report("%s", start);
  free(text);
}

static inline long long lab_stride(void) { return (long long)(2 * pow(lab_count, 2.0 / 3)); }

/* Reports four trials in a row, starting if it can with an uphill move that could go either way. */
static inline void lab_sample(double length, double delta, double control, bool accepted) {
  if (lab_moves_to_report == 0) {
    bool telling = delta > 0 && delta < 2 * control;
    if (!telling && lab_count < lab_due + 30) return;
    fprintf(lab_answer, "curve %lld %g %g %g %.3f\n", lab_count, length, lab_least, control,
            (double)lab_accepted / (lab_count - lab_last_curve));
    if (lab_curves++ % 4 == 0) lab_snapshot();
    lab_last_curve = lab_count;
    lab_accepted = 0;
    lab_moves_to_report = 4;
  }
  fprintf(lab_answer, "move %lld %.9g %.9g %.9g %.9g %d\n", lab_count, length, lab_least, delta,
          control, accepted);
  if (--lab_moves_to_report == 0) lab_due = lab_count + lab_stride();
}

/* Call it in every trial, once you have decided and before you change anything.
 * `control` is the temperature, threshold, level, margin or demon that you decided by. */
static inline void report_trial(double length, double delta, double control, bool accepted) {
  lab_accepted += accepted;
  if (length < lab_least) lab_least = length;
  if (++lab_count >= lab_due) lab_sample(length, delta, control, accepted);
}

/* Call it after each larger step of a search, such as a start or a kick. */
static inline void report_round(double length) {
  if (length < lab_least) lab_least = length;
  if (++lab_count < lab_due) return;
  fprintf(lab_answer, "curve %lld %g %g\n", lab_count, length, lab_least);
  lab_snapshot();
  lab_due = lab_count + lab_stride() / 2;
}

/* Call it after each move of a tabu search, with the city that the move bars. */
static inline void report_tabu_move(double length, int city) {
  if (lab_count < 500) {
    fprintf(lab_answer, "move %lld %d %d\n", lab_count + 1, city, length <= lab_least);
  }
  report_round(length);
}
