# 2-opt: exchange two edges while that shortens the tour.
from lab import *

# position[city] is the city's index in the tour.
position: list[int] = [0] * n


def reverse(first: int, last: int) -> None:
    """Reverses tour[first], ..., tour[last]."""
    tour[first : last + 1] = tour[first : last + 1][::-1]
    for p in range(first, last + 1):
        position[tour[p]] = p


def improve(i: int, side: int, nearest_first: list[int]) -> bool:
    """Makes a move that removes the edge after city i (side 1) or before it (side -1)."""
    j = tour[(position[i] + side) % n]
    for k in nearest_first:
        # Every shortening move gives some city a shorter edge, so looking no further misses none.
        if distance(i, k) >= distance(i, j):
            break
        l = tour[(position[k] + side) % n]
        removed = distance(i, j) + distance(k, l)
        added = distance(i, k) + distance(j, l)
        # The margin keeps a rounding error from counting as a gain for ever.
        if k != i and added < removed * (1 - 1e-9):
            p, q = sorted((position[i], position[k]) if side == 1 else (position[j], position[l]))
            reverse(p + 1, q)
            return True
    return False


def solve() -> None:
    cities = list(range(n))
    tour[:] = cities
    shuffle(tour)
    for p in range(n):
        position[tour[p]] = p
    near = [sorted(cities, key=lambda other: distance(city, other)) for city in cities]

    improved = True
    while improved:
        improved = False
        for city in cities:
            while improve(city, 1, near[city]) or improve(city, -1, near[city]):
                improved = True


run(solve)
