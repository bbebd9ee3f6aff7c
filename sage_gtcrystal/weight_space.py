r"""
The patterns of one weight, as an enumerated set
"""

from __future__ import annotations

from operator import methodcaller
from typing import Any

from sage.misc.lazy_attribute import lazy_attribute
from sage.structure.unique_representation import UniqueRepresentation

from .checks.arguments import show
from .checks.entries import exact_row, portable
from .pattern_set import PatternSet
from .patterns import Row
from .patterns.searches.search import Ranges

COUNTING_A_WEIGHT = "counting this weight", "iterate over weight_space(mu) for some of the patterns"


class WeightSpace(UniqueRepresentation, PatternSet):
    r"""
    The elements of a crystal of patterns that have one weight, in the crystal's order.

    Get one from :meth:`~sage_gtcrystal.CrystalOfGelfandTsetlinPatterns.weight_space`.

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(3, [3, 1])
        sage: W = B.weight_space([2, 1, 1]); W
        Gelfand-Tsetlin patterns with top row [3, 1, 0] and weight [2, 1, 1]
        sage: W.first() in W, B.first() in W, W.first().parent() is B
        (True, False, True)

    TESTS::

        sage: TestSuite(W).run()
    """

    _counting = COUNTING_A_WEIGHT

    def __init__(self, crystal: Any, weight: Row) -> None:
        family = crystal._family
        self._coordinates = exact_row(weight, family)
        top = list(crystal.top_row())
        name = f"Gelfand-Tsetlin patterns with top row {top} and weight {self._coordinates}"
        maker = methodcaller("weight_space", portable(weight, family))
        PatternSet.__init__(self, crystal, {}, weight, name, maker)

    __reduce__ = PatternSet.__reduce__

    @lazy_attribute
    def _ranges(self) -> Ranges | None:
        return self._crystal._family.weight_ranges(self._crystal._top, self._weight)

    def _why_not(self) -> str:
        return f"does not have weight {show(self._coordinates)}"
