# Next fit: fill the current level from the left; an item that does not fit opens the next one.
# A level is as high as its first item.
from lab import *


def solve() -> None:
    x = 0
    level_y = 0
    level_height = 0
    for i in range(n):
        if x + item_w[i] > strip_width or item_h[i] > level_height:
            x = 0
            level_y += level_height
            level_height = item_h[i]
        item_x[i] = x
        item_y[i] = level_y
        x += item_w[i]


run(solve)
