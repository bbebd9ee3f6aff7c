r"""
The number of patterns of one weight with bounds on their `\varepsilon_i`

With no bounds this is a Kostka number, with bounds 0 the number of Levi highest weight vectors,
and with the Dynkin labels of a second top row as bounds a Littlewood-Richardson coefficient.

Write the top row less the weight as `\sum d_i \alpha_i`, and call the `d_i` the *depths*. We count
the elements of `B(\infty)` of these depths whose `\varepsilon_i^*` are at most the labels of the
top row, and whose `\varepsilon_i` are at most the bounds. Therefore

- a label or a bound above `d_i` may be lowered to `d_i`;
- labels and bounds may be exchanged, and all three lists may be reversed;
- where `d_i = 0` the count is the product of the counts to the left and to the right of `i`.

For each part that is left we choose among four methods:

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
from functools import cached_property, partial
from itertools import accumulate, combinations, starmap
from math import prod
from operator import add, lt, ne, sub

from .. import Row
from ..budget import ITEMS, Budget, Method, Spend, unless_quicker
from . import boxes, residues, rows, strips

# These only choose between methods that agree, and were fitted to random shapes and weights.
_DEEP = 5  # rows beat strips if a depth is more than this times their number
_SHORT = 20_000  # items, in which no trial finishes if there are more than 6 rows
_ITEMS_OF_A_LETTER = 3000  # what strips take even if there are few states
_BYTES = 100  # of a long integer, that are added or shifted in the time of an item
_MOST_BOXES = 10**5  # for which it is quick to find the cost of the method of boxes


def _row(labels: list[int]) -> Row:
    """Return the top row with these Dynkin labels that ends in 0."""
    return tuple(accumulate(reversed(labels), initial=0))[::-1]


def _in_three_rows(labels: list[int], bounds: list[int], depths: list[int]) -> int:
    """Count the Lusztig data `(d - k, k, e - k)`: each capped label or bound limits `k`."""
    (a, b), (p, q), (d, e) = labels, bounds, depths
    return max(0, 1 + min(a - max(0, d - e), q - max(0, e - d)) - max(d - p, e - b))


class _Part:
    """A count with positive depths, and with labels and bounds that do not exceed them."""

    def __init__(self, labels: list[int], bounds: list[int], depths: list[int]) -> None:
        if labels == depths != bounds or (
            bounds != depths and sum(_row(bounds)) < sum(_row(labels))
        ):
            labels, bounds = bounds, labels  # to be rid of the bounds, or for the smaller shape
        if bounds == depths and sum(_row(labels[::-1])) < sum(_row(labels)):  # the dual is smaller
            labels, bounds, depths = labels[::-1], bounds[::-1], depths[::-1]
        self.top, self.other, self.depths = _row(labels), _row(bounds), depths
        self.weight = tuple(map(sub, map(add, self.top, [0, *depths]), [*depths, 0]))
        self.component = tuple(map(add, self.other, self.weight))
        self.labels, self.bounds, self.binding = labels, bounds, sum(map(lt, bounds, depths))
        self.shape = [x for x in self.top if x]

    def is_possible(self) -> bool:
        """Test two conditions that any pattern must meet. With two rows they are all."""
        return min(self.weight) >= 0 and not any(map(lt, self.component, self.component[1:]))

    @cached_property
    def bound(self) -> int:
        """A number greater than the count, by Weyl's formula for the whole crystal."""
        top, pairs = self.top, list(combinations(range(len(self.top)), 2))
        return prod(top[i] - top[j] + j - i for i, j in pairs) // prod(j - i for i, j in pairs) + 1

    def most_degree(self) -> int:
        """
        Bound the degree of the stretched count.

        The count is a Littlewood-Richardson coefficient, and so at most a weight multiplicity for
        each of its three top rows. The polytope of patterns has one dimension for each pair of
        unequal entries in the top row, and fixing the weight takes away `n - 1` of them.
        """
        tops = self.top, self.other, self.component
        return min(sum(starmap(ne, combinations(top, 2))) for top in tops) - len(self.depths)

    def stretched(self, t: int, budget: Budget) -> int:
        top, weight = (tuple(t * x for x in row) for row in (self.top, self.weight))
        return count(top, {i: t * c for i, c in enumerate(self.bounds, start=1)}, weight, budget)

    def by_residues(self, spend: Spend) -> int:
        return residues.coefficient(self.top, self.other, self.component, self.bound, spend)

    def by_boxes(self, spend: Spend) -> int:
        return boxes.kostka(self.shape, self.weight, spend)

    def by_rows(self, spend: Spend) -> int:
        return rows.kostka(self.top, self.weight, self.bound, spend)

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

    def cheapest(self, budget: Budget) -> tuple[int, Method[int]] | None:
        """Return the least cost that is known beforehand, in items, and its method."""
        n, size, best = len(self.top), sum(self.shape), None
        if n <= residues.MOST_ROWS:
            best = residues.items(n, self.binding, self.bound), self.by_residues
        most = _MOST_BOXES if best is None else min(_MOST_BOXES, best[0] // boxes.ITEMS_OF_A_BOX)
        if not self.binding and size <= most:
            items, memory = boxes.cost(self.shape)
            if (best is None or items < best[0]) and budget.fits(items // ITEMS, memory):
                best = items, self.by_boxes
        return best

    def count(self, budget: Budget, spend: Spend) -> int:
        if len(self.top) > 3:
            return self.quickest(budget, spend)
        return _in_three_rows(self.labels, self.bounds, self.depths) if len(self.top) == 3 else 1

    def quickest(self, budget: Budget, spend: Spend) -> int:
        n, cheapest = len(self.top), self.cheapest(budget)
        trial: Method[int]
        if self.binding:
            trial = self.by_strips
        elif n <= residues.MOST_ROWS or max(self.depths) > _DEEP * n:
            trial = self.try_rows if cheapest else self.by_rows
        else:
            trial = partial(
                unless_quicker, self.by_strips, _ITEMS_OF_A_LETTER * n, self.try_rows, budget
            )
        if cheapest is None:
            return trial(spend)
        items, method = cheapest
        if n > 6 and method == self.by_boxes:  # with so many letters a trial seldom wins
            if items < _SHORT:
                return method(spend)
            items //= 2
        return unless_quicker(method, items, trial, budget, spend)


def _capped(top: Row, bounds: Mapping[int, int], weight: Row) -> list[list[int]] | None:
    """Return the labels, the bounds and the depths; ``None`` if the weight is not below the top."""
    *depths, rest = accumulate(map(sub, top, weight))
    if rest or min(depths, default=0) < 0:
        return None
    caps = [min(bounds.get(i, d), d) for i, d in enumerate(depths, start=1)]
    return [list(map(min, map(sub, top, top[1:]), depths)), caps, depths]


def _parts(top: Row, bounds: Mapping[int, int], weight: Row, rounds: int = 3) -> list[_Part] | None:
    """Split a count into factors; ``None`` if it is plainly 0."""
    if (lists := _capped(top, bounds, weight)) is None:
        return None
    ends, parts = [k for k, depth in enumerate([*lists[2], 0]) if not depth], []
    for start, end in zip([-1, *ends], ends):
        if start + 1 < end:
            part = _Part(*(numbers[start + 1 : end] for numbers in lists))
            found = [part] if part.is_possible() else None
            # Lower labels give a new weight. With no bounds we may sort it, for smaller depths.
            dominant = tuple(sorted(part.weight, reverse=True))
            if (
                found
                and rounds
                and len(dominant) > 4
                and not part.binding
                and dominant != part.weight
            ):
                found = _parts(part.top, {}, dominant, rounds - 1)
            if found is None:
                return None
            parts += found
    return parts


def count(
    top: Row, bounds: Mapping[int, int], weight: Row, budget: Budget, spend: Spend | None = None
) -> int:
    """Count the patterns; the work is told to ``spend``, or by default to the budget."""
    if len(top) == 3:
        return _in_three_rows(*lists) if (lists := _capped(top, bounds, weight)) else 0
    parts, spend = _parts(top, bounds, weight), spend or budget.spend_items
    return 0 if parts is None else prod(part.count(budget, spend) for part in parts)


def stretched(top: Row, bounds: Mapping[int, int], weight: Row, budget: Budget) -> list[list[int]]:
    r"""
    Factor the count for `t` times the arguments into polynomials, and return their values.

    Each list has the values at `t = 0, 1, \ldots`, up to a bound on the degree.
    """
    if (parts := _parts(top, bounds, weight)) is None:
        return [[0]]
    firsts = [part.count(budget, budget.spend_items) for part in parts]
    if 0 in firsts:  # then it is 0 for all t > 0, by the saturation theorem of Knutson and Tao
        return [[0]]
    factors = []
    for part, first in zip(parts, firsts):
        if first > 1:  # else it is 1 for all t, by a theorem of Knutson, Tao and Woodward
            # The largest comes first, since it is the one that may be refused.
            values = [part.stretched(t, budget) for t in range(part.most_degree(), 1, -1)]
            factors.append([1, first, *reversed(values)])
    return factors
