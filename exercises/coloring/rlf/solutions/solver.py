# Recursive largest first: one colour at a time.
# U is the set of uncoloured vertices that are next to a vertex of the current colour.
from lab import *


def solve() -> None:
    uncolored = set(range(n))
    uncolored_neighbors = [set(neighbors[v]) for v in range(n)]

    c = 0
    while uncolored:
        candidates = set(uncolored)  # The uncoloured vertices outside U.
        edges_into_u = [0] * n
        v = max(candidates, key=lambda w: len(uncolored_neighbors[w]))
        while True:
            color[v] = c
            uncolored.remove(v)
            for u in uncolored_neighbors[v]:
                uncolored_neighbors[u].remove(v)

            joining_u = uncolored_neighbors[v] & candidates
            candidates -= joining_u | {v}
            if not candidates:
                break
            for w in candidates:
                edges_into_u[w] += len(uncolored_neighbors[w] & joining_u)
            v = max(candidates, key=lambda w: edges_into_u[w])
        c += 1


run(solve)
