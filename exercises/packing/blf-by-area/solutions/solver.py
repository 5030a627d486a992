# Bottom-left fill with the largest item first.
from typing import NamedTuple

from lab import *


class Space(NamedTuple):
    """A free rectangle that cannot be made larger. Only its lower-left corner is worth trying."""

    left: int
    bottom: int
    right: int
    top: int


def overlap(a: Space, b: Space) -> bool:
    return a.bottom < b.top and b.bottom < a.top and a.left < b.right and b.left < a.right


def inside(a: Space, b: Space) -> bool:
    return a.top <= b.top and b.bottom <= a.bottom and b.left <= a.left and a.right <= b.right


def cut_out(item: Space, spaces: list[Space]) -> list[Space]:
    """Replaces each space that the item cuts by its parts to the left, right, below and above."""
    kept = []
    parts = []
    for s in spaces:
        if not overlap(s, item):
            kept.append(s)
            continue
        if s.left < item.left:
            parts.append(Space(s.left, s.bottom, item.left, s.top))
        if item.right < s.right:
            parts.append(Space(item.right, s.bottom, s.right, s.top))
        if s.bottom < item.bottom:
            parts.append(Space(s.left, s.bottom, s.right, item.bottom))
        if item.top < s.top:
            parts.append(Space(s.left, item.top, s.right, s.top))

    # A part touches the item, so any space that holds the part does too.
    halo = Space(item.left - 1, item.bottom - 1, item.right + 1, item.top + 1)
    touching = [s for s in kept if overlap(s, halo)]
    while parts:
        part = parts.pop()
        if not any(inside(part, other) for other in touching + parts):
            touching.append(part)
            kept.append(part)
    return kept


def solve() -> None:
    spaces = [Space(0, 0, strip_width, sum(item_h))]
    for i in sorted(range(n), key=lambda i: -item_w[i] * item_h[i]):
        w, h = item_w[i], item_h[i]
        fitting = [s for s in spaces if w <= s.right - s.left and h <= s.top - s.bottom]
        y, x = min((s.bottom, s.left) for s in fitting)
        item_x[i] = x
        item_y[i] = y
        spaces = cut_out(Space(x, y, x + w, y + h), spaces)


run(solve)
