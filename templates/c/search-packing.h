/* ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ---- */

static long long lab_count, lab_due;
static int lab_least = INT_MAX;

/* Call it after each trial, with the height of the packing that item_x and item_y hold. */
static inline void report_round(int height) {
  if (height < lab_least) lab_least = height;
  if (++lab_count < lab_due) return;
  fprintf(lab_answer, "snapshot %lld", lab_count);
  for (int i = 0; i < n; i++) fprintf(lab_answer, " %d %d", item_x[i], item_y[i]);
  lab_report("\ncurve %lld %d %d", lab_count, height, lab_least);
  lab_due = lab_count + (long long)(0.75 * pow(lab_count, 2.0 / 3));
}
