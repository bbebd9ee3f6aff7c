r"""
Looking at a pattern of any type: one entry, or a picture
"""

from __future__ import annotations

from typing import Any

from sage.rings.integer import Integer

from ..checks import arguments
from ..checks.entries import exact
from ..drawing import composition, figures
from .base import PatternBase


class InspectionMethods(PatternBase):
    """Methods that show what a pattern holds."""

    def entry(self, i: Any, j: Any) -> Any:
        r"""
        Return entry `j` of row `i`, or zero if there is no such entry.

        INPUT:

        - ``i`` -- integer; in type A the length of the row, as in the paper, and in the
          other types its number, counted from 0 at the top
        - ``j`` -- integer; the place in the row, counted from 1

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
        marks = []
        if i is not None:
            i = arguments.colour(i, self._family)
            for name, image in (("e", self.e(i)), ("f", self.f(i))):
                for r, j, old, new in self._changes(image):
                    marks.append(figures.Mark(name, i, r, j, 1 if new > old else -1))
        if others := composition.plot_options(options)[0]:
            raise TypeError(f"the picture of one pattern has no option {', '.join(others)}")
        return composition.to_graphics(figures.marked(list(self), marks), options)

    def _changes(self, image: Any) -> list[tuple[int, int, Any, Any]]:
        """Return the row, the index and both values of each entry that differs in ``image``."""
        return [
            (r, j, old, new)
            for r, rows in enumerate(zip(self, () if image is None else image))
            for j, (old, new) in enumerate(zip(*rows))
            if old != new
        ]

    # What the drawing of any crystal asks of its elements

    def _staggered_rows(self) -> list[list[Any]]:
        return list(self)

    def _as_tableau(self) -> Any:
        return self.to_tableau()

    def _depth(self) -> int:
        return sum(self._family.string_datum(self._rows))
