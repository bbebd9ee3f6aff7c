r"""
What every part of the crystal relies on: its top row and its size
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from sage.combinat.crystals.subcrystal import Subcrystal
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from ..checks.arguments import show
from ..checks.limits import require_memory
from ..elements.base import make
from ..patterns import Row, Rows, counting


class CrystalBase(Parent):
    """A parent whose elements are the patterns with the top row ``_top``."""

    _top: Row
    _cardinality_is_exact = True  # so that a comparison need not list us to learn our size

    @lazy_attribute
    def _size(self) -> int:
        return counting.dimension(self._top)

    def _wrap(self, rows: Rows) -> Any:
        """Return the element with these rows, which must be a pattern of this crystal."""
        return make(self.element_class, self, rows)

    def _require_elements(self, count: int, what: str, way_round: str, extra: int = 0) -> None:
        """Refuse to hold ``count`` elements, with ``extra`` bytes each, if they would not fit."""
        each = 300 + 24 * len(self._top) + extra
        require_memory(count, each, what + " of {} elements", way_round)

    def _chosen(self, subset: Any) -> Iterator[Any]:
        """Iterate over a subset that the user gave, as elements of this crystal."""
        if isinstance(subset, Subcrystal):
            return (self(x.value) for x in subset)
        if isinstance(subset, str) or not isinstance(subset, Iterable):
            raise TypeError(f"the subset must be a collection of patterns, not {show(subset)}")
        return map(self, subset)

    def top_row(self) -> tuple[Integer, ...]:
        r"""
        Return the top row of the patterns, which is the highest weight.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(['A', 3], shape=[3, 1]).top_row()
            (3, 1, 0, 0)
        """
        return tuple(map(Integer, self._top))

    def cardinality(self) -> Integer:
        r"""
        Return the number of patterns, by Weyl's dimension formula.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).cardinality()
            15
            sage: CrystalOfGelfandTsetlinPatterns(3, [2*10^10, 10^10]).cardinality()
            1000000000300000000030000000001
        """
        return Integer(self._size)
