# @title
# README.md has the algorithm, parameters and functions.
from lab import *


def solve() -> None:
    # Replace this: it stacks the items in one order.
    height = 0
    for i in range(n):
        item_x[i] = 0
        item_y[i] = height
        height += item_h[i]
    report_round(height)


run(solve)
