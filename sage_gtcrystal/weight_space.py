r"""
The patterns of one weight, as an enumerated set
"""

from __future__ import annotations

import builtins
from collections.abc import Iterator
from operator import methodcaller
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.cachefunc import cached_method
from sage.rings.integer import Integer
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from .checks.arguments import show
from .checks.entries import exact_row, portable
from .patterns import Row
from .patterns.search import Search


class WeightSpace(UniqueRepresentation, Parent):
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

    def __init__(self, crystal: Any, weight: Row) -> None:
        self._crystal = crystal
        self._weight = weight
        Parent.__init__(self, facade=crystal, category=FiniteEnumeratedSets())

    def _coordinates(self) -> builtins.list[Any]:
        return exact_row(self._weight, self._crystal._family)

    def _repr_(self) -> str:
        top, weight = list(self._crystal.top_row()), self._coordinates()
        return f"Gelfand-Tsetlin patterns with top row {top} and weight {weight}"

    def __reduce__(self) -> tuple[Any, ...]:
        weight = portable(self._weight, self._crystal._family)
        return methodcaller("weight_space", weight), (self._crystal,)

    def __iter__(self) -> Iterator[Any]:
        crystal, family = self._crystal, self._crystal._family
        choices = family.weight_choices(crystal._top, self._weight)
        return map(crystal._wrap, map(family.to_rows, Search(crystal._top, family.size, choices)))

    def __len__(self) -> int:
        size = int(self.cardinality())
        self._crystal._require_elements(size, "a list", "use cardinality() or a for loop")
        return size

    def __contains__(self, x: Any) -> bool:
        crystal = self._crystal
        return x in crystal and tuple(crystal._family.weight(crystal(x)._rows)) == self._weight

    def __call__(self, x: Any) -> Any:
        # Not _element_constructor_: a facade lets all elements of the crystal pass unseen.
        element = self._crystal(x)
        if element not in self:
            raise ValueError(f"{show(element)} does not have weight {show(self._coordinates())}")
        return element

    @cached_method
    def cardinality(self) -> Integer:
        r"""
        Return the multiplicity of the weight, without listing the patterns.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [2*10^20, 10^20])
            sage: B.weight_space([10^20] * 3).cardinality()
            100000000000000000001
        """
        return self._crystal.weight_multiplicity(self._coordinates())

    def list(self) -> builtins.list[Any]:
        r"""
        Return the patterns of this weight, if they fit in memory.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).weight_space([2, 1, 1]).list()
            [[[3, 1, 0], [3, 0], [2]], [[3, 1, 0], [2, 1], [2]]]
        """
        return builtins.list(self)
