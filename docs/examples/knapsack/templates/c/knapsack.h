/* ---- Knapsack ---- */

static int n;        /* The items are 0, 1, ..., n - 1. */
static int capacity; /* The most that the bag holds. */
static int *weight;
static int *value;
static int *taken; /* Your answer: 1 for an item in the bag, else 0. */

static void lab_read_input(void) {
  n = lab_read_int();
  capacity = lab_read_int();
  weight = new_ints(n);
  value = new_ints(n);
  taken = new_ints(n);
  for (int i = 0; i < n; i++) {
    weight[i] = lab_read_int();
    value[i] = lab_read_int();
  }
}

static void lab_write_answer(void) {
  for (int i = 0; i < n; i++) fprintf(lab_answer, "%d\n", taken[i]);
}
