# Largest first: sequential colouring, with the vertex of highest degree first.
from lab import *


def smallest_free_color(v: int) -> int:
    """The smallest colour that no neighbour of v has."""
    taken = {color[u] for u in neighbors[v]}
    c = 0
    while c in taken:
        c += 1
    return c


def solve() -> None:
    for v in sorted(range(n), key=lambda v: -len(neighbors[v])):
        color[v] = smallest_free_color(v)


run(solve)
