r"""
Reducing a count of patterns to smaller ones

We count the patterns of one weight with *bounds* on their `\varepsilon_i`. With no bounds this is a
Kostka number, with bounds 0 the number of Levi highest weight vectors, and with the Dynkin labels
of a second top row as bounds a Littlewood-Richardson coefficient.

Write the top row less the weight as `\sum d_i \alpha_i`, and call the `d_i` the *depths*. The
patterns are the elements of `B(\infty)` of these depths whose `\varepsilon_i^*` are at most the
labels of the top row, and whose `\varepsilon_i` are at most the bounds. Therefore

- a label or a bound above `d_i` may be lowered to `d_i`, and a bound of `d_i` is no condition;
- labels and bounds may be exchanged, and all three lists may be reversed;
- where `d_i = 0` the count is the product of the counts to the left and to the right of `i`.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.counts.parts import split
    sage: [(part.top, part.weight) for part in split((90, 50, 20, 10, 0), {}, (88, 52, 19, 10, 1))]
    [((2, 0), (0, 2)), ((2, 1, 0), (1, 1, 1))]
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from itertools import accumulate, combinations, starmap
from operator import add, lt, ne, sub

from .. import Row
from ..dimensions import long_product

_ROUNDS = 3  # of sorting a weight and capping again; each gains less than the one before


def _row(labels: list[int]) -> Row:
    """Return the top row with these Dynkin labels that ends in 0."""
    return tuple(accumulate(reversed(labels), initial=0))[::-1]


def _boxes(labels: list[int]) -> int:
    return sum(_row(labels))


class Part:
    """
    A count with positive depths, and with labels and bounds that do not exceed them.

    It is the multiplicity of ``component`` in the product of ``top`` and ``other``. Of the bounds,
    ``binding`` many are conditions.
    """

    def __init__(self, labels: list[int], bounds: list[int], depths: list[int]) -> None:
        if bounds != depths and (labels == depths or _boxes(bounds) < _boxes(labels)):
            labels, bounds = bounds, labels  # to be rid of the bounds, or for the smaller shape
        if bounds == depths and _boxes(labels[::-1]) < _boxes(labels):  # the dual is smaller
            labels, bounds, depths = labels[::-1], bounds[::-1], depths[::-1]
        self.labels, self.bounds, self.depths = labels, bounds, depths
        self.top, self.other = _row(labels), _row(bounds)
        self.weight = tuple(map(sub, map(add, self.top, [0, *depths]), [*depths, 0]))
        self.component = tuple(map(add, self.other, self.weight))
        self.shape = [x for x in self.top if x]
        self.binding = sum(map(lt, bounds, depths))

    def times(self, t: int) -> Part:
        """Return the count with all data multiplied by `t`."""
        return Part(*([t * x for x in line] for line in (self.labels, self.bounds, self.depths)))

    def is_possible(self) -> bool:
        """Test two conditions that any pattern must meet. With two rows they are all."""
        return min(self.weight) >= 0 and not any(map(lt, self.component, self.component[1:]))

    @cached_property
    def ceiling(self) -> int:
        """A number greater than the count, by Weyl's formula for the whole crystal."""
        top = self.top
        pairs = [(i, j) for i, j in combinations(range(len(top)), 2) if top[i] != top[j]]
        numerator = long_product([top[i] - top[j] + j - i for i, j in pairs])
        return numerator // long_product([j - i for i, j in pairs]) + 1

    def most_degree(self) -> int:
        """
        Bound the degree of the stretched count.

        The count is a Littlewood-Richardson coefficient, and so at most a weight multiplicity for
        each of its three top rows. The polytope of patterns has one dimension for each pair of
        unequal entries in the top row, and fixing the weight takes away `n - 1` of them.
        """
        tops = self.top, self.other, self.component
        return min(sum(starmap(ne, combinations(top, 2))) for top in tops) - len(self.depths)


def split(
    top: Row, bounds: Mapping[int, int], weight: Row, rounds: int = _ROUNDS
) -> list[Part] | None:
    """Return the factors of a count; ``None`` if it is plainly 0."""
    *depths, rest = accumulate(map(sub, top, weight if bounds else sorted(weight, reverse=True)))
    if rest or min(depths, default=0) < 0:
        return None
    caps = [min(bounds.get(i, d), d) for i, d in enumerate(depths, start=1)]
    lists = list(map(min, map(sub, top, top[1:]), depths)), caps, depths
    ends, parts = [k for k, depth in enumerate([*depths, 0]) if not depth], []
    for start, end in zip([-1, *ends], ends):
        if start + 1 == end:
            continue
        part = Part(*(numbers[start + 1 : end] for numbers in lists))
        if not part.is_possible():
            return None
        # Lower labels give a new weight. With no bounds we may sort it, for smaller depths.
        # Up to four rows that takes longer than it saves.
        dominant = tuple(sorted(part.weight, reverse=True))
        if part.binding or dominant == part.weight or len(dominant) <= 4 or not rounds:
            parts.append(part)
        elif (smaller := split(part.top, {}, part.weight, rounds - 1)) is None:
            return None
        else:
            parts += smaller
    return parts
