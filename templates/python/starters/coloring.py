# @title
# README.md describes the algorithm. You can use:
#   n                  the number of vertices; they are 0, 1, ..., n - 1
#   adjacent(u, v)     the adjacency matrix: whether an edge joins u and v
#   color[v]           your answer: 0, 1, 2, ...; it is -1 until you set it
#   report_step(v, c)  optional: shows your own order in the replay
# To store a whole list, write color[:] = my_list. Without [:] the answer stays unchanged.
# Print whatever you like: it goes to the log and never spoils the answer.
from lab import *


def solve() -> None:
    # Replace this: it gives every vertex colour 0.
    for v in range(n):
        color[v] = 0


run(solve)
