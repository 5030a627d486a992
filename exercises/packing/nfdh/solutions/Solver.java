// Next fit decreasing height: next fit, with the tallest item first.
import java.util.ArrayList;
import java.util.List;

public class Solver extends Lab {
  static void solve() {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < n; i++) order.add(i);
    order.sort((a, b) -> itemH[b] - itemH[a]);

    int x = 0;
    int levelY = 0;
    int levelHeight = itemH[order.get(0)];
    for (int i : order) {
      if (x + itemW[i] > stripWidth) {
        x = 0;
        levelY += levelHeight;
        levelHeight = itemH[i];
      }
      itemX[i] = x;
      itemY[i] = levelY;
      x += itemW[i];
    }
  }

  public static void main(String[] args) {
    start();
    solve();
    finish();
  }
}
