// Nearest neighbour: always go to the nearest city not yet visited.
public class Solver extends Lab {
  static void solve() {
    boolean[] visited = new boolean[n];
    tour[0] = 0;
    visited[0] = true;

    for (int k = 1; k < n; k++) {
      int here = tour[k - 1];
      int nearest = -1;
      double nearestDistance = Double.POSITIVE_INFINITY;
      for (int city = 0; city < n; city++) {
        if (!visited[city] && distance(here, city) < nearestDistance) {
          nearest = city;
          nearestDistance = distance(here, city);
        }
      }
      tour[k] = nearest;
      visited[nearest] = true;
    }
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
