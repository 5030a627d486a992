  // ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ----

  private static long reportCount, reportDue;
  private static int least = Integer.MAX_VALUE;

  /** Call it after each trial, with the height of the packing that itemX and itemY hold. */
  static void reportRound(int height) {
    least = Math.min(least, height);
    if (++reportCount < reportDue) return;
    StringBuilder line = new StringBuilder("snapshot ").append(reportCount);
    for (int i = 0; i < n; i++) line.append(' ').append(itemX[i]).append(' ').append(itemY[i]);
    report(line + "\ncurve " + reportCount + " " + height + " " + least);
    reportDue = reportCount + (long) (0.75 * Math.pow(reportCount, 2.0 / 3));
  }
