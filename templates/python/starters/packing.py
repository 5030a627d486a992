# @title
# README.md describes the algorithm. You can use:
#   n                     the items are 0, 1, ..., n - 1
#   strip_width           the width of the strip
#   item_w[i], item_h[i]  the width and height of item i
#   item_x[i], item_y[i]  your answer: its lower-left corner
#   report_step(i, x, y)  optional: a step for the replay
# Print whatever you like: it never spoils the answer.
from lab import *


def solve() -> None:
    # Replace this: it piles every item at the origin.
    for i in range(n):
        item_x[i] = 0
        item_y[i] = 0


run(solve)
