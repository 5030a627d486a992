# @title
# README.md describes the algorithm. You can use n, capacity, weight[i], value[i] and taken[i].
from lab import *


def solve() -> None:
    # Replace this: it takes everything.
    for i in range(n):
        taken[i] = 1


run(solve)
