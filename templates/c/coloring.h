/* ---- Graph colouring ---- */

static int n;      /* The vertices are 0, 1, ..., n - 1. */
static int *color; /* Your answer: color[v] is 0, 1, 2, ... It is -1 until you set it. */

/* Adjacency lists: v's neighbours are neighbors[v][0], ..., neighbors[v][neighbor_count[v] - 1]. */
static int **neighbors;
static int *neighbor_count;

/* The adjacency matrix. A graph too large for one is looked up in the lists. */
static bool **lab_matrix;
static const int lab_largest_matrix = 10000;

/* Whether an edge joins vertices u and v. */
static inline bool adjacent(int u, int v) {
  if (lab_matrix != NULL) return lab_matrix[u][v];
  for (int k = 0; k < neighbor_count[u]; k++) {
    if (neighbors[u][k] == v) return true;
  }
  return false;
}

/* Optional: call it as you colour each vertex, and the replay follows your order. */
static inline void report_step(int vertex, int its_color) {
  lab_report("step %d %d", vertex, its_color);
}

LAB_UNOPTIMIZED static void lab_read_input(void) {
  n = lab_read_int();
  int edges = lab_read_int();
  int *ends = new_ints(2 * edges); /* Edge e joins ends[2 * e] and ends[2 * e + 1]. */
  neighbor_count = new_ints(n);
  for (int k = 0; k < 2 * edges; k++) {
    ends[k] = lab_read_int();
    neighbor_count[ends[k]]++;
  }

  color = new_ints(n);
  neighbors = (int **)lab_allocate(n, sizeof(int *));
  for (int v = 0; v < n; v++) {
    color[v] = -1;
    neighbors[v] = new_ints(neighbor_count[v]);
    neighbor_count[v] = 0;
  }
  for (int e = 0; e < edges; e++) {
    int u = ends[2 * e];
    int v = ends[2 * e + 1];
    neighbors[u][neighbor_count[u]++] = v;
    neighbors[v][neighbor_count[v]++] = u;
  }
  free(ends);
  if (n > lab_largest_matrix) return;

  lab_matrix = (bool **)lab_allocate(n, sizeof(bool *));
  for (int v = 0; v < n; v++) {
    lab_matrix[v] = (bool *)lab_allocate(n, sizeof(bool));
    for (int k = 0; k < neighbor_count[v]; k++) lab_matrix[v][neighbors[v][k]] = true;
  }
}

LAB_UNOPTIMIZED static void lab_write_answer(void) {
  for (int v = 0; v < n; v++) fprintf(lab_answer, "%d\n", color[v]);
}
