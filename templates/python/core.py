"""AlgoLab's boilerplate. It reads the input, calls your solve(), and writes the answer.

You never need to edit this file. Names that start with an underscore are its own.
"""

from __future__ import annotations

import io
import math
import os
import sys
from collections.abc import Callable

# Any text can be printed whatever the system's code page, and no line waits in a buffer.
for _stream in (sys.stdout, sys.stderr):
    if isinstance(_stream, io.TextIOWrapper):
        _stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)

# Python would stop a correct recursion at 1,000 calls.
sys.setrecursionlimit(100_000)

# ---- Random numbers: one seed gives the same ones in every language (Mulberry32) ----

_LOW_32_BITS: int = 0xFFFFFFFF
_random_state: int = int(os.environ.get("ALGOLAB_SEED") or 1)


def random_unit() -> float:
    """A real number that is at least 0 and less than 1."""
    global _random_state
    z = _random_state = (_random_state + 0x6D2B79F5) & _LOW_32_BITS
    z = ((z ^ (z >> 15)) * (z | 1)) & _LOW_32_BITS
    z ^= (z + (z ^ (z >> 7)) * (z | 61)) & _LOW_32_BITS
    return (z ^ (z >> 14)) / 4294967296


def random_below(limit: int) -> int:
    """A whole number from 0 to limit - 1."""
    return int(random_unit() * limit)


def shuffle(values: list[int]) -> None:
    """Puts a list in a random order (Fisher-Yates)."""
    for j in range(len(values) - 1, 0, -1):
        k = random_below(j + 1)
        values[j], values[k] = values[k], values[j]


# ---- Parameters ----


def word_parameter(name: str, fallback: str) -> str:
    """The word given for a parameter, or `fallback`."""
    return os.environ.get("ALGOLAB_PARAM_" + name.upper()) or fallback


def parameter(name: str, fallback: float) -> float:
    """The number given for a parameter, or `fallback`. A whole number comes as an int."""
    word = word_parameter(name, "")
    try:
        number = float(word or fallback)
    except ValueError:
        sys.exit("This parameter must be a number: " + name)
    return int(number) if number.is_integer() else number


# ---- Input and output ----

_input = open(os.environ["ALGOLAB_IN"], "rb") if "ALGOLAB_IN" in os.environ else sys.stdin.buffer
_words = (word for line in _input for word in line.split())
_answer = open(os.environ["ALGOLAB_OUT"], "w") if "ALGOLAB_OUT" in os.environ else sys.stdout


def _read_word() -> bytes:
    return next(_words, None) or sys.exit("The input ends too early.")


def _read_int() -> int:
    return int(_read_word())


def _read_float() -> float:
    return float(_read_word())


def _number(value: float | None) -> str:
    """A number as the answer file holds it. None counts as never set."""
    return "%.17g" % (-1 if value is None else value)


def _report(line: str) -> None:
    """Adds text to the answer file at once, so that it outlives a crash."""
    _answer.write(line + "\n")
    _answer.flush()


# @parts

# ---- The program ----


def run(solve: Callable[[], object]) -> None:
    """Calls solve(), then writes the answer that it stored."""
    if solve() is not None:
        print("What solve() returns is ignored: store the answer in its list.", file=sys.stderr)
    _write_answer()
