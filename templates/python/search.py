# ---- A tour to search on ----

# City i is tour[position[i]].
position: list[int] = [0] * n
_best_tour: list[int] = []
_best_length: float = math.inf


def place_city(k: int, city: int) -> None:
    """Sets tour[k] and keeps position[] in step."""
    tour[k] = city
    position[city] = k


def make_random_tour() -> None:
    tour[:] = range(n)
    shuffle(tour)
    for k, city in enumerate(tour):
        position[city] = k


def next_city(a: int) -> int:
    return tour[position[a] + 1 - n]


def previous_city(a: int) -> int:
    return tour[position[a] - 1]


def tour_length() -> float:
    length = 0.0
    for k in range(n):
        length += distance(tour[k], tour[(k + 1) % n])
    return length


def _reverse(left: int, right: int) -> None:
    """Reverses the tour from position `left` to position `right`, or the rest if that is shorter."""
    count = (right - left) % n + 1
    if 2 * count > n:
        left, right, count = right + 1, left - 1, n - count
    for step in range(count // 2):
        i, j = (left + step) % n, (right - step) % n
        first, last = tour[i], tour[j]
        tour[i], tour[j] = last, first
        position[last], position[first] = i, j


def two_opt_move(a: int, b: int, c: int, d: int) -> None:
    """Replaces the edges (a, b) and (c, d) by (a, c) and (b, d).

    Either b and d come after a and c, or both come before.
    Afterwards the tour may run the other way round.
    """
    if a == c:
        raise ValueError("two_opt_move: a and c are the same city.")
    if b == next_city(a) and d == next_city(c):
        _reverse(position[b], position[c])
    elif a == next_city(b) and c == next_city(d):
        _reverse(position[a], position[d])
    else:
        raise ValueError("two_opt_move: b and d must both come after a and c, or both before.")


def keep_if_best(length: float) -> None:
    """Remembers the tour if its length is the least so far."""
    global _best_length
    if length < _best_length:
        _best_tour[:] = tour
        _best_length = length


def restore_best() -> None:
    """Goes back to the tour that keep_if_best remembered."""
    for k, city in enumerate(_best_tour):
        place_city(k, city)


# ---- Neighbour lists and noise ----

# neighbors[a][0] is the city nearest to a, neighbors[a][1] the next.
neighbors: list[list[int]] = []


def find_neighbors(count: int, radius: float) -> None:
    """Lists each city's `count` nearest cities, and any further ones within `radius` (0 for none)."""
    neighbors.clear()
    for a in range(n):
        others = sorted((distance(a, b), b) for b in range(n) if b != a)
        within = sum(away <= radius for away, _ in others) if radius > 0 else 0
        neighbors.append([b for _, b in others[: max(int(count), within)]])


def random_neighbor(a: int) -> int:
    """A city from a's list. The nearer ones come up more often."""
    near = neighbors[a]
    if not near:
        return a
    u = random_unit()
    return near[int(u * u * len(near))]


def random_gaussian() -> float:
    """A normal random number with mean 0 and standard deviation 1 (Box-Muller)."""
    size = math.sqrt(-2 * math.log(1 - random_unit()))
    return size * math.cos(2 * math.pi * random_unit())


# ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ----

_count: int = 0
_due: int = 0
_last_curve: int = 0
_accepted: int = 0
_curves: int = 0
_moves_to_report: int = 0
_least: float = math.inf


def _snapshot() -> None:
    _report(f"snapshot {_count} " + " ".join(map(str, tour)))


def _stride() -> int:
    return int(2 * _count ** (2 / 3))


def _sample(length: float, delta: float, control: float, accepted: bool) -> None:
    """Reports four trials in a row, starting if it can with an uphill move that could go either way."""
    global _due, _last_curve, _accepted, _curves, _moves_to_report
    if _moves_to_report == 0:
        telling = 0 < delta < 2 * control
        if not telling and _count < _due + 30:
            return
        rate = _accepted / (_count - _last_curve)
        _answer.write("curve %d %g %g %g %.3f\n" % (_count, length, _least, control, rate))
        if _curves % 4 == 0:
            _snapshot()
        _curves += 1
        _last_curve, _accepted, _moves_to_report = _count, 0, 4
    values = (_count, length, _least, delta, control, bool(accepted))
    _answer.write("move %d %.9g %.9g %.9g %.9g %d\n" % values)
    _moves_to_report -= 1
    if _moves_to_report == 0:
        _due = _count + _stride()


def report_trial(length: float, delta: float, control: float, accepted: bool) -> None:
    """Call it in every trial, once you have decided and before you change anything.

    `control` is the temperature, threshold, level, margin or demon that you decided by.
    """
    global _count, _accepted, _least
    if accepted:
        _accepted += 1
    if length < _least:
        _least = length
    _count += 1
    if _count >= _due:
        _sample(length, delta, control, accepted)


def report_round(length: float) -> None:
    """Call it after each larger step of a search, such as a start or a kick."""
    global _count, _due, _least
    _least = min(_least, length)
    _count += 1
    if _count >= _due:
        _answer.write("curve %d %g %g\n" % (_count, length, _least))
        _snapshot()
        _due = _count + _stride() // 2


def report_tabu_move(length: float, city: int) -> None:
    """Call it after each move of a tabu search, with the city that the move bars."""
    if _count < 500:
        _answer.write("move %d %d %d\n" % (_count + 1, city, length <= _least))
    report_round(length)
