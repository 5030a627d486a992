// @title
// README.md has the algorithm, parameters and functions.
public class Solver extends Lab {
  static void solve() {
    // Replace this: it only tries twenty random tours.
    for (int start = 0; start < 20; start++) {
      makeRandomTour();
      double length = tourLength();
      keepIfBest(length);
      reportRound(length);
    }
    restoreBest();
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
