# ---- Strip packing ----

# The items are 0, 1, ..., n - 1. The strip runs from x = 0 to x = strip_width, and up from y = 0.
n: int = _read_int()
strip_width: int = _read_int()

# Item i is item_w[i] wide and item_h[i] high.
item_w: list[int] = []
item_h: list[int] = []
for _ in range(n):
    item_w.append(_read_int())
    item_h.append(_read_int())

# Your answer: item i's lower-left corner. Both are -1 until you set them.
item_x: list[int] = [-1] * n
item_y: list[int] = [-1] * n


def report_step(item: int, x: int, y: int) -> None:
    """Optional: call it as you place each item, and the replay follows your order."""
    _report(f"step {_number(item)} {_number(x)} {_number(y)}")


def _write_answer() -> None:
    _report("\n".join(f"{_number(x)} {_number(y)}" for x, y in zip(item_x, item_y)))
