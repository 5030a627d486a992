// @title
// README.md describes the algorithm. You can use:
//   n                 the cities are 0, 1, ..., n - 1
//   distance(i, j)    the distance between cities i and j
//   tour[k]           your answer: the city visited k-th
//   reportStep(city)  optional: a step for the replay
// Print whatever you like: it never spoils the answer.
public class Solver extends Lab {
  static void solve() {
    // Replace this: it visits the cities in input order.
    for (int k = 0; k < n; k++) {
      tour[k] = k;
    }
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
