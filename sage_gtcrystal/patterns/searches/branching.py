r"""
The patterns that few `e_i` raise: highest weights of tensor products and of Levi subalgebras

Each `\varepsilon_i` is a maximum of linear forms, so a bound on it is a list of
linear conditions on the entries.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.searches.branching import bounded_patterns
    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: [x[3:] for x in bounded_patterns(TypeA(2), (2, 1, 0), {1: 1, 2: 0}, None)]
    [[2, 1, 2], [2, 1, 1], [2, 0, 1]]
"""

from __future__ import annotations

from collections.abc import Mapping
from operator import sub

from .. import Row, enumeration, polytope
from ..family import Family
from ..forms import combined
from . import narrowing
from .search import Search


def depths(family: Family, top: Row) -> list[int]:
    """Return how often each `f_i` occurs on the way from the highest to the lowest pattern."""
    lowest = family.weight(enumeration.lowest(family, top))
    return family.root_coordinates(list(map(sub, top, lowest))) or []


def bounded_patterns(
    family: Family, top: Row, bounds: Mapping[int, int], weight: Row | None
) -> Search:
    r"""Return the patterns with `\varepsilon_i` at most ``bounds[i]``, perhaps of one weight."""
    conditions = [
        (family.denominator * bound, combined((-1, form)))
        for i, bound in bounds.items()
        for form in family.string_forms(i, lowering=False)
    ]
    deepest = None
    if len(bounds) == family.rank:
        # A highest weight of the product is also the top row plus a weight of the other factor.
        deepest = depths(family, family.from_labels([bounds[i] for i in family.colours]))
    if weight is not None:
        below = family.root_coordinates(list(map(sub, top, weight)))
        if below is None:
            return Search(top, family.size, None)
        deepest = list(map(min, below, deepest or below))
        conditions += narrowing.equal_to_zero(polytope.weight_equations(family, weight))
    return Search(top, family.size, narrowing.narrowed(family, top, conditions, deepest))
