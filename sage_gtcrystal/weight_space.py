r"""
The patterns of one weight, as an enumerated set
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from math import inf
from operator import methodcaller
from typing import Any

from sage.misc.lazy_attribute import lazy_attribute
from sage.misc.prandom import randrange
from sage.structure.unique_representation import UniqueRepresentation

from .checks.arguments import show
from .checks.budget import LimitedBudget
from .checks.entries import exact_row, portable
from .checks.limits import allows
from .pattern_set import PatternSet, sliced
from .patterns import Row, Rows
from .patterns.searches.search import Ranges

COUNTING_A_WEIGHT = "counting this weight", "iterate over weight_space(mu) for some of the patterns"
_INSTEAD = "iterate, or take first() or last()"
_NEAR = 200  # so many patterns are passed sooner than anything is counted
_STEPS_OF_A_PATTERN = 4  # that is passed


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

    def _by_counts(self, job: Callable[[Any], Any], share: Any = inf) -> Any:
        """Apply a function to the family's finder of positions."""
        B = self._crystal
        with LimitedBudget("counting the way to this pattern", _INSTEAD, None, share) as budget:
            return job(B._family.positions(B._family, B._top, self._weight, budget))

    def _from(self, start: int, stop: int | None, step: int) -> Iterator[Any]:
        if not self._crystal._family.positions or max(start, step) < _NEAR or not self._ranges:
            return super()._from(start, stop, step)

        def rows_at(space: Any) -> Rows | None:
            return space.unrank(start) if start < space.size else None

        # Where iterating could get there, the counts have only the time that it would take.
        can_iterate = allows("steps", far := max(start, step))
        try:
            rows = self._by_counts(rows_at, _STEPS_OF_A_PATTERN * far if can_iterate else inf)
        except ValueError:
            if not can_iterate:
                raise
            return super()._from(start, stop, step)
        if step >= _NEAR:
            return map(self.unrank, range(self._at_least(None))[start:stop:step])
        return sliced(self._solutions(rows and self._beside(rows, after=True)), start, stop, step)

    def _rank(self, rows: Rows, share: Any = inf) -> int:
        if self._crystal._family.positions:
            with suppress(ValueError):
                return super()._rank(rows, _STEPS_OF_A_PATTERN * _NEAR)
            with suppress(ValueError):
                return self._by_counts(methodcaller("rank", rows))
        return super()._rank(rows)

    def _drawn(self, size: int) -> Any:
        if self._crystal._family.positions:
            return self.unrank(randrange(size))
        return super()._drawn(size)
