r"""
The entries of a pattern and the working behind its operators
"""

from __future__ import annotations

from typing import Any

from sage.rings.integer import Integer
from sage.typeset.ascii_art import AsciiArt

from .. import drawing, typesetting
from ..checks import arguments
from ..patterns import diamonds
from .base import PatternBase


class DiamondMethods(PatternBase):
    """Methods in the paper's indexing: row `i` has `i` entries, counted from 1."""

    def entry(self, i: Any, j: Any) -> Integer:
        r"""
        Return `\lambda^{(i)}_j`, entry `j` of the row of length `i`.

        As in the paper, it is zero unless `1 \leq j \leq i \leq n`.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.entry(1, 1), b.entry(2, 2), b.entry(1, 2)
            (2, 1, 0)
        """
        row, position = arguments.integer(i, "the row i"), arguments.integer(j, "the position j")
        return Integer(diamonds.entry(self._rows, row, position))

    def diamond_a(self, i: Any, j: Any) -> Integer:
        r"""
        Return the diamond number `a^{(i)}_j`, for a colour `i` and `j \geq 0`.

        It is `\lambda^{(i)}_j - \lambda^{(i-1)}_j + \lambda^{(i)}_{j+1} -
        \lambda^{(i+1)}_{j+1}`, and zero for `j > i`.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: [b.diamond_a(2, j) for j in range(4)]
            [0, 1, 1, 0]
        """
        i, j = arguments.colour(i, len(self)), arguments.at_least(0, j, "the position j")
        return Integer(diamonds.diamond_a(self._rows, i, j))

    def diamond_b(self, i: Any, j: Any) -> Integer:
        r"""
        Return the diamond number `b^{(i)}_j = -a^{(i)}_{j-1}`, for a colour `i` and `j \geq 1`.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.diamond_b(1, 1), b.diamond_b(1, 2)
            (1, -1)
        """
        i, j = arguments.colour(i, len(self)), arguments.at_least(1, j, "the position j")
        return Integer(diamonds.diamond_b(self._rows, i, j))

    def _sum_indices(self, i: Any, j: Any) -> tuple[int, int]:
        colour = arguments.colour(i, len(self))
        return colour, arguments.between(0, colour + 1, j, "the position j")

    def diamond_sum_a(self, i: Any, j: Any) -> Integer:
        r"""
        Return `A^{(i)}_j = a^{(i)}_j + \cdots + a^{(i)}_i`, for `0 \leq j \leq i + 1`.

        EXAMPLES:

        The largest with `1 \leq j \leq i` is `\varphi_i`::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.diamond_sum_a(2, 1), b.diamond_sum_a(2, 2), b.phi(2)
            (2, 1, 2)
        """
        i, j = self._sum_indices(i, j)
        return Integer(diamonds.sums_a(self._rows, i)[j])

    def diamond_sum_b(self, i: Any, j: Any) -> Integer:
        r"""
        Return `B^{(i)}_j = b^{(i)}_1 + \cdots + b^{(i)}_j`, for `0 \leq j \leq i + 1`.

        EXAMPLES:

        The largest with `1 \leq j \leq i` is `\varepsilon_i`::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [2, 0], [0]])
            sage: b.diamond_sum_b(2, 1), b.diamond_sum_b(2, 2), b.epsilon(2)
            (1, 0, 1)
        """
        i, j = self._sum_indices(i, j)
        return Integer(diamonds.sums_b(self._rows, i)[j])

    def explain(self, i: Any) -> Any:
        r"""
        Return, as ASCII art, the working that gives the crystal data of colour `i`.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.explain(2)
            Colour 2 of the pattern
              3     1     0
                 3     1
                    2
            Lowering: A_j = a_j + ... + a_i
              j    1  2
              a_j  1  1
              A_j  2  1
              phi_2 = max(2, 1) = 2, last attained at j = 1
              f_2 lowers entry (2, 1) from 3 to 2
            Raising: B_j = b_1 + ... + b_j
              j     1   2
              b_j   0  -1
              B_j   0  -1
              epsilon_2 = max(0, -1) = 0
              e_2 is undefined
        """
        return AsciiArt(typesetting.working(self._rows, arguments.colour(i, len(self))))

    def plot(self, i: Any = None, **options: Any) -> Any:
        r"""
        Draw the pattern, marking the entries that `e_i` and `f_i` would move.

        INPUT:

        - ``i`` -- (optional) a colour; without one nothing is marked
        - ``options`` -- options of :meth:`sage.plot.graphics.Graphics.show`

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [4, 2])([[4, 2, 0], [3, 1], [2]])
            sage: b.plot(2)
            Graphics object consisting of ... graphics primitives
        """
        colour = None if i is None else arguments.colour(i, len(self))
        return drawing.to_graphics(drawing.marked_pattern(self._rows, colour), options)
