# @title
# README.md describes the algorithm. You can use:
#   n                  the cities are 0, 1, ..., n - 1
#   distance(i, j)     the distance between cities i and j
#   tour[k]            your answer: the city visited k-th
#   report_step(city)  optional: a step for the replay
# To store a whole list, write tour[:] = my_list, with [:].
# Print whatever you like: it never spoils the answer.
from lab import *


def solve() -> None:
    # Replace this: it visits the cities in input order.
    for k in range(n):
        tour[k] = k


run(solve)
