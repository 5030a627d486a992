# Bottom-left fill with the largest item first.
from lab import *

# The items placed so far as (left, right, bottom, top), from left to right.
placed: list[tuple[int, int, int, int]] = []


def lowest_position(w: int, h: int) -> tuple[int, int]:
    """The lowest position where a w by h item fits, then the leftmost."""
    y = 0
    while True:
        # Slide right along height y, past every item that is in the way.
        x = 0
        tops_in_the_way = []
        for left, right, bottom, top in placed:
            if top > y and bottom < y + h and right > x:
                if left >= x + w:
                    break
                x = right
                tops_in_the_way.append(top)
        if x + w <= strip_width:
            return x, y
        # The same items stay in the way until the lowest of their tops.
        y = min(tops_in_the_way)


def solve() -> None:
    for i in sorted(range(n), key=lambda i: -item_w[i] * item_h[i]):
        x, y = lowest_position(item_w[i], item_h[i])
        item_x[i] = x
        item_y[i] = y
        placed.append((x, x + item_w[i], y, y + item_h[i]))
        placed.sort()


run(solve)
