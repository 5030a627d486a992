# Next fit decreasing height: next fit, with the tallest item first.
from lab import *


def solve() -> None:
    order = sorted(range(n), key=lambda i: -item_h[i])
    x = 0
    level_y = 0
    level_height = item_h[order[0]]
    for i in order:
        if x + item_w[i] > strip_width:
            x = 0
            level_y += level_height
            level_height = item_h[i]
        item_x[i] = x
        item_y[i] = level_y
        x += item_w[i]


run(solve)
