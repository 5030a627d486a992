# @title
# README.md has the algorithm, parameters and functions.
from lab import *


def solve() -> None:
    # Replace this: it only tries twenty random tours.
    for start in range(20):
        make_random_tour()
        length = tour_length()
        keep_if_best(length)
        report_round(length)
    restore_best()


run(solve)
