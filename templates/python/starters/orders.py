# @title
# README.md describes the algorithm, its parameters, and the functions that you can use.
from lab import *


def solve() -> None:
    # Replace this: it tries one order, and stacks the items along the left wall.
    height = 0
    for i in range(n):
        item_x[i] = 0
        item_y[i] = height
        height += item_h[i]
    report_round(height)


run(solve)
