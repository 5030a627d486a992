# ---- The travelling salesman problem ----

# The cities are 0, 1, ..., n - 1. City i is drawn at (city_x[i], city_y[i]).
n: int = _read_int()
city_x: list[float] = []
city_y: list[float] = []

# Your answer: tour[k] is the city visited k-th. It is -1 until you set it.
tour: list[int] = [-1] * n

_metric: str = _read_word().decode()
if _metric not in ("real", "round", "ceil", "matrix"):
    sys.exit("The input should name a metric here: " + _metric)
for _ in range(n):
    city_x.append(_read_float())
    city_y.append(_read_float())

_distances: list[list[float]] = []
if _metric == "matrix":
    _distances = [[_read_float() for _ in range(n)] for _ in range(n)]


def distance(i: int, j: int) -> float:
    """The distance between cities i and j. Not every instance measures it by a straight line."""
    if _distances:
        return _distances[i][j]
    dx = city_x[i] - city_x[j]
    dy = city_y[i] - city_y[j]
    straight = math.sqrt(dx * dx + dy * dy)
    if _metric == "real":
        return straight
    return math.floor(straight + 0.5) if _metric == "round" else math.ceil(straight)


def report_step(city: int) -> None:
    """Optional: call it as you add each city, and the replay follows your order."""
    _report(f"step {_number(city)}")


def _write_answer() -> None:
    _report("\n".join(_number(city) for city in tour))
