# @title
# README.md describes the algorithm. You can use:
#   n                  the vertices are 0, 1, ..., n - 1
#   adjacent(u, v)     whether an edge joins u and v
#   color[v]           your answer: 0, 1, ...; -1 until set
#   report_step(v, c)  optional: a step for the replay
# To store a whole list, write color[:] = my_list, with [:].
# Print whatever you like: it never spoils the answer.
from lab import *


def solve() -> None:
    # Replace this: it gives every vertex colour 0.
    for v in range(n):
        color[v] = 0


run(solve)
