# @title
# README.md describes the algorithm. You can use:
#   n               the cities are 0, 1, ..., n - 1
#   distance(i, j)  the distance between cities i and j
#   tour[k]         your answer: the city visited k-th
#   shuffle(tour)   puts the tour in a random order
# To store a whole list, write tour[:] = my_list, with [:].
# Print whatever you like: it never spoils the answer.
from lab import *


def solve() -> None:
    # Start from a random tour.
    for k in range(n):
        tour[k] = k
    shuffle(tour)

    # Improve the tour here.


run(solve)
