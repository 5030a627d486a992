# Nearest neighbour: always go to the nearest city not yet visited.
from lab import *


def solve() -> None:
    tour[0] = 0
    unvisited = list(range(1, n))
    for k in range(1, n):
        here = tour[k - 1]
        tour[k] = min(unvisited, key=lambda city: distance(here, city))
        unvisited.remove(tour[k])


run(solve)
