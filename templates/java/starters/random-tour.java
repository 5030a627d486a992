// @title
// README.md describes the algorithm. You can use:
//   n               the cities are 0, 1, ..., n - 1
//   distance(i, j)  the distance between cities i and j
//   tour[k]         your answer: the city visited k-th
//   shuffle(tour)   puts the tour in a random order
// Print whatever you like: it never spoils the answer.
public class Solver extends Lab {
  static void solve() {
    // Start from a random tour.
    for (int k = 0; k < n; k++) {
      tour[k] = k;
    }
    shuffle(tour);

    // Improve the tour here.
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
