// @title
// README.md describes the algorithm, its parameters, and the functions that you can use.
public class Solver extends Lab {
  static void solve() {
    // Replace this: it keeps the shortest of twenty random tours, and improves none of them.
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
