# First fit decreasing height: the tallest item first, each into the lowest level with room.
from lab import *


def solve() -> None:
    level_y: list[int] = []
    used: list[int] = []  # The width that each level's items take up.
    top = 0

    for i in sorted(range(n), key=lambda i: -item_h[i]):
        with_room = [level for level in range(len(used)) if used[level] + item_w[i] <= strip_width]
        if with_room:
            chosen = with_room[0]
        else:
            chosen = len(used)
            level_y.append(top)
            used.append(0)
            top += item_h[i]
        item_x[i] = used[chosen]
        item_y[i] = level_y[chosen]
        used[chosen] += item_w[i]


run(solve)
