r"""
Pictures of a crystal of patterns
"""

from __future__ import annotations

from typing import Any

from ..drawing import composition
from ..drawing.figures import require_numbers
from ..drawing.methods import LayeredPictures
from .base import CrystalBase


class PictureMethods(LayeredPictures, CrystalBase):
    """The pictures that any crystal can have, and the one beside the tableaux."""

    _tableaux_title: str

    def plot_comparison(
        self, index_set: Any = None, subset: Any = None, depth: Any = None, **options: Any
    ) -> Any:
        r"""
        Draw this crystal and Sage's crystal of tableaux side by side.

        Each tableau is drawn in the same place as its pattern. The arrows on each side come
        from that crystal's own operators, so the halves agree only if the formulas are
        right.

        INPUT:

        - ``index_set``, ``subset``, ``depth``, ``options`` -- as for
          :func:`~sage_gtcrystal.plot_crystal`

        EXAMPLES:

        The figure of the paper::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).plot_comparison()
            Graphics object consisting of ... graphics primitives
        """
        style = composition.plot_style(options)
        left = composition.whole(self, "patterns", index_set, subset, depth)
        left = left._replace(title="Gelfand-Tsetlin patterns")
        require_numbers(len(left.vertices) * sum(self._shape()), "give a smaller depth=")
        psi = self.tableaux_isomorphism()
        images = list(map(psi, left.vertices))
        right = left._replace(crystal=psi.codomain(), vertices=images, title=self._tableaux_title)
        scene = composition.side_by_side(composition.alike([left, right], style))
        return composition.to_graphics(scene, options)
