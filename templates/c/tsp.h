/* ---- The travelling salesman problem ---- */

static int n;          /* The cities are 0, 1, ..., n - 1. */
static double *city_x; /* City i is drawn at (city_x[i], city_y[i]). */
static double *city_y;
static int *tour; /* Your answer: tour[k] is the city visited k-th. It is -1 until you set it. */

static enum { LAB_REAL, LAB_ROUND, LAB_CEIL, LAB_MATRIX } lab_metric;
static double **lab_distances;

/* The distance between cities i and j. Not every instance measures it by a straight line. */
static inline double distance(int i, int j) {
  if (lab_metric == LAB_MATRIX) return lab_distances[i][j];
  double dx = city_x[i] - city_x[j];
  double dy = city_y[i] - city_y[j];
  double straight = sqrt(dx * dx + dy * dy);
  if (lab_metric == LAB_REAL) return straight;
  return lab_metric == LAB_ROUND ? floor(straight + 0.5) : ceil(straight);
}

/* Optional: call it as you add each city, and the replay follows your order. */
static inline void report_step(int city) { lab_report("step %d", city); }

LAB_UNOPTIMIZED static void lab_read_input(void) {
  n = lab_read_int();
  const char *metric = lab_read_word();
  if (strcmp(metric, "real") == 0) lab_metric = LAB_REAL;
  else if (strcmp(metric, "round") == 0) lab_metric = LAB_ROUND;
  else if (strcmp(metric, "ceil") == 0) lab_metric = LAB_CEIL;
  else if (strcmp(metric, "matrix") == 0) lab_metric = LAB_MATRIX;
  else lab_stop("The input should name a metric here: %s", metric);

  city_x = new_doubles(n);
  city_y = new_doubles(n);
  tour = new_ints(n);
  for (int i = 0; i < n; i++) {
    city_x[i] = lab_read_double();
    city_y[i] = lab_read_double();
    tour[i] = -1;
  }
  if (lab_metric != LAB_MATRIX) return;

  lab_distances = (double **)lab_allocate(n, sizeof(double *));
  for (int i = 0; i < n; i++) {
    lab_distances[i] = new_doubles(n);
    for (int j = 0; j < n; j++) lab_distances[i][j] = lab_read_double();
  }
}

LAB_UNOPTIMIZED static void lab_write_answer(void) {
  for (int k = 0; k < n; k++) fprintf(lab_answer, "%d\n", tour[k]);
}
