// Sequential colouring: in vertex order, each vertex gets the smallest free colour.
public class Solver extends Lab {
  static void solve() {
    for (int v = 0; v < n; v++) {
      boolean[] taken = new boolean[n];
      for (int u = 0; u < v; u++) {
        if (adjacent(v, u)) taken[color[u]] = true;
      }
      int c = 0;
      while (taken[c]) c++;
      color[v] = c;
    }
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
