r"""
Kostka numbers, by whichever of three methods turns out quickest

Counting by rows (:mod:`.kostka_rows`) suits few letters and large entries, or a
weight near a corner, but its cost is hard to foresee. Counting by strips
(:mod:`.kostka_strips`) suits many letters and few parts, Freudenthal's formula
many letters and few dominant weights, and the costs of both are known. So the
first is tried until it has used a good part of the time that the cheaper takes.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.budget import Budget
    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: TypeA(2).multiplicity((2, 1, 0), (1, 1, 1), Budget())
    2
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Optional

from .. import Row
from ..budget import ITEMS, Budget
from ..family import Family
from . import freudenthal, kostka_rows, kostka_strips
from .multiplicities import nearby

_MOST_BOXES = 10**5
_LONG = 2 * 10**5  # steps by rows, after which listing the dominant weights costs little

# The time of a method in steps of the count by rows, and the method
_Rival = tuple[int, Optional[Callable[[], int]]]


class _OverBudget(Exception):
    """A method has taken its share of the time."""


def _by_strips(top: Row, weight: Row, shape: list[int], budget: Budget) -> _Rival:
    cells = len(shape) * kostka_strips.number_inside(shape) if sum(shape) <= _MOST_BOXES else 0
    if not cells or not budget.fits(cells // ITEMS, 40 * cells):
        return 0, None

    def count() -> int:
        budget.spend_items(cells, 40 * cells)
        return kostka_strips.kostka(shape, [x - top[-1] for x in weight])

    return cells // ITEMS, count


def _by_weights(family: Family, top: Row, weight: Row, most: int, budget: Budget) -> _Rival:
    """List the dominant weights, unless the formula would take longer than ``most``, if not 0."""
    total = 0

    def foresee(items: int, memory: int) -> None:
        nonlocal total
        total += items
        if 0 < most < total // 4 or not budget.fits(total // ITEMS, memory):
            raise _OverBudget

    def count() -> int:
        budget.spend_items(total, 0)
        return int(freudenthal.multiplicities(family, top, *listed, budget.spend_items)[-1])

    top, weight = nearby(family, top, weight)
    try:
        listed = freudenthal.dominant_weights(family, top, weight, foresee)
    except _OverBudget:
        return 0, None
    return total // 4, count


def _rivals(family: Family, top: Row, weight: Row, budget: Budget) -> Iterator[_Rival]:
    """Yield how far the count by rows may go, and what follows; each costs more to find out."""
    shape = [x - top[-1] for x in top if x > top[-1]]
    yield min(100 + 8 * sum(shape), _LONG), None
    time, by_strips = _by_strips(top, weight, shape, budget)
    share = time * (len(shape) + 1) // len(top)  # the more zeros, the less hope by rows
    yield min(share, _LONG) if by_strips else _LONG, by_strips if time < _LONG else None
    other, by_weights = _by_weights(family, top, weight, time, budget)
    yield (other, by_weights) if by_weights else (share, by_strips)


def multiplicity(family: Family, top: Row, weight: Row, budget: Budget) -> int:
    """Return the number of patterns of a weight."""
    if not family.is_weight(top, weight):
        return 0
    if len(top) < 3 or top[0] == top[-1]:
        return 1
    if len(top) == 3:
        return kostka_rows.count_by_rows(family, top, weight, budget.spend)
    rivals, credit = _rivals(family, top, weight, budget), 0
    rival = None

    def spend(steps: int, memory: int) -> None:
        nonlocal credit, rival
        credit -= steps
        while credit < 0 or not budget.fits(steps, memory):
            if rival is not None:
                raise _OverBudget
            if (more := next(rivals, None)) is None:
                break
            credit, rival = credit + more[0], more[1]
        budget.spend(steps, memory)

    with suppress(_OverBudget):
        spend(3 * len(top) ** 2, 0)  # there is a table for each entry, however small
        return kostka_rows.count_by_rows(family, top, weight, spend)
    return rival()  # type: ignore[misc]
