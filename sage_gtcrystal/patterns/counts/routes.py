r"""
Choosing the method for a count of patterns

:mod:`.parts` says what is counted, and reduces it. Up to three rows there is a closed formula.
For a larger part there are four methods:

=================  =================================  ====================
method             suits                              its cost is
=================  =================================  ====================
:mod:`.residues`   up to 9 rows, any entries          known beforehand
:mod:`.boxes`      no bounds, a small shape           known beforehand
:mod:`.rows`       no bounds, few rows or few values  seen only as it goes
:mod:`.strips`     many rows, small entries           seen only as it goes
=================  =================================  ====================

The last two win near the faces of the weight polytope, where there is little to count. So they
get a trial, of half the cost of the cheaper of the first two, which then takes over.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.budget import Budget
    sage: from sage_gtcrystal.patterns.counts.routes import count
    sage: [count((2r, 1r, 0r), bounds, (1r, 1r, 1r), Budget()) for bounds in ({}, {1r: 0r})]
    [2, 1]
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from math import prod

from .. import Row
from ..budget import ITEMS, Budget, Method, Spend, unless_quicker
from . import boxes, residues, rows, strips
from .parts import Part, capped, split

# These only choose between methods that agree, and were fitted to random shapes and weights.
_DEEP = 5  # rows beat strips if a depth is more than this times their number
_SHORT = 20_000  # items, in which no trial finishes if there are more than 6 rows
_ITEMS_OF_A_LETTER = 5000  # twice what strips take even if there are few states
_BYTES = 100  # of a long integer, that are added or shifted in the time of an item
_MOST_BOXES = 10**5  # for which it is quick to find the cost of the method of boxes


def _in_three_rows(labels: list[int], bounds: list[int], depths: list[int]) -> int:
    """Count the Lusztig data `(d - k, k, e - k)`: each capped label or bound limits `k`."""
    (a, b), (p, q), (d, e) = labels, bounds, depths
    return max(0, 1 + min(a - max(0, d - e), q - max(0, e - d)) - max(d - p, e - b))


def _by_residues(part: Part, spend: Spend) -> int:
    return residues.coefficient(part.top, part.other, part.component, part.ceiling, spend)


def _by_boxes(part: Part, spend: Spend) -> int:
    return boxes.kostka(part.shape, part.weight, spend)


def _by_rows(part: Part, spend: Spend) -> int:
    spend(ITEMS * len(part.top) ** 2, 0)  # there is a table for each entry, however small
    return rows.kostka(part.top, part.weight, part.ceiling, spend)


def _try_rows(part: Part, spend: Spend) -> int:
    # Its integers grow with the entries, so a trial is charged for their length too.
    return _by_rows(part, lambda items, memory: spend(items + memory // _BYTES, memory))


def _by_strips(part: Part, spend: Spend) -> int:
    # A bound that equals its depth, or follows a letter that does not occur, always holds.
    slacks = zip(part.weight, part.weight[1:], part.bounds, part.depths)
    letters = [(size, c if before and c < d else size) for before, size, c, d in slacks]
    letters = [letter for letter in [(part.weight[0], 0), *letters] if letter[0]]
    table = strips.shapes([0] * len(part.shape), part.shape, letters, True, spend)
    return sum(table.counts.tolist())


def _trial(part: Part, alone: bool, budget: Budget) -> Method[int]:
    """Return the method of unknown cost; ``alone`` if there is none to fall back on."""
    n, by_strips = len(part.top), partial(_by_strips, part)
    if part.binding:
        return by_strips
    if n <= residues.MOST_ROWS or max(part.depths) > _DEEP * n:
        return partial(_by_rows if alone else _try_rows, part)
    # Rows still win if they finish in the time that strips need to start.
    expected = _ITEMS_OF_A_LETTER * n
    return partial(unless_quicker, by_strips, expected, partial(_try_rows, part), budget)


def _quickest(part: Part, budget: Budget, spend: Spend) -> int:
    n, method, items, most_boxes = len(part.top), None, 0, _MOST_BOXES
    if n <= residues.MOST_ROWS:
        method, items = _by_residues, residues.items(n, part.binding, part.ceiling)
        most_boxes = min(most_boxes, items // boxes.ITEMS_OF_A_BOX)
    if not part.binding and sum(part.shape) <= most_boxes:
        fewer, memory = boxes.cost(part.shape)
        if (method is None or fewer < items) and budget.fits(fewer // ITEMS, memory):
            if n > 6 and fewer < _SHORT:
                return _by_boxes(part, spend)
            # With many letters a trial seldom wins, so it gets less time.
            method, items = _by_boxes, 2 * fewer // 3 if n > 6 else fewer
    trial = _trial(part, method is None, budget)
    if method is None:
        return trial(spend)
    return unless_quicker(partial(method, part), items, trial, budget, spend)


def _of_a_part(part: Part, budget: Budget, spend: Spend) -> int:
    if len(part.top) > 3:
        return _quickest(part, budget, spend)
    return _in_three_rows(part.labels, part.bounds, part.depths) if len(part.top) == 3 else 1


def count(
    top: Row, bounds: Mapping[int, int], weight: Row, budget: Budget, spend: Spend | None = None
) -> int:
    """Count the patterns; the work is told to ``spend``, or by default to the budget."""
    if len(top) == 3:
        return _in_three_rows(*lists) if (lists := capped(top, bounds, weight)) else 0
    parts, spend = split(top, bounds, weight), spend or budget.spend_items
    return 0 if parts is None else prod(_of_a_part(part, budget, spend) for part in parts)


def stretched(top: Row, bounds: Mapping[int, int], weight: Row, budget: Budget) -> list[list[int]]:
    r"""
    Factor the count for `t` times the arguments into polynomials, and return their values.

    Each list has the values at `t = 0, 1, \ldots`, up to a bound on the degree.
    """

    def value(part: Part, t: int) -> int:
        lists = ([t * x for x in numbers] for numbers in (part.labels, part.bounds, part.depths))
        return _of_a_part(Part(*lists), budget, budget.spend_items)

    parts = split(top, bounds, weight)
    if parts is None or 0 in (firsts := [value(part, 1) for part in parts]):
        return [[0]]  # it is 0 for all t > 0, by the saturation theorem of Knutson and Tao
    factors = []
    for part, first in zip(parts, firsts):
        if first > 1:  # else it is 1 for all t, by a theorem of Knutson, Tao and Woodward
            # The largest comes first, since it is the one that may be refused.
            values = [value(part, t) for t in range(part.most_degree(), 1, -1)]
            factors.append([1, first, *reversed(values)])
    return factors
