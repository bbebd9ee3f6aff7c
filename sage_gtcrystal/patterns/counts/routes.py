r"""
The number of patterns of one weight with bounds on their `\varepsilon_i`

With no bounds this is a Kostka number, with bounds 0 the number of Levi highest weight vectors,
and with the Dynkin labels of a second top row as bounds a Littlewood-Richardson coefficient.

Write the top row less the weight as `\sum d_i \alpha_i`, and call the `d_i` the *depths*. We count
the elements of `B(\infty)` of these depths whose `\varepsilon_i^*` are at most the labels of the
top row, and whose `\varepsilon_i` are at most the bounds. Therefore

- a label or a bound above `d_i` may be lowered to `d_i`;
- labels and bounds may be exchanged;
- where `d_i = 0` the count is the product of the counts to the left and to the right of `i`.

For each part that is left we choose among four methods:

================  ==============================  ===================
method            suits                           its cost is
================  ==============================  ===================
:mod:`.residues`  up to 9 rows, any entries       known beforehand
:mod:`.boxes`     no bounds, a small shape        known beforehand
:mod:`.rows`      no bounds, few rows or entries  seen only as it goes
:mod:`.strips`    many rows, small entries        seen only as it goes
================  ==============================  ===================

One of the last two is tried for half the cost of the cheaper of the first two, which then takes
over. The trial pays near the faces of the weight polytope, where there is little to count.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.budget import Budget
    sage: from sage_gtcrystal.patterns.counts.routes import count
    sage: [count((2r, 1r, 0r), bounds, (1r, 1r, 1r), Budget()) for bounds in ({}, {1r: 0r})]
    [2, 1]
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import accumulate, combinations
from math import prod
from operator import add, itemgetter, lt, sub

from .. import Row
from ..budget import ITEMS, Budget, Method, Spend, unless_quicker
from . import boxes, residues, rows, strips

# On random shapes and weights, strips beat rows if there are more rows than the first of these,
# and no depth is more than the second times their number.
_FEW_ROWS, _DEEP = 7, 5
_BYTES = 100  # of a long integer, that are added or shifted in the time of an item
_MOST_BOXES = 10**5  # for which it is quick to find the cost of the method of boxes


def _row(labels: list[int]) -> Row:
    """Return the top row with these Dynkin labels that ends in 0."""
    return tuple(accumulate(reversed(labels), initial=0))[::-1]


class _Part:
    """A count with positive depths, and with labels and bounds that do not exceed them."""

    def __init__(self, labels: list[int], bounds: list[int], depths: list[int]) -> None:
        if labels == depths != bounds or (
            bounds != depths and sum(_row(bounds)) < sum(_row(labels))
        ):
            labels, bounds = bounds, labels  # to be rid of the bounds, or for the smaller shape
        self.top, self.other, self.depths = _row(labels), _row(bounds), depths
        self.weight = tuple(map(sub, map(add, self.top, [0, *depths]), [*depths, 0]))
        self.component = tuple(map(add, self.other, self.weight))
        self.bounds, self.binding = bounds, sum(map(lt, bounds, depths))
        self.shape = [x for x in self.top if x]

    def is_possible(self) -> bool:
        """Test two conditions that any pattern must meet. With two rows they are all."""
        return min(self.weight) >= 0 and not any(map(lt, self.component, self.component[1:]))

    def bound(self) -> int:
        """Return a number greater than the count, by Weyl's formula for the whole crystal."""
        top, pairs = self.top, list(combinations(range(len(self.top)), 2))
        return prod(top[i] - top[j] + j - i for i, j in pairs) // prod(j - i for i, j in pairs) + 1

    def by_residues(self, spend: Spend) -> int:
        return residues.coefficient(self.top, self.other, self.component, self.bound(), spend)

    def by_boxes(self, spend: Spend) -> int:
        return boxes.kostka(self.shape, self.weight, spend)

    def by_rows(self, spend: Spend) -> int:
        return rows.kostka(self.top, self.weight, self.bound(), spend)

    def try_rows(self, spend: Spend) -> int:
        # Its integers grow with the entries, so a trial is charged for their length too.
        return self.by_rows(lambda items, memory: spend(items + memory // _BYTES, memory))

    def by_strips(self, spend: Spend) -> int:
        # A bound that equals its depth, or follows a letter that does not occur, always holds.
        slacks = zip(self.weight, self.weight[1:], self.bounds, self.depths)
        letters = [(size, c if before and c < d else size) for before, size, c, d in slacks]
        letters = [letter for letter in [(self.weight[0], 0), *letters] if letter[0]]
        table = strips.shapes([0] * len(self.shape), self.shape, letters, True, spend)
        return sum(table.counts.tolist())

    def priced(self, budget: Budget) -> Iterator[tuple[int, Method[int]]]:
        """Yield the methods whose cost is known, each after its cost in items."""
        if (n := len(self.top)) <= residues.MOST_ROWS:
            yield residues.items(n, self.binding, self.bound()), self.by_residues
        if not self.binding and sum(self.shape) <= _MOST_BOXES:
            items, memory = boxes.cost(self.shape)
            if budget.fits(items // ITEMS, memory):
                yield items, self.by_boxes

    def count(self, budget: Budget, spend: Spend) -> int:
        return 1 if len(self.top) == 2 else self.quickest(budget, spend)

    def quickest(self, budget: Budget, spend: Spend) -> int:
        n = len(self.top)
        by_rows = not self.binding and (n <= _FEW_ROWS or max(self.depths) > _DEEP * n)
        if (by_rows and n == 3) or not (priced := list(self.priced(budget))):
            return self.by_rows(spend) if by_rows else self.by_strips(spend)
        items, method = min(priced, key=itemgetter(0))
        trial = self.try_rows if by_rows else self.by_strips
        return unless_quicker(method, items, trial, budget, spend)


def _parts(top: Row, bounds: Mapping[int, int], weight: Row, t: int = 1) -> list[_Part] | None:
    """Split a count, with all its numbers multiplied by ``t``; ``None`` if it is plainly 0."""
    depths = [t * d for d in accumulate(map(sub, top, weight))]
    if depths[-1] or min(depths) < 0:
        return None
    labels = [min(t * (x - y), d) for x, y, d in zip(top, top[1:], depths)]
    caps = [min(t * bounds.get(i, d), d) for i, d in enumerate(depths, start=1)]
    ends = [k for k, depth in enumerate(depths) if not depth]
    spans = [slice(start + 1, end) for start, end in zip([-1, *ends], ends) if start + 1 < end]
    parts = [_Part(labels[span], caps[span], depths[span]) for span in spans]
    return parts if all(part.is_possible() for part in parts) else None


def count(
    top: Row, bounds: Mapping[int, int], weight: Row, budget: Budget, spend: Spend | None = None
) -> int:
    """Count the patterns; the work is told to ``spend``, or by default to the budget."""
    parts, spend = _parts(top, bounds, weight), spend or budget.spend_items
    return 0 if parts is None else prod(part.count(budget, spend) for part in parts)
