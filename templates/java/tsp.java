  // ---- The travelling salesman problem ----

  /** The cities are 0, 1, ..., n - 1. */
  static int n;

  /** City i is drawn at (cityX[i], cityY[i]). */
  static double[] cityX;
  static double[] cityY;

  /** Your answer: tour[k] is the city visited k-th. It is -1 until you set it. */
  static int[] tour;

  private static boolean roundsToNearest;
  private static boolean roundsUp;
  private static double[][] distances;

  /** The distance between cities i and j. Not every instance measures it by a straight line. */
  static double distance(int i, int j) {
    if (distances != null) return distances[i][j];
    double dx = cityX[i] - cityX[j];
    double dy = cityY[i] - cityY[j];
    double straight = Math.sqrt(dx * dx + dy * dy);
    if (roundsToNearest) return Math.floor(straight + 0.5);
    return roundsUp ? Math.ceil(straight) : straight;
  }

  /** Optional: call it as you add each city, and the replay follows your order. */
  static void reportStep(int city) {
    report("step " + city);
  }

  private static void readInput() throws IOException {
    n = readInt();
    String metric = readWord();
    if (!Arrays.asList("real", "round", "ceil", "matrix").contains(metric)) {
      stop("The input should name a metric here: " + metric);
    }
    roundsToNearest = metric.equals("round");
    roundsUp = metric.equals("ceil");

    cityX = new double[n];
    cityY = new double[n];
    tour = new int[n];
    for (int i = 0; i < n; i++) {
      cityX[i] = readDouble();
      cityY[i] = readDouble();
      tour[i] = -1;
    }
    if (!metric.equals("matrix")) return;

    distances = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) distances[i][j] = readDouble();
    }
  }

  private static void writeAnswer() {
    for (int city : tour) answer.println(city);
  }
