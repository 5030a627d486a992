// @title
// README.md describes the algorithm, its parameters, and the functions that you can use.
public class Solver extends Lab {
  static void solve() {
    // Replace this: it tries one order, and stacks the items along the left wall.
    int height = 0;
    for (int i = 0; i < n; i++) {
      itemX[i] = 0;
      itemY[i] = height;
      height += itemH[i];
    }
    reportRound(height);
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
