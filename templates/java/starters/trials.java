// @title
// README.md has the algorithm, parameters and functions.
public class Solver extends Lab {
  static void solve() {
    int trials = (int) parameter("trials", 100000);
    findNeighbors((int) parameter("neighbors", 8), parameter("radius", 0));
    makeRandomTour();
    double length = tourLength();
    for (int trial = 0; trial < trials; trial++) {
      int a = randomBelow(n);
      int c = randomNeighbor(a);
      boolean after = randomUnit() < 0.5;
      int b = after ? nextCity(a) : previousCity(a);
      int d = after ? nextCity(c) : previousCity(c);
      if (c == a || c == b || d == a) continue;
      double delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d);
      // Replace this: it never goes uphill.
      boolean accepted = delta <= 0;
      reportTrial(length, delta, 0, accepted);
      if (!accepted) continue;
      twoOptMove(a, b, c, d);
      length += delta;
      keepIfBest(length);
    }
    restoreBest();
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
