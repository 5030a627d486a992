# Sequential colouring: in vertex order, each vertex gets the smallest free colour.
from lab import *


def smallest_free_color(v: int) -> int:
    """The smallest colour that no neighbour of v has."""
    taken = {color[u] for u in neighbors[v]}
    c = 0
    while c in taken:
        c += 1
    return c


def solve() -> None:
    for v in range(n):
        color[v] = smallest_free_color(v)


run(solve)
