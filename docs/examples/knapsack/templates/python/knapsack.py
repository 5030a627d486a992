# ---- Knapsack ----

# The items are 0, 1, ..., n - 1. The bag holds at most `capacity`.
n: int = _read_int()
capacity: int = _read_int()
weight: list[int] = []
value: list[int] = []
for _ in range(n):
    weight.append(_read_int())
    value.append(_read_int())

# Your answer: 1 for an item in the bag, else 0.
taken: list[int] = [0] * n


def _write_answer() -> None:
    _report("\n".join(_number(flag) for flag in taken))
