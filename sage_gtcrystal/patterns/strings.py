r"""
Reduced words, and how often each operator of a word raises a pattern

EXAMPLES::

    sage: from sage_gtcrystal.patterns.strings import climb, default_word
    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: default_word(TypeA(3))
    (1, 2, 3, 1, 2, 1)
    sage: climb(TypeA(2), ((3, 1, 0), (2, 0), (1,)), [1, 2, 1])
    [1, 2, 1]
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from . import Rows
from .family import Family


def reflect(family: Family, labels: list[int], i: int) -> None:
    """Apply a simple reflection to a weight whose label for colour ``j`` is ``labels[j]``."""
    label = labels[i]
    for j, a in family.cartan_columns[i]:
        labels[j] -= a * label


@lru_cache(maxsize=32)
def default_word(family: Family) -> tuple[int, ...]:
    """Return Sage's word for the longest element: from the right, always the least descent."""
    labels, word, i = [1] * (family.rank + 1), [], 1
    while i <= family.rank:
        if labels[i] > 0:
            reflect(family, labels, i)
            word.append(i)
            i = family.cartan_columns[i][0][0]  # the least colour whose label has changed
        else:
            i += 1
    return tuple(reversed(word))


def first_redundant(family: Family, word: Iterable[int]) -> int | None:
    """Return the first position at which a word fails to be reduced, if any."""
    labels = [1] * (family.rank + 1)
    for position, i in enumerate(word):
        if labels[i] < 0:
            return position
        reflect(family, labels, i)
    return None


def climb(family: Family, rows: Rows, word: Iterable[int]) -> list[int]:
    """Raise as far as possible with each colour in turn, and return the powers."""
    powers = []
    epsilon, raise_power = family.epsilon, family.raise_power
    for i in word:
        power = epsilon(rows, i)
        if power:
            rows = raise_power(rows, i, power)
        powers.append(power)
    return powers
