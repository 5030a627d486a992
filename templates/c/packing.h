/* ---- Strip packing ---- */

static int n;           /* The items are 0, 1, ..., n - 1. */
static int strip_width; /* The strip runs from x = 0 to x = strip_width, and up from y = 0. */
static int *item_w;     /* Item i is item_w[i] wide and item_h[i] high. */
static int *item_h;

/* Your answer: item i's lower-left corner. Both are -1 until you set them. */
static int *item_x;
static int *item_y;

/* Optional: call it as you place each item, and the replay follows your order. */
static inline void report_step(int item, int x, int y) { lab_report("step %d %d %d", item, x, y); }

LAB_UNOPTIMIZED static void lab_read_input(void) {
  n = lab_read_int();
  strip_width = lab_read_int();
  item_w = new_ints(n);
  item_h = new_ints(n);
  item_x = new_ints(n);
  item_y = new_ints(n);
  for (int i = 0; i < n; i++) {
    item_w[i] = lab_read_int();
    item_h[i] = lab_read_int();
    item_x[i] = -1;
    item_y[i] = -1;
  }
}

LAB_UNOPTIMIZED static void lab_write_answer(void) {
  for (int i = 0; i < n; i++) fprintf(lab_answer, "%d %d\n", item_x[i], item_y[i]);
}
