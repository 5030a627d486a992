from lab import *


def solve() -> None:
    room: int = capacity
    for i in sorted(range(n), key=lambda i: -value[i] / weight[i]):
        if weight[i] <= room:
            taken[i] = 1
            room -= weight[i]


run(solve)
