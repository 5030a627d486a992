# ---- Graph colouring ----

# The vertices are 0, 1, ..., n - 1.
n: int = _read_int()

# Your answer: color[v] is 0, 1, 2, ... It is -1 until you set it.
color: list[int] = [-1] * n

# Adjacency lists: neighbors[v] is the list of v's neighbours.
neighbors: list[list[int]] = [[] for _ in range(n)]

# The adjacency matrix. A graph too large for one is looked up in the lists.
_LARGEST_MATRIX: int = 10000
_matrix: list[bytearray] = [bytearray(n) for _ in range(n)] if n <= _LARGEST_MATRIX else []

for _ in range(_read_int()):
    _u = _read_int()
    _v = _read_int()
    neighbors[_u].append(_v)
    neighbors[_v].append(_u)
    if _matrix:
        _matrix[_u][_v] = _matrix[_v][_u] = 1


def adjacent(u: int, v: int) -> bool:
    """Whether an edge joins vertices u and v."""
    return _matrix[u][v] == 1 if _matrix else v in neighbors[u]


def report_step(vertex: int, its_color: int) -> None:
    """Optional: call it as you colour each vertex, and the replay follows your order."""
    _report(f"step {_number(vertex)} {_number(its_color)}")


def _write_answer() -> None:
    _report("\n".join(_number(c) for c in color))
