r"""
The range of each entry among the patterns that satisfy some linear conditions

A condition bounds the last entry that it involves. That alone is correct, but
lets a search run far into branches with no solution. So the entries are also
eliminated from the last to the first, after Fourier and Motzkin, and the
consequences bound the earlier ones. Most are dropped as redundant, by Imbert's
count, and only a few are kept for each entry. That affects the speed of a
search and never its result.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.narrowing import narrowed
    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: bottom_is_at_least_90 = (-90, ((5, 1),))
    sage: narrowed(TypeA(2), (100, 50, 0), [bottom_is_at_least_90])([100, 50, 0], 3)
    range(100, 89, -1)
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import gcd
from typing import NamedTuple

from . import Row, enumeration, polytope
from .family import Family
from .forms import Affine, Form, combined
from .search import Choices


class _Condition(NamedTuple):
    """That ``constant + form`` is not negative. The sets are bits of integers."""

    form: Form
    constant: int
    sources: int  # the given conditions of which it is a combination
    entries: int  # the positions that those involve


def _bits(number: int) -> int:
    return bin(number).count("1")


class _System:
    """Conditions on the points of a box, sorted by the last entry that they involve."""

    def __init__(self, lows: list[int], highs: list[int], kept: int) -> None:
        self._kept = kept  # consequences on each side of an entry
        self.lows, self.highs = lows, highs
        self.empty = any(low > high for low, high in zip(lows, highs))
        self.given: list[dict[Form, _Condition]] = [{} for _ in lows]
        self.derived: list[dict[Form, _Condition]] = [{} for _ in lows]
        self._count = 0

    def give(self, constant: int, form: Form) -> None:
        """Add a condition that must be kept."""
        free, entries = [], 0
        for k, c in form:
            if self.lows[k] == self.highs[k]:
                constant += c * self.lows[k]
            else:
                free.append((k, c))
                entries |= 1 << k
        self._add(self.given, _Condition(tuple(free), constant, 1 << self._count, entries))
        self._count += 1

    def _add(self, pool: list[dict[Form, _Condition]], condition: _Condition) -> None:
        form, constant = condition[:2]
        least = most = constant
        for k, c in form:
            a, b = c * self.lows[k], c * self.highs[k]
            least, most = (least + a, most + b) if c > 0 else (least + b, most + a)
        self.empty = self.empty or most < 0
        if least >= 0 or most < 0:
            return
        if abs(form[-1][1]) > 1 and (divisor := gcd(*[c for _, c in form])) > 1:
            form, constant = tuple([(k, c // divisor) for k, c in form]), constant // divisor
            condition = condition._replace(form=form, constant=constant)
        k = form[-1][0]
        for rival in (self.given[k].get(form), pool[k].get(form)):
            if rival is not None and rival.constant <= constant:
                return
        pool[k][form] = condition

    def _sides(self, k: int) -> Iterator[list[_Condition]]:
        """Yield the lower and then the upper bounds of an entry, beyond those of the box."""
        derived = sorted(self.derived[k].values(), key=lambda c: (_bits(c.sources), len(c.form)))
        for sign in (1, -1):
            kept = [c for c in derived if sign * c.form[-1][1] > 0][: self._kept]
            given = [c for c in self.given[k].values() if sign * c.form[-1][1] > 0]
            yield list({c.form: c for c in given + kept}.values())

    def eliminate(self, k: int) -> tuple[list[_Condition], list[_Condition]]:
        """Return the bounds of the last entry that is left, and add their consequences."""
        lower, upper = self._sides(k)
        if not lower and not upper:
            return lower, upper
        floor = _Condition(((k, 1),), -self.lows[k], 1 << self._count, 1 << k)
        ceiling = _Condition(((k, -1),), self.highs[k], 2 << self._count, 1 << k)
        self._count += 2
        for a, b in _pairs([*lower, floor], [*upper, ceiling]):
            sources, entries = a.sources | b.sources, a.entries | b.entries
            spare = _bits(entries) + 1 - _bits(sources)
            p, q = a.form[-1][1], -b.form[-1][1]
            if spare >= 0 and len(form := combined((q, a.form), (p, b.form))) <= spare:
                constant = q * a.constant + p * b.constant
                self._add(self.derived, _Condition(form, constant, sources, entries))
        return lower, upper


def _pairs(lower: list[_Condition], upper: list[_Condition]) -> list[tuple[_Condition, _Condition]]:
    """Return the pairs of bounds to combine; an equation among them stands in for the entry."""
    negated = {(tuple([(k, -c) for k, c in b.form]), -b.constant): b for b in upper}
    for a in lower:
        if b := negated.get(a[:2]):
            return [(a, other) for other in upper] + [(other, b) for other in lower]
    return [(a, b) for a in lower for b in upper]


def near_the_top(family: Family, top: Row, depths: Sequence[int]) -> list[Affine]:
    """Bound the entries of the patterns that each `f_i`, ``depths[i - 1]`` times, can reach."""
    change = {sign: [0] * family.size for sign in (1, -1)}
    for i, depth in zip(family.colours, depths):
        for k, c in {term for move in family.chains(i).moves for term in move}:
            change[1 if c > 0 else -1][k] += abs(c) * depth
    start = [x for row in enumeration.highest(family, top) for x in row]
    return [
        (sign * start[k] + change[sign][k], ((k, -sign),))
        for k in family.entries
        for sign in change
    ]


def equal_to_zero(forms: Iterable[Affine]) -> list[Affine]:
    """Return equations as pairs of inequalities."""
    return [
        (sign * constant, combined((sign, form))) for constant, form in forms for sign in (1, -1)
    ]


def narrowed(family: Family, top: Row, conditions: list[Affine]) -> Choices | None:
    """Return the ranges for the patterns on which some affine forms are not negative, if any."""
    lows, highs = polytope.box(family, top)
    anchors = list(highs)  # a value of each entry, which the others are whole steps from
    others = polytope.inequalities(family)
    for constant, form in conditions:
        if len(form) == 1 and form[0][1] == 1:
            lows[form[0][0]] = max(lows[form[0][0]], -constant)
        elif len(form) == 1 and form[0][1] == -1:
            highs[form[0][0]] = min(highs[form[0][0]], constant)
        else:
            others.append((constant, form))
    system = _System(lows, highs, kept=4 * family.rank)
    for condition in others:
        system.give(*condition)
    plan = {}
    for k, entry in reversed(family.entries.items()):
        lower, upper = (
            [(c.constant, c.form[:-1], abs(c.form[-1][1])) for c in side]
            for side in system.eliminate(k)
        )
        plan[k] = lows[k], highs[k], lower, upper, entry.step, anchors[k]

    def choices(x: list[int], k: int) -> range:
        low, high, lower, upper, step, anchor = plan[k]
        for total, form, divisor in lower:
            for p, c in form:
                total += c * x[p]
            if (total := -(total // divisor)) > low:
                low = total
        for total, form, divisor in upper:
            for p, c in form:
                total += c * x[p]
            if (total := total // divisor) < high:
                high = total
        if step > 0:
            return range(low + (anchor - low) % step, high + 1, step)
        return range(high + (anchor - high) % step, low - 1, step)

    return None if system.empty else choices
