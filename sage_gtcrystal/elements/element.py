r"""
Patterns as crystal elements: the operators, the string lengths and the weight
"""

from __future__ import annotations

from typing import Any

from sage.rings.integer import Integer
from sage.rings.rational import Rational

from ..checks.arguments import at_least, colour
from ..patterns import operators
from ..patterns.operators import moved, scan_a, scan_b
from .base import make, parent_of
from .diamonds import DiamondMethods
from .paths import PathMethods
from .symmetries import SymmetryMethods
from .tableaux import TableauMethods

_ONCE = 1
_SMALL = tuple(map(Integer, range(256)))  # looking one up is quicker than making it


class Pattern(DiamondMethods, TableauMethods, PathMethods, SymmetryMethods):
    r"""
    A Gelfand-Tsetlin pattern, as an element of its crystal.

    Make one by calling the crystal. It is immutable, and indexing or iterating
    gives copies of its rows, top row first.

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(['A', 2], shape=[3, 1])
        sage: b = B([[3, 1, 0], [3, 1], [2]])
        sage: b[0], b[-1]
        ([3, 1, 0], [2])
        sage: b.f(2).e(2) == b
        True

    TESTS::

        sage: b[1][0] = 7; b
        [[3, 1, 0], [3, 1], [2]]
        sage: b.f(0)
        Traceback (most recent call last):
        ...
        ValueError: the colour 0 is not in the index set (1, 2)
    """

    # The four methods that every algorithm calls test the usual colour in line,
    # since a call of ``colour`` would be a fifth of their time.

    def f(self, i: Any, power: Any = _ONCE) -> Any:
        r"""
        Return `f_i` of this pattern, or ``None`` if that is undefined.

        It lowers the entry `\lambda^{(i)}_j` for the last `j` at which the
        diamond sum `A^{(i)}_j` is largest.

        INPUT:

        - ``i`` -- a colour from 1 to `n - 1`
        - ``power`` -- nonnegative integer (default: 1); how often to apply
          `f_i`, which does not affect the cost

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.f(2), b.f(2, power=2), b.f(2, power=3)
            ([[3, 1, 0], [2, 1], [2]], [[3, 1, 0], [2, 0], [2]], None)
        """
        rows = self._rows
        if type(i) is not int or i < 1 or i >= len(rows):
            i = colour(i, len(rows))
        phi, position = scan_a(rows, i)
        if power is _ONCE:
            return make(type(self), parent_of(self), moved(rows, i, position, -1)) if phi else None
        power = at_least(0, power, "the power")
        return self._with(operators.lower_power(rows, i, power)) if power <= phi else None

    def e(self, i: Any, power: Any = _ONCE) -> Any:
        r"""
        Return `e_i` of this pattern, or ``None`` if that is undefined.

        It raises the entry `\lambda^{(i)}_j` for the first `j` at which the
        diamond sum `B^{(i)}_j` is largest. The arguments are those of :meth:`f`.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(2, [10^12]).last()
            sage: b.e(1)
            [[1000000000000, 0], [1]]
            sage: b.e(1, power=10^12)
            [[1000000000000, 0], [1000000000000]]
        """
        rows = self._rows
        if type(i) is not int or i < 1 or i >= len(rows):
            i = colour(i, len(rows))
        eps, position = scan_b(rows, i)
        if power is _ONCE:
            return make(type(self), parent_of(self), moved(rows, i, position, 1)) if eps else None
        power = at_least(0, power, "the power")
        return self._with(operators.raise_power(rows, i, power)) if power <= eps else None

    def phi(self, i: Any) -> Integer:
        r"""
        Return `\varphi_i = \max(A^{(i)}_1, \ldots, A^{(i)}_i)`, how often `f_i` applies.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.phi(1), b.phi(2)
            (1, 2)
        """
        rows = self._rows
        if type(i) is not int or i < 1 or i >= len(rows):
            i = colour(i, len(rows))
        length, _ = scan_a(rows, i)
        return _SMALL[length] if length < 256 else Integer(length)

    def epsilon(self, i: Any) -> Integer:
        r"""
        Return `\varepsilon_i = \max(B^{(i)}_1, \ldots, B^{(i)}_i)`, how often `e_i` applies.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.epsilon(1), b.epsilon(2)
            (1, 0)
        """
        rows = self._rows
        if type(i) is not int or i < 1 or i >= len(rows):
            i = colour(i, len(rows))
        length, _ = scan_b(rows, i)
        return _SMALL[length] if length < 256 else Integer(length)

    def weight(self) -> Any:
        r"""
        Return the weight in the ambient space: the differences of the row sums.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.weight(), b.to_tableau().weight()
            ((2, 2, 0), [2, 2])
        """
        space = self.parent().weight_lattice_realization()
        coordinates = {k: Rational(c) for k, c in enumerate(operators.weight(self._rows)) if c}
        return space._from_dict(coordinates, remove_zeros=False)

    def s(self, i: Any) -> Any:
        r"""
        Return the reflection of this pattern in its `i`-string.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [10^9, 5]).first()
            sage: b.s(1).weight()
            (5, 1000000000, 0)
        """
        return self._with(operators.reflect(self._rows, colour(i, len(self))))

    def demazure_operator_simple(self, i: Any, ring: Any = None) -> Any:
        r"""
        Return the Demazure operator `D_i` of this element, as a formal sum over ``ring``.

        This is Sage's method, with a check that the sum fits in memory.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(2, [2]).first()
            sage: b.demazure_operator_simple(1)
            B[[[2, 0], [0]]] + B[[[2, 0], [1]]] + B[[[2, 0], [2]]]
        """
        self.parent()._require_demazure([self], i)
        return super().demazure_operator_simple(i, ring)
