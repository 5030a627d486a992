# 3-opt: exchange up to three edges while that shortens the tour.
# Edge p joins tour[p] and tour[p + 1]; the last one closes the tour.
from itertools import product

from lab import *

# position[city] is the city's index in the tour; near[city] lists the cities, the nearest first.
position: list[int] = [0] * n
near: list[list[int]] = []


def edges_at(city: int) -> list[tuple[int, int]]:
    """The city's two edges, each with the city at its other end."""
    p = position[city]
    return [(p, tour[(p + 1) % n]), ((p - 1) % n, tour[p - 1])]


def reconnect(e1: int, e2: int, e3: int) -> bool:
    """Removes three edges, and joins the pieces between them in a shorter way if there is one."""
    p, q, r = sorted((e1, e2, e3))
    if p == q or q == r:
        return False
    start, end = tour[p], tour[(r + 1) % n]
    b, c = tour[p + 1 : q + 1], tour[q + 1 : r + 1]
    removed = distance(start, b[0]) + distance(b[-1], c[0]) + distance(c[-1], end)
    bs, cs = [b, b[::-1]], [c, c[::-1]]
    for first, second in [*product(bs, cs), *product(cs, bs)]:
        added = distance(start, first[0]) + distance(first[-1], second[0])
        added += distance(second[-1], end)
        # The margin keeps a rounding error from counting as a gain for ever.
        if added < removed * (1 - 1e-9):
            tour[p + 1 : r + 1] = first + second
            for k in range(p + 1, r + 1):
                position[tour[k]] = k
            return True
    return False


def improve(t2: int) -> bool:
    """Removes (t1,t2), adds (t2,t3), removes (t3,t4), adds (t4,t5), removes (t5,t6), adds (t6,t1).

    Every shortening move can be ordered so that the gain stays positive all along the way.
    """
    for e1, t1 in edges_at(t2):
        for t3 in near[t2]:
            if distance(t2, t3) >= distance(t1, t2):
                break
            for e2, t4 in edges_at(t3):
                gain = distance(t1, t2) - distance(t2, t3) + distance(t3, t4)
                # A 2-opt move is a 3-opt move that puts back its third edge, whichever that is.
                if gain > distance(t4, t1):
                    if reconnect(e1, e2, (e2 + 1) % n) or reconnect(e1, e2, (e1 + 1) % n):
                        return True
                for t5 in near[t4]:
                    left = gain - distance(t4, t5)
                    if left <= 0:
                        break
                    for e3, t6 in edges_at(t5):
                        if left + distance(t5, t6) > distance(t6, t1) and reconnect(e1, e2, e3):
                            return True
    return False


def solve() -> None:
    cities = list(range(n))
    tour[:] = cities
    shuffle(tour)
    for city in cities:
        position[tour[city]] = city
        near.append(sorted(cities, key=lambda other: distance(city, other)))
        near[city].remove(city)

    improved = True
    while improved:
        improved = False
        for city in cities:
            while improve(city):
                improved = True


run(solve)
