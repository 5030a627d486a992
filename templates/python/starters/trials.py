# @title
# README.md has the algorithm, parameters and functions.
from lab import *


def solve() -> None:
    trials = int(parameter("trials", 100000))
    find_neighbors(int(parameter("neighbors", 8)), parameter("radius", 0))
    make_random_tour()
    length = tour_length()
    for trial in range(trials):
        a = random_below(n)
        c = random_neighbor(a)
        beside = next_city if random_unit() < 0.5 else previous_city
        b, d = beside(a), beside(c)
        if c == a or c == b or d == a:
            continue
        delta = distance(a, c) + distance(b, d) - distance(a, b) - distance(c, d)
        # Replace this: it never goes uphill.
        accepted = delta <= 0
        report_trial(length, delta, 0, accepted)
        if accepted:
            two_opt_move(a, b, c, d)
            length += delta
            keep_if_best(length)
    restore_best()


run(solve)
