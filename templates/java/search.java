  // ---- A tour to search on ----

  /** City i is tour[position[i]]. */
  static int[] position;

  private static int[] bestTour = new int[0];
  private static double bestLength = Double.POSITIVE_INFINITY;

  /** Sets tour[k] and keeps position[] in step. */
  static void placeCity(int k, int city) {
    if (position == null) position = new int[n];
    tour[k] = city;
    position[city] = k;
  }

  static void makeRandomTour() {
    for (int k = 0; k < n; k++) tour[k] = k;
    shuffle(tour);
    for (int k = 0; k < n; k++) placeCity(k, tour[k]);
  }

  static int nextCity(int a) {
    return tour[position[a] == n - 1 ? 0 : position[a] + 1];
  }

  static int previousCity(int a) {
    return tour[position[a] == 0 ? n - 1 : position[a] - 1];
  }

  static double tourLength() {
    double length = 0;
    for (int k = 0; k < n; k++) length += distance(tour[k], tour[(k + 1) % n]);
    return length;
  }

  /** Reverses the tour from position left to position right, or the rest if that is shorter. */
  private static void reverse(int left, int right) {
    int count = (right - left + n) % n + 1;
    if (2 * count > n) {
      int oldLeft = left;
      left = (right + 1) % n;
      right = (oldLeft + n - 1) % n;
      count = n - count;
    }
    for (; count > 1; count -= 2) {
      int first = tour[left];
      placeCity(left, tour[right]);
      placeCity(right, first);
      if (++left == n) left = 0;
      if (--right < 0) right = n - 1;
    }
  }

  /**
   * Replaces the edges (a, b) and (c, d) by (a, c) and (b, d). Either b and d come after a and c,
   * or both come before. Afterwards the tour may run the other way round.
   */
  static void twoOptMove(int a, int b, int c, int d) {
    if (a == c) throw new IllegalArgumentException("twoOptMove: a and c are the same city.");
    if (b == nextCity(a) && d == nextCity(c)) reverse(position[b], position[c]);
    else if (a == nextCity(b) && c == nextCity(d)) reverse(position[a], position[d]);
    else {
      throw new IllegalArgumentException(
          "twoOptMove: b and d must both come after a and c, or both before.");
    }
  }

  /** Remembers the tour if its length is the least so far. */
  static void keepIfBest(double length) {
    if (length >= bestLength) return;
    bestTour = tour.clone();
    bestLength = length;
  }

  /** Goes back to the tour that keepIfBest remembered. */
  static void restoreBest() {
    for (int k = 0; k < bestTour.length; k++) placeCity(k, bestTour[k]);
  }

  // ---- Neighbour lists and noise ----

  /** neighbors[a][0] is the city nearest to a, neighbors[a][1] the next. */
  static int[][] neighbors;

  /** Lists each city's count nearest cities, and any further ones within radius (0 for none). */
  static void findNeighbors(int count, double radius) {
    neighbors = new int[n][];
    double[] away = new double[n];
    Integer[] others = new Integer[n - 1];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) away[b] = distance(a, b);
      for (int k = 0; k < n - 1; k++) others[k] = k < a ? k : k + 1;
      Arrays.sort(others, (b, c) -> Double.compare(away[b], away[c]));
      int size = Math.min(count, n - 1);
      while (radius > 0 && size < n - 1 && away[others[size]] <= radius) size++;
      neighbors[a] = new int[size];
      for (int k = 0; k < size; k++) neighbors[a][k] = others[k];
    }
  }

  /** A city from a's list. The nearer ones come up more often. */
  static int randomNeighbor(int a) {
    if (neighbors[a].length == 0) return a;
    double u = randomUnit();
    return neighbors[a][(int) (u * u * neighbors[a].length)];
  }

  /** A normal random number with mean 0 and standard deviation 1 (Box-Muller). */
  static double randomGaussian() {
    double size = Math.sqrt(-2 * Math.log(1 - randomUnit()));
    return size * Math.cos(2 * Math.PI * randomUnit());
  }

  // ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ----

  private static long reportCount, reportDue, lastCurve, acceptedCount;
  private static int curveCount, movesToReport;
  private static double least = Double.POSITIVE_INFINITY;

  private static void addLine(String word, double... values) {
    StringBuilder line = new StringBuilder(word).append(' ').append(reportCount);
    for (double value : values) line.append(' ').append(value);
    answer.println(line);
  }

  private static void snapshot() {
    StringBuilder line = new StringBuilder("snapshot ").append(reportCount);
    for (int city : tour) line.append(' ').append(city);
    report(line.toString());
  }

  private static long stride() {
    return (long) (2 * Math.pow(reportCount, 2.0 / 3));
  }

  /** Reports four trials in a row, starting if it can with an uphill move that could go either way. */
  private static void sample(double length, double delta, double control, boolean accepted) {
    if (movesToReport == 0) {
      boolean telling = delta > 0 && delta < 2 * control;
      if (!telling && reportCount < reportDue + 30) return;
      addLine("curve", length, least, control, (double) acceptedCount / (reportCount - lastCurve));
      if (curveCount++ % 4 == 0) snapshot();
      lastCurve = reportCount;
      acceptedCount = 0;
      movesToReport = 4;
    }
    addLine("move", length, least, delta, control, accepted ? 1 : 0);
    if (--movesToReport == 0) reportDue = reportCount + stride();
  }

  /**
   * Call it in every trial, once you have decided and before you change anything.
   * The control is the temperature, threshold, level, margin or demon that you decided by.
   */
  static void reportTrial(double length, double delta, double control, boolean accepted) {
    if (accepted) acceptedCount++;
    if (length < least) least = length;
    if (++reportCount >= reportDue) sample(length, delta, control, accepted);
  }

  /** Call it after each larger step of a search, such as a start or a kick. */
  static void reportRound(double length) {
    if (length < least) least = length;
    if (++reportCount < reportDue) return;
    addLine("curve", length, least);
    snapshot();
    reportDue = reportCount + stride() / 2;
  }

  /** Call it after each move of a tabu search, with the city that the move bars. */
  static void reportTabuMove(double length, int city) {
    boolean isRecord = length <= least;
    reportRound(length);
    if (reportCount <= 500) addLine("move", city, isRecord ? 1 : 0);
  }
