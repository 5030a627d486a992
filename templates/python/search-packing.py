# ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ----

_count: int = 0
_due: int = 0
_least: float = math.inf


def report_round(height: int) -> None:
    """Call it after each trial, with the height of the packing that item_x and item_y hold."""
    global _count, _due, _least
    _least = min(_least, height)
    _count += 1
    if _count >= _due:
        corners = " ".join(f"{_number(x)} {_number(y)}" for x, y in zip(item_x, item_y))
        _report(f"snapshot {_count} {corners}\ncurve {_count} {height} {_least}")
        _due = _count + int(0.75 * _count ** (2 / 3))
