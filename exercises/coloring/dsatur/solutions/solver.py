# DSATUR: next, the vertex whose neighbours have the most distinct colours;
# among those, the one with the most uncoloured neighbours.
from lab import *


def solve() -> None:
    uncolored = list(range(n))
    neighbor_colors: list[set[int]] = [set() for _ in range(n)]
    uncolored_neighbors = [len(neighbors[v]) for v in range(n)]

    while uncolored:
        v = max(uncolored, key=lambda u: (len(neighbor_colors[u]), uncolored_neighbors[u]))
        uncolored.remove(v)

        c = 0
        while c in neighbor_colors[v]:
            c += 1
        color[v] = c

        for u in neighbors[v]:
            neighbor_colors[u].add(c)
            uncolored_neighbors[u] -= 1


run(solve)
