r"""
The ways from a crystal of patterns to other objects of Sage
"""

from __future__ import annotations

from typing import Any

from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.misc.cachefunc import cached_method

from .. import affine, conversion
from ..checks import arguments
from ..compare import CrystalComparison, compare_crystals
from ..comparison.sizes import require_comparable
from ..morphism import PatternIsomorphism, ShiftIsomorphism, TableauxIsomorphism
from ..tropical import TropicalPolynomial
from .base import CrystalBase


class NeighbourMethods(CrystalBase):
    """Methods that give morphisms, polynomials, polytopes and affine crystals."""

    @cached_method
    def tableaux_isomorphism(self) -> PatternIsomorphism:
        r"""
        Return the natural bijection onto Sage's crystal of tableaux of this shape.

        That it is an isomorphism is the paper's second theorem, which
        :meth:`compare_with_tableaux` checks.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(['A', 2], shape=[3, 1])
            sage: psi = B.tableaux_isomorphism()
            sage: psi.codomain() is crystals.Tableaux(['A', 2], shape=[3, 1])
            True
            sage: b = B([[3, 1, 0], [3, 1], [2]])
            sage: psi(b), psi(b.f(2)) == psi(b).f(2), (~psi)(psi(b)) == b
            ([[1, 1, 2], [2]], True, True)
        """
        return TableauxIsomorphism(self, conversion.tableaux_crystal(self._top))

    def _require_comparison(self) -> None:
        """Refuse a comparison with tableaux before the crystal of tableaux is built."""
        conversion.require_partition(self._top)
        require_comparable(2 * self._size, len(self._top) - 1, sum(self._top))

    def compare_with_tableaux(self, progress: bool = False) -> CrystalComparison:
        r"""
        Check on every pattern that the natural bijection is an isomorphism of crystals.

        INPUT:

        - ``progress`` -- boolean (default: ``False``); whether to show a progress bar

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).compare_with_tableaux()
            The crystals are isomorphic by the given map
              graph: 15 vertices, 18 edges
              checked: bijection, e, f, epsilon, phi, pairings of weights with coroots
        """
        self._require_comparison()
        psi = self.tableaux_isomorphism()
        return compare_crystals(self, psi.codomain(), map=psi, progress=progress)

    def isomorphism_to(self, C: Any) -> PatternIsomorphism:
        r"""
        Return the isomorphism onto an irreducible crystal of the same highest weight.

        Weights are compared through the coroots, so top rows that differ by a
        constant count as the same. The image of a pattern takes one operator
        of ``C`` for each level of its depth, unless ``C`` is made of patterns
        or of tableaux of this shape.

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
        conversion.require_type(C, len(self._top))
        vector = conversion.highest_weight_vector(C)
        conversion.require_highest_weight(vector, self._top)
        if C.cardinality() != self._size:
            raise ValueError(
                f"the other crystal has {arguments.show(C.cardinality())} elements, but the "
                f"irreducible one of its highest weight has {arguments.show(self._size)}"
            )
        if isinstance(C, CrystalBase):
            return ShiftIsomorphism(self, C)
        if (
            isinstance(C, CrystalOfTableaux)
            and len(vector) == sum(self._top)
            and self._top[-1] >= 0
        ):
            return TableauxIsomorphism(self, C)
        return PatternIsomorphism(self, C)

    def tropical_phi(self, i: Any) -> TropicalPolynomial:
        r"""
        Return `\varphi_i` as a maximum of linear forms in the entries.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).tropical_phi(2)
            max(x2_1 + 2*x2_2 - x1_1 - x3_2 - x3_3, x2_2 - x3_3)
        """
        return TropicalPolynomial(self, arguments.colour(i, len(self._top)), lowering=True)

    def tropical_epsilon(self, i: Any) -> TropicalPolynomial:
        r"""
        Return `\varepsilon_i` as a maximum of linear forms in the entries.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).tropical_epsilon(2)
            max(x3_1 - x2_1, x1_1 + x3_1 + x3_2 - 2*x2_1 - x2_2)
        """
        return TropicalPolynomial(self, arguments.colour(i, len(self._top)), lowering=False)

    def kirillov_reshetikhin(self) -> affine.KirillovReshetikhinPatterns:
        r"""
        Return the affine crystal on these patterns, if the shape is a rectangle.

        For `r < n` rows of length `s` it is the Kirillov-Reshetikhin crystal
        `B^{r,s}` of type `A_{n-1}^{(1)}`.

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(4, [3, 3]).kirillov_reshetikhin(); K
            Kirillov-Reshetikhin crystal of Gelfand-Tsetlin patterns of type ['A', 3, 1]
             with (r,s)=(2,3)
            sage: bool(compare_crystals(K, crystals.KirillovReshetikhin(['A', 3, 1], 2, 3)))
            True
        """
        return affine.kirillov_reshetikhin(self)

    def polytope(self, weight: Any = None) -> Any:
        r"""
        Return the Gelfand-Tsetlin polytope, or its slice at a weight.

        The coordinates are the rows from top to bottom, the top row included,
        and the integral points are the patterns. It is a :func:`Polyhedron`
        over the rationals, since a slice may have vertices that are not integral.

        INPUT:

        - ``weight`` -- (optional) a list of `n` integers, a partition or a weight of Sage

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [3, 1])
            sage: P = B.polytope()
            sage: P.dimension(), len(P.vertices()), len(P.integral_points())
            (3, 7, 15)
            sage: sorted(B.polytope([2, 1, 1]).integral_points())
            [(3, 1, 0, 2, 1, 2), (3, 1, 0, 3, 0, 2)]
        """
        # Polyhedra are an optional part of a modular Sage.
        from ..polyhedron import polyhedron

        return polyhedron(
            self._top, None if weight is None else arguments.weight(weight, self._top)
        )
