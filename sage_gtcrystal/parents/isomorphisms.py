r"""
Isomorphisms onto Sage's tableaux and onto other crystals
"""

from __future__ import annotations

from typing import Any

from sage.misc.cachefunc import cached_method

from ..checks import arguments
from ..compare import CrystalComparison, compare_crystals
from ..comparison.any_crystal import is_finite
from ..comparison.sizes import require_comparable
from ..conversions import other_crystals
from ..morphism import PatternIsomorphism, ShiftIsomorphism
from .base import CrystalBase


class IsomorphismMethods(CrystalBase):
    """Methods that give or check isomorphisms."""

    @cached_method
    def tableaux_isomorphism(self) -> PatternIsomorphism:
        r"""
        Return the isomorphism onto Sage's crystal of tableaux of this shape.

        In type A it is the natural bijection, by the paper's second theorem. In
        the other types it lowers the highest tableau by the pattern's
        ``string_datum()``. Neither uses the operators on patterns, so
        :meth:`compare_with_tableaux` is a test of those.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(['A', 2], shape=[3, 1])
            sage: psi = B.tableaux_isomorphism()
            sage: psi.codomain() is crystals.Tableaux(['A', 2], shape=[3, 1])
            True
            sage: b = B([[3, 1, 0], [3, 1], [2]])
            sage: psi(b), psi(b.f(2)) == psi(b).f(2), (~psi)(psi(b)) == b
            ([[1, 1, 2], [2]], True, True)
        """
        return self._isomorphism_onto(self._tableaux_crystal())

    def _require_comparison(self) -> None:
        """Refuse a comparison with tableaux before the crystal of tableaux is built."""
        require_comparable(2 * self._size, self._family.rank, sum(self._shape()))

    def compare_with_tableaux(self, progress: bool | None = None) -> CrystalComparison:
        r"""
        Check on every pattern that :meth:`tableaux_isomorphism` is an isomorphism.

        INPUT:

        - ``progress`` -- (optional) boolean; whether to show a progress bar, which by default
          appears after three seconds at a prompt

        OUTPUT: a :class:`~sage_gtcrystal.compare.CrystalComparison`, which is true if it is one

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).compare_with_tableaux()
            The crystals are isomorphic by the given map
              graph: 15 vertices, 18 edges
              checked: bijection, e, f, epsilon, phi, pairings of weights with coroots
        """
        self._require_comparison()
        psi = self.tableaux_isomorphism()
        return compare_crystals(self, psi.codomain(), map=psi._on_all(), progress=progress)

    def isomorphism_to(self, C: Any) -> PatternIsomorphism:
        r"""
        Return the isomorphism onto an irreducible crystal of the same highest weight.

        Weights are compared by their pairings with the coroots, so top rows of type A that
        differ by a constant count as the same. To map a pattern that lies `d` arrows below
        the highest weight, `d` operators of ``C`` are applied, unless ``C`` is made of
        patterns or of tableaux of this shape.

        INPUT:

        - ``C`` -- a crystal in any of Sage's models

        OUTPUT: a :class:`~sage_gtcrystal.morphism.PatternIsomorphism`

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [2, 1])
            sage: La = RootSystem("A2").weight_space().fundamental_weights()
            sage: phi = B.isomorphism_to(crystals.LSPaths(La[1] + La[2]))
            sage: phi(B.last())
            (-Lambda[1] - Lambda[2],)
            sage: B(_) == B.last()
            True
            sage: B.isomorphism_to(CrystalOfGelfandTsetlinPatterns(3, [1, 0, -1]))(B.last())
            [[1, 0, -1], [0, -1], [-1]]

        TESTS::

            sage: B.isomorphism_to(crystals.LSPaths(2*La[1]))
            Traceback (most recent call last):
            ...
            ValueError: the other crystal has highest weight 2*Lambda[1], but this one
            has highest weight Lambda[1] + Lambda[2], the top row [2, 1, 0]
        """
        if not arguments.is_crystal(C):
            raise TypeError(f"the argument must be a crystal, not {arguments.show(C)}")
        family = self._family
        if not other_crystals.has_type(C, family):
            # A small crystal can be one of several types; only a comparison can tell.
            comparable = set(C.index_set()) == set(family.colours) and is_finite(C)
            if comparable and compare_crystals(self, C):
                return PatternIsomorphism(self, C)
            raise other_crystals.type_error(C, family)
        vector = other_crystals.highest_weight_vector(C, family)
        other_crystals.require_highest_weight(vector, family, self._top)
        if (size := other_crystals.size(C)) != self._size:
            raise ValueError(
                f"the other crystal has {arguments.show(size)} elements, but the "
                f"irreducible one of its highest weight has {arguments.show(self._size)}"
            )
        if isinstance(C, CrystalBase) and C._family is family:
            return ShiftIsomorphism(self, C)
        return self._isomorphism_onto(C)
