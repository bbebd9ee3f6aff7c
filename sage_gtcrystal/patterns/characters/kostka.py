r"""
Kostka numbers, by whichever of two methods turns out quicker

Counting by rows (:mod:`.kostka_rows`) suits few letters and large entries, or a
weight near a corner, but its cost is hard to foresee. Counting by strips
(:mod:`.kostka_strips`) suits many letters and few parts, and its cost is known. So the
first is tried until it has used a good part of the time that the second takes.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: TypeA(2).multiplicity((2, 1, 0), (1, 1, 1), reserve=lambda items, size: None)
    2
"""

from __future__ import annotations

from collections.abc import Iterator
from math import inf

from .. import Row
from ..family import Family, Reserve
from ..searches.dominance import is_weight
from . import kostka_rows, kostka_strips

_MOST_BOXES = 10**5
_MOST_CELLS = 3 * 10**7  # partitions times their rows; about a gigabyte


class _OverBudget(Exception):
    """Counting by rows has taken its share of the time."""


def _allowances(shape: list[int], letters: int) -> Iterator[float]:
    """Yield the time of :func:`.kostka_strips.kostka` in parts, as items of the other method."""
    if sum(shape) > _MOST_BOXES:
        yield inf
    yield 100 + 8 * sum(shape)
    cells = len(shape) * kostka_strips.number_inside(shape)  # not worth counting until now
    share = (len(shape) + 1) / letters  # the more zeros in the top row, the less hope by rows
    yield share * cells / 20 if cells <= _MOST_CELLS else inf


def multiplicity(family: Family, top: Row, weight: Row, reserve: Reserve) -> int:
    """Return the number of patterns of a weight."""
    if not is_weight(top, weight):
        return 0
    if len(top) < 3 or top[0] == top[-1]:
        return 1
    if len(top) == 3:
        return kostka_rows.count_by_rows(family, top, weight, reserve)
    shape = [x - top[-1] for x in top if x > top[-1]]
    allowances, budget = _allowances(shape, len(top)), 0.0

    def spend(items: int, size: int) -> None:
        nonlocal budget
        budget -= items
        while budget < 0:
            if (more := next(allowances, None)) is None:
                raise _OverBudget
            budget += more
        reserve(items, size)

    try:
        spend(3 * len(top) ** 2, 0)  # there is a table for each entry, however small
        return kostka_rows.count_by_rows(family, top, weight, spend)
    except _OverBudget:
        reserve(kostka_strips.number_inside(shape), 40 * len(shape))
        return kostka_strips.kostka(shape, [x - top[-1] for x in weight])
