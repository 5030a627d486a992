  // ---- Graph colouring ----

  /** The vertices are 0, 1, ..., n - 1. */
  static int n;

  /** Your answer: color[v] is 0, 1, 2, ... It is -1 until you set it. */
  static int[] color;

  /** Adjacency lists: neighbors[v] is the array of v's neighbours. */
  static int[][] neighbors;

  // The adjacency matrix. A graph too large for one is looked up in the lists.
  private static boolean[][] matrix;
  private static final int LARGEST_MATRIX = 10000;

  /** Whether an edge joins vertices u and v. */
  static boolean adjacent(int u, int v) {
    if (matrix != null) return matrix[u][v];
    for (int neighbor : neighbors[u]) {
      if (neighbor == v) return true;
    }
    return false;
  }

  /** Optional: call it as you colour each vertex, and the replay follows your order. */
  static void reportStep(int vertex, int itsColor) {
    report("step " + vertex + " " + itsColor);
  }

  private static void readInput() throws IOException {
    n = readInt();
    int edges = readInt();
    int[] ends = new int[2 * edges]; // Edge e joins ends[2 * e] and ends[2 * e + 1].
    int[] count = new int[n];
    for (int k = 0; k < ends.length; k++) {
      ends[k] = readInt();
      count[ends[k]]++;
    }

    color = new int[n];
    neighbors = new int[n][];
    for (int v = 0; v < n; v++) {
      color[v] = -1;
      neighbors[v] = new int[count[v]];
      count[v] = 0;
    }
    if (n <= LARGEST_MATRIX) matrix = new boolean[n][n];
    for (int e = 0; e < edges; e++) {
      int u = ends[2 * e];
      int v = ends[2 * e + 1];
      neighbors[u][count[u]++] = v;
      neighbors[v][count[v]++] = u;
      if (matrix != null) matrix[u][v] = matrix[v][u] = true;
    }
  }

  private static void writeAnswer() {
    for (int c : color) answer.println(c);
  }
