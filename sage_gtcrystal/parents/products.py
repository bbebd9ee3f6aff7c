r"""
Tensor products and branching, by generating their highest weight vectors
"""

from __future__ import annotations

from collections import Counter
from math import prod
from operator import add, methodcaller, sub
from typing import Any

from sage.rings.integer import Integer

from ..checks import arguments, entries, top_rows
from ..checks.arguments import show
from ..checks.entries import exact_row, portable, show_row
from ..checks.limits import require, require_memory
from ..checks.progress import progress_bar
from ..pattern_set import PatternSet
from ..patterns import Row, dimensions
from ..patterns.searches import branching
from .base import CrystalBase


class ProductMethods(CrystalBase):
    """Methods that search with bounds on the string lengths."""

    def _factor(self, C: Any) -> Row:
        """Return the top row of the other factor of a product."""
        if not arguments.is_crystal(C):
            return top_rows.dominant(C, self._family, "the other shape")
        if C.cartan_type() != self.cartan_type():
            types = f"{self.cartan_type()} and {C.cartan_type()}"
            raise ValueError(f"the factors must be of one Cartan type, not {types}")
        if not isinstance(C, CrystalBase):
            raise TypeError(
                f"the other factor must be a crystal of patterns, a shape or a dominant weight, "
                f"not {show(C)}; give its highest weight"
            )
        return C._top

    def _bounds(self, top: Row) -> dict[int, int]:
        return dict(enumerate(self._family.labels(top), start=1))

    def littlewood_richardson_patterns(self, C: Any, weight: Any = None) -> PatternSet:
        r"""
        Return the patterns `b` for which `b \otimes u` is a highest weight of ``self.tensor(C)``.

        Here `u` is the highest weight vector of ``C``, so these are the `b`
        with `\varepsilon_i(b) \leq \varphi_i(u)` for all `i`.

        INPUT:

        - ``C`` -- a crystal of patterns of the same type, a shape or a dominant weight
        - ``weight`` -- (optional) keep only the components of this highest weight

        OUTPUT: a :class:`~sage_gtcrystal.pattern_set.PatternSet`

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [2, 1])
            sage: B.littlewood_richardson_patterns([2, 1]).cardinality()
            6
            sage: B.littlewood_richardson_patterns(B, weight=[3, 2, 1]).list()
            [[[2, 1, 0], [2, 0], [1]], [[2, 1, 0], [1, 1], [1]]]
        """
        family, other = self._family, self._factor(C)
        name = (
            f"Littlewood-Richardson patterns of type {self.cartan_type()} for "
            f"{show_row(self._top, family)} and {show_row(other, family)}"
        )
        own = None
        if weight is not None:
            total = entries.weight(weight, family, tuple(map(add, self._top, other)))
            own, weight = tuple(map(sub, total, other)), portable(total, family)
            name += f" with highest weight {show_row(total, family)}"
        maker = methodcaller("littlewood_richardson_patterns", portable(other, family), weight)
        return PatternSet(self, self._bounds(other), own, name, maker)

    def tensor_decomposition(
        self, C: Any, progress: bool = False
    ) -> dict[tuple[Any, ...], Integer]:
        r"""
        Return the top rows of the components of ``self.tensor(C)``, with their multiplicities.

        It searches the smaller factor. The rows are in decreasing order.

        INPUT:

        - ``C`` -- a crystal of patterns of the same type, a shape or a dominant weight
        - ``progress`` -- boolean (default: ``False``); whether to show a progress bar

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns("C2", [1]).tensor_decomposition([1])
            {(0, 0): 1, (1, 1): 1, (2, 0): 1}
            sage: B = CrystalOfGelfandTsetlinPatterns(3, [2*10^30, 10^30])
            sage: B.tensor_decomposition([2, 1])[2*10^30 + 1, 10^30 + 1, 1]
            2
        """
        family = self._family
        small, large = sorted(
            (self._top, self._factor(C)), key=lambda top: dimensions.dimension(family, top)
        )
        search = branching.bounded_patterns(family, small, self._bounds(large), None)
        size = search.estimate()[0]
        way_round = "count one component with littlewood_richardson_patterns(C, weight=...)"
        require("steps", size, "the product would have some {} components", way_round)
        distinct = min(size, prod(depth + 1 for depth in branching.depths(family, small)))
        require_memory(distinct, 400 + 100 * len(small), "a table of up to {} top rows", way_round)
        counts: Counter[Row] = Counter()
        with progress_bar(progress, size, "component") as tick:
            for x in search:
                counts[tuple(family.weight(family.to_rows(x)))] += 1
                tick(1)
        return {
            tuple(exact_row(map(add, weight, large), family)): Integer(counts[weight])
            for weight in sorted(counts, reverse=True)
        }

    def levi_highest_weight_vectors(self, index_set: Any, weight: Any = None) -> PatternSet:
        r"""
        Return the patterns that no `e_i` with `i` in ``index_set`` raises.

        There is one for each component of the restriction to that Levi subalgebra.

        INPUT:

        - ``index_set`` -- a list of colours
        - ``weight`` -- (optional) keep only the patterns of this weight

        OUTPUT: a :class:`~sage_gtcrystal.pattern_set.PatternSet`

        EXAMPLES:

        From `sp(4)` to `gl(2)`::

            sage: C = CrystalOfGelfandTsetlinPatterns("C2", [2])
            sage: [b.weight() for b in C.levi_highest_weight_vectors([1])]
            [(2, 0), (1, -1), (0, 0), (0, -2)]
        """
        family = self._family
        colours = sorted(set(arguments.colours(index_set, family)))
        name = (
            f"Highest weight vectors for the colours {colours} among the patterns of type "
            f"{self.cartan_type()} and top row {show_row(self._top, family)}"
        )
        own = None
        if weight is not None:
            own = entries.weight(weight, family, self._top)
            weight = portable(own, family)
            name += f" with weight {show_row(own, family)}"
        maker = methodcaller("levi_highest_weight_vectors", colours, weight)
        return PatternSet(self, dict.fromkeys(colours, 0), own, name, maker)
