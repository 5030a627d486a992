# @title
# README.md describes the algorithm, its parameters, and the functions that you can use.
from lab import *


def solve() -> None:
    # Replace this: it keeps the shortest of twenty random tours, and improves none of them.
    for start in range(20):
        make_random_tour()
        length = tour_length()
        keep_if_best(length)
        report_round(length)
    restore_best()


run(solve)
