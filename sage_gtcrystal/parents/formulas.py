r"""
The linear forms behind a crystal: its tropical polynomials and its polytope
"""

from __future__ import annotations

from typing import Any

from ..checks import arguments, weights
from ..tropical import TropicalPolynomial
from .base import CrystalBase


class FormulaMethods(CrystalBase):
    """Methods whose results are made of forms in the entries."""

    def tropical_phi(self, i: Any) -> TropicalPolynomial:
        r"""
        Return `\varphi_i` as a maximum of linear forms in the entries.

        INPUT:

        - ``i`` -- an element of the index set

        OUTPUT: a :class:`~sage_gtcrystal.tropical.TropicalPolynomial`

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).tropical_phi(2)
            max(x2_1 + 2*x2_2 - x1_1 - x3_2 - x3_3, x2_2 - x3_3)
        """
        return TropicalPolynomial(self, arguments.colour(i, self._family), lowering=True)

    def tropical_epsilon(self, i: Any) -> TropicalPolynomial:
        r"""
        Return `\varepsilon_i` as a maximum of linear forms in the entries.

        INPUT:

        - ``i`` -- an element of the index set

        OUTPUT: a :class:`~sage_gtcrystal.tropical.TropicalPolynomial`

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).tropical_epsilon(2)
            max(x3_1 - x2_1, x1_1 + x3_1 + x3_2 - 2*x2_1 - x2_2)
        """
        return TropicalPolynomial(self, arguments.colour(i, self._family), lowering=False)

    def polytope(self, weight: Any = None, *, style: str = "lattice") -> Any:
        r"""
        Return the Gelfand-Tsetlin polytope, or its slice at a weight.

        A point lists the entries of a pattern row by row, the top row included. In types A
        and C the integral points are the patterns. In types B and D some entries of a
        pattern may be half-integers, so the patterns are the points of another lattice.

        INPUT:

        - ``weight`` -- (optional) a list of coordinates, a partition, or an element of a
          weight lattice
        - ``style`` -- ``"lattice"`` (default) if weights are lists of coordinates, or
          ``"coroots"`` if they are lists of Dynkin labels

        OUTPUT: a :func:`Polyhedron` over the rationals, since its vertices need not be
        integral

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [3, 1])
            sage: P = B.polytope()
            sage: P.dimension(), len(P.vertices()), len(P.integral_points())
            (3, 7, 15)
            sage: sorted(B.polytope([2, 1, 1]).integral_points())
            [(3, 1, 0, 2, 1, 2), (3, 1, 0, 3, 0, 2)]
        """
        # Polyhedra are an optional part of a modular Sage.
        from ..conversions.polyhedron import polyhedron

        labels = weights.by_labels(style)
        mu = None if weight is None else weights.weight(weight, self._family, self._top, labels)
        return polyhedron(self._family, self._top, mu)
