r"""
The patterns of one weight: the conditions that lead to them, and their number

EXAMPLES::

    sage: from sage_gtcrystal.patterns.families import family_of
    sage: family_of("C", 3).multiplicity((12, 8, 4), (0, 0, 0), lambda items, size: None)
    3103
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, combinations
from operator import add, sub

from .. import Row, polytope
from ..family import Family, Reserve
from ..searches import narrowing
from ..searches.search import Choices, Search

Dominant = Callable[[Sequence[int]], Row]


def _is_below(family: Family, lower: Sequence[int], upper: Sequence[int]) -> bool:
    """Return whether two weights differ by a sum of positive roots."""
    coordinates = family.root_coordinates(list(map(sub, upper, lower)))
    return coordinates is not None and min(coordinates) >= 0


def weight_choices(family: Family, top: Row, weight: Row, dominant: Dominant) -> Choices | None:
    """Return the ranges of the entries of the patterns of a weight, if there are any."""
    if not _is_below(family, dominant(weight), top):
        return None
    conditions = narrowing.equal_to_zero(polytope.weight_equations(family, weight))
    depths = family.root_coordinates(list(map(sub, top, weight)))
    return narrowing.narrowed(family, top, conditions, depths)


def _between(family: Family, lower: Row, upper: Row) -> Search:
    """Return a search that meets, from the top down, the dominant weights between two others."""
    floors, ceilings, unit = list(accumulate(lower)), list(accumulate(upper)), family.denominator

    def choices(x: list[int], k: int) -> range:
        used = sum(x[:k])
        most = min(x[k - 1] if k else upper[0], ceilings[k] - used)
        least = max(-((used - floor) // n) for n, floor in enumerate(floors[k:], start=1))
        return range(most, max(least, 0 if k < family.rank - 1 else -x[k - 1]) - 1, -unit)

    return Search((), family.rank, choices)


def _roots(mu: Row, unit: int, single: int) -> Iterator[tuple[Row, int, list[int]]]:
    r"""
    Yield each positive root `\alpha` as its kind, its coordinate, and `\mu + \alpha`.

    The kind is what the Weyl group leaves of the root's position beside a
    dominant weight: the one or two coordinates that it raises and, in type D,
    the sign of the product of the others.
    """
    n = len(mu)
    for p, q in combinations(range(n), 2):
        other = 0 if single else mu[-1 if q < n - 1 else -2 if p < n - 2 else -3]
        for sign in (1, -1):
            nu = list(mu)
            nu[p] += unit
            nu[q] += sign * unit
            yield (sign * ((other > 0) - (other < 0)), mu[p], sign * mu[q]), unit, nu
    for p, x in enumerate(mu if single else ()):
        yield (0, x), single, [*mu[:p], x + single, *mu[p + 1 :]]


def multiplicity(
    family: Family, top: Row, weight: Row, dominant: Dominant, single: int, reserve: Reserve
) -> int:
    r"""
    Return a multiplicity by Freudenthal's formula, on the dominant weights above it.

    ``single`` is the length of the roots along the axes, or 0 if there are none.
    The formula sums along the string of each positive root. Such a sum is kept
    by the dominant weight where it starts and the kind of the root, so that the
    next longer one costs a single step.
    """
    target, unit, n = dominant(weight), family.denominator, family.rank
    if not _is_below(family, target, top):
        return 0
    search = _between(family, target, top)
    reserve(search.estimate()[0], 160 * min(n, top[0] // unit + 1) ** 2)
    rho = family.from_labels([1] * n)

    def norm(mu: Row) -> int:
        return sum([x * x for x in map(add, mu, rho)])

    strings: dict[Row, dict[Row, int]] = {}
    count, largest = 1, norm(top)
    for mu in map(tuple, search):
        if mu != dominant(mu) or not (_is_below(family, target, mu) and _is_below(family, mu, top)):
            continue
        above: dict[Row, tuple[int, int]] = {}  # the sum beyond mu, and mu paired with the root
        total = 0
        for kind, step, nu in _roots(mu, unit, single):
            if kind not in above:
                sums = strings.get(dominant(nu))
                beyond = sums[(kind[0], *[x + step for x in kind[1:]])] if sums else 0
                above[kind] = beyond, step * sum(kind[1:])
            total += above[kind][0]
        count = 1 if mu == top else 2 * total // (largest - norm(mu))
        strings[mu] = {kind: beyond + count * pairing for kind, (beyond, pairing) in above.items()}
    return count
