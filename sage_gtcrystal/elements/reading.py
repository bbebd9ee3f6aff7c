r"""
Looking at a pattern of any type: one entry, or a picture
"""

from __future__ import annotations

from typing import Any

from sage.rings.integer import Integer

from .. import drawing
from ..checks import arguments
from ..checks.entries import exact
from .base import PatternBase


class ReadingMethods(PatternBase):
    """Methods that show what a pattern holds."""

    def entry(self, i: Any, j: Any) -> Any:
        r"""
        Return `\lambda^{(i)}_j`, entry `j` of the row of length `i`.

        As in the paper, it is zero unless `1 \leq j \leq i \leq n`.

        EXAMPLES::

            sage: b = CrystalOfGelfandTsetlinPatterns(3, [3, 1])([[3, 1, 0], [3, 1], [2]])
            sage: b.entry(1, 1), b.entry(2, 2), b.entry(1, 2)
            (2, 1, 0)
        """
        row, position = arguments.integer(i, "the row i"), arguments.integer(j, "the position j")
        family = self._family
        for r, entries in enumerate(self._rows):
            if family.row_name(r) == row and 1 <= position <= len(entries):
                return exact(entries[position - 1], family)
        return Integer(0)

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
        colour = None if i is None else arguments.colour(i, self._family)
        return drawing.to_graphics(drawing.marked_pattern(self._rows, colour), options)
