  // ---- Strip packing ----

  /** The items are 0, 1, ..., n - 1. */
  static int n;

  /** The strip runs from x = 0 to x = stripWidth, and up from y = 0. */
  static int stripWidth;

  /** Item i is itemW[i] wide and itemH[i] high. */
  static int[] itemW;
  static int[] itemH;

  /** Your answer: item i's lower-left corner. Both are -1 until you set them. */
  static int[] itemX;
  static int[] itemY;

  /** Optional: call it as you place each item, and the replay follows your order. */
  static void reportStep(int item, int x, int y) {
    report("step " + item + " " + x + " " + y);
  }

  private static void readInput() throws IOException {
    n = readInt();
    stripWidth = readInt();
    itemW = new int[n];
    itemH = new int[n];
    itemX = new int[n];
    itemY = new int[n];
    for (int i = 0; i < n; i++) {
      itemW[i] = readInt();
      itemH[i] = readInt();
      itemX[i] = -1;
      itemY[i] = -1;
    }
  }

  private static void writeAnswer() {
    for (int i = 0; i < n; i++) {
      answer.print(itemX[i]);
      answer.print(' ');
      answer.println(itemY[i]);
    }
  }
