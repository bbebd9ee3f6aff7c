r"""
String parameters: how often each operator of a word raises a pattern

EXAMPLES::

    sage: from sage_gtcrystal.patterns.strings import climb, datum_word, string_datum
    sage: rows = ((3, 1, 0), (2, 0), (1,))
    sage: string_datum(rows)
    [1, 2, 1]
    sage: climb(rows, datum_word(3))
    (((3, 1, 0), (3, 1), (3,)), [1, 2, 1])
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate
from operator import sub

from . import Rows
from .operators import raise_power, scan_b


def datum_word(n: int) -> list[int]:
    r"""Return the reduced word `(1, 2,1, 3,2,1, \ldots)` of the long element of `S_n`."""
    return [i for last in range(1, n) for i in range(last, 0, -1)]


def default_word(n: int) -> list[int]:
    r"""Return the word `(1,\ldots,n-1, \ldots, 1,2, 1)` that Sage's Weyl group gives."""
    return datum_word(n)[::-1]


def first_redundant(word: Iterable[int], n: int) -> int | None:
    """Return the first position at which a word fails to be reduced, if any."""
    permutation = list(range(n))
    for position, i in enumerate(word):
        if permutation[i - 1] > permutation[i]:
            return position
        permutation[i - 1], permutation[i] = permutation[i], permutation[i - 1]
    return None


def string_datum(rows: Rows) -> list[int]:
    r"""Return the partial sums `d_{i,j}` of row `j` less row `j - 1`, by `j` and then `i`."""
    datum: list[int] = []
    for j in range(2, len(rows) + 1):
        datum += reversed(list(accumulate(map(sub, rows[-j], rows[1 - j]))))
    return datum


def climb(rows: Rows, word: Iterable[int]) -> tuple[Rows, list[int]]:
    """Raise as far as possible with each colour in turn; return the end and the powers."""
    powers = []
    for i in word:
        power = scan_b(rows, i)[0]
        if power:
            rows = raise_power(rows, i, power)
        powers.append(power)
    return rows, powers
