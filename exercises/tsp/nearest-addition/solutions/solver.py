# Nearest addition: take the closest pair of j in the tour and k outside it, and put k after j.
from lab import *


def solve() -> None:
    tour[:] = [0]
    outside = list(range(1, n))
    # The tour city nearest to each outside city, and how far away it is.
    partner = [0] * n
    gap = [distance(0, city) for city in range(n)]

    while outside:
        k = min(outside, key=lambda city: gap[city])
        outside.remove(k)
        tour.insert(tour.index(partner[k]) + 1, k)

        # Only k is new in the tour, so only k can be a nearer partner.
        for city in outside:
            if distance(k, city) < gap[city]:
                partner[city] = k
                gap[city] = distance(k, city)


run(solve)
