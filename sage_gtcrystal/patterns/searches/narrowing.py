r"""
The range of each entry among the patterns that satisfy some linear conditions

A condition bounds the last entry that it involves. That alone is correct, but
would let a search run on through branches with no solution. So when two bounds
of an entry contradict each other, the entry is eliminated between them, as
Fourier and Motzkin would. The consequence bounds an earlier entry from then on,
and the search goes back there. Only the consequences that a search needs are
ever formed; all of them would be exponentially many.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.searches.narrowing import narrowed
    sage: from sage_gtcrystal.patterns.searches.search import Search
    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: top = tuple(map(int, (10^30, 5, 0)))
    sage: second_row_adds_up_to_at_most_7 = (7r, ((3r, -1r), (4r, -1r)))
    sage: choices = narrowed(TypeA(2), top, [second_row_adds_up_to_at_most_7])
    sage: next(iter(Search(top, 6, choices)))[3:]
    [7, 0, 7]
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd
from operator import gt

from .. import Row, enumeration, polytope
from ..family import Family
from ..forms import Affine, Form, combined, evaluate
from .search import Choices, DeadEnd

# That ``constant + form`` is at least ``divisor`` times an entry, or times its negative.
_Bound = tuple[int, Form, int]


class _Ranges:
    """Conditions on the points of a box, each filed under the last entry that it involves."""

    def __init__(self, family: Family, lows: list[int], highs: list[int]) -> None:
        self._lows, self._highs = lows, highs
        self._steps = {k: entry.step for k, entry in family.entries.items()}
        self._lower: list[list[_Bound]] = [[] for _ in lows]
        self._upper: list[list[_Bound]] = [[] for _ in lows]

    def add(self, constant: int, form: Form) -> int | None:
        """Require that a form is not negative. Return where it is filed: -1 if it never holds."""
        lows, highs, free = self._lows, self._highs, []
        least = most = 0
        for k, c in form:
            if lows[k] == highs[k]:
                constant += c * lows[k]
            else:
                free.append((k, c))
                least += c * (lows if c > 0 else highs)[k]
                most += c * (highs if c > 0 else lows)[k]
        if constant + least >= 0 or constant + most < 0:
            return None if constant + least >= 0 else -1
        divisor = gcd(*[c for _, c in free])
        *rest, (k, c) = [(k, c // divisor) for k, c in free]
        bounds, bound = (
            (self._lower if c > 0 else self._upper)[k],
            (constant // divisor, tuple(rest), abs(c)),
        )
        if not any(other[1:] == bound[1:] and other[0] <= bound[0] for other in bounds):
            bounds[:] = [other for other in bounds if other[1:] != bound[1:]] + [bound]
        return k

    def choices(self, x: list[int], k: int) -> range:
        """Return the values of an entry, given those before it."""
        low, high = self._lows[k], self._highs[k]
        for total, form, divisor in self._lower[k]:
            for p, c in form:
                total += c * x[p]
            if (total := -(total // divisor)) > low:
                low = total
        for total, form, divisor in self._upper[k]:
            for p, c in form:
                total += c * x[p]
            if (total := total // divisor) < high:
                high = total
        if low > high:
            self._learn(x, k)
        step = self._steps[k]  # all values are whole steps from those of the top row
        if step > 0:
            return range(low + (x[0] - low) % step, high + 1, step)
        return range(high + (x[0] - high) % step, low - 1, step)

    def _learn(self, x: list[int], k: int) -> None:
        """Add the consequence of the two tightest bounds, unless only rounding parts them."""

        def slack(bound: _Bound) -> Fraction:
            return Fraction(bound[0] + evaluate(bound[1], x), bound[2])

        a, first, p = min([(-self._lows[k], (), 1), *self._lower[k]], key=slack)
        b, second, q = min([(self._highs[k], (), 1), *self._upper[k]], key=slack)
        constant, form = q * a + p * b, combined((q, first), (p, second))
        if constant + evaluate(form, x) < 0 and (position := self.add(constant, form)) is not None:
            raise DeadEnd(position)


def _box(family: Family, top: Row, depths: Sequence[int] | None) -> tuple[list[int], list[int]]:
    """Bound the entries of the patterns that each `f_i`, ``depths[i - 1]`` times, can reach."""
    lows, highs = polytope.box(family, top)
    if depths is None:
        return lows, highs
    start = [x for row in enumeration.highest(family, top) for x in row]
    least, most = list(start), list(start)
    for i, depth in zip(family.colours, depths):
        for k, c in {term for move in family.chains(i).moves for term in move}:
            (most if c > 0 else least)[k] += c * depth
    return list(map(max, lows, least)), list(map(min, highs, most))


def equal_to_zero(forms: Iterable[Affine]) -> list[Affine]:
    """Return equations as pairs of inequalities."""
    return [
        (sign * constant, combined((sign, form))) for constant, form in forms for sign in (1, -1)
    ]


def narrowed(
    family: Family, top: Row, conditions: list[Affine], depths: Sequence[int] | None = None
) -> Choices | None:
    """
    Return the ranges for the patterns on which some affine forms are not negative, if any.

    ``depths`` may say that these are all reached from the highest pattern by at
    most so many of each `f_i`. The conditions that cannot bind there are left out.
    """
    lows, highs = _box(family, top, depths)
    ranges = _Ranges(family, lows, highs)
    filed = [ranges.add(*condition) for condition in polytope.inequalities(family) + conditions]
    return None if -1 in filed or any(map(gt, lows, highs)) else ranges.choices
