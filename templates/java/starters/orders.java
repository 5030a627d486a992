// @title
// README.md has the algorithm, parameters and functions.
public class Solver extends Lab {
  static void solve() {
    // Replace this: it stacks the items in one order.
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
