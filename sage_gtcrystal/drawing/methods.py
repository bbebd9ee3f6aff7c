r"""
Pictures of the crystal: which vertices and arrows go into them
"""

from __future__ import annotations

import html
from collections.abc import Iterable
from typing import Any

from sage.misc.latex import latex

from .. import drawing
from ..checks import arguments
from ..checks.limits import require
from .base import CrystalBase

_WAY_ROUND = "draw its top with depth= or a part with subset="


def _arrows(vertices: list[Any], colours: list[int]) -> list[tuple[int, int, int]]:
    """Return the arrows among ``vertices`` by position, from their own operators."""
    number = {x: k for k, x in enumerate(vertices)}
    return [
        (k, number[y], i) for x, k in number.items() for i in colours if (y := x.f(i)) in number
    ]


def _depth(b: Any) -> int:
    """Return how many arrows below the highest weight a pattern lies."""
    top = b._rows[0]
    return sum(sum(top[: len(row)]) - sum(row) for row in b._rows)


class PictureMethods(CrystalBase):
    """Methods that draw the crystal graph in layers."""

    def _vertices(self, subset: Any, depth: Any) -> list[Any]:
        """Return the patterns to draw in the order of iteration, if they are few enough."""
        depth = arguments.bound(depth, "the depth")
        chosen: Iterable[Any]
        if subset is not None and subset is not self:
            chosen = self._chosen(subset)
        elif depth is None:
            require("picture", self._size, "the picture would have {} vertices", _WAY_ROUND)
            chosen = self
        else:
            chosen = self._top_down(depth)
        vertices = set()
        for b in chosen:
            if depth is None or _depth(b) <= depth:
                vertices.add(b)
                claim = "the picture would have at least {} vertices"
                require("picture", len(vertices), claim, "give a smaller depth= or subset=")
        if not vertices:
            raise ValueError("the subset leaves no vertex to draw")
        return sorted(vertices, reverse=True)

    def _top_down(self, depth: int) -> Iterable[Any]:
        """Yield the patterns layer by layer, down to a depth."""
        layer = {self.first()}
        while layer and depth >= 0:
            yield from layer
            layer = {b.f(i) for b in layer for i in self.index_set()} - {None}
            depth -= 1

    def _scene(
        self, labels: Any = "patterns", index_set: Any = None, subset: Any = None, depth: Any = None
    ) -> drawing.Scene:
        colours = arguments.colours(index_set, self._family)
        vertices = self._vertices(subset, depth)
        stamps = drawing.stamps([b._rows for b in vertices], labels)
        panel = drawing.Panel(stamps, _arrows(vertices, colours))
        return drawing.crystal_graphs([panel], list(map(_depth, vertices)))

    def plot(
        self,
        labels: Any = "patterns",
        index_set: Any = None,
        subset: Any = None,
        depth: Any = None,
        **options: Any,
    ) -> Any:
        r"""
        Draw the crystal graph, with the highest weight on top and one layer per depth.

        INPUT:

        - ``labels`` -- ``'patterns'`` (default), ``'tableaux'``, ``'weights'``
          or ``None``; tableaux follow ``Tableaux.options.convention``
        - ``index_set`` -- (optional) draw only the arrows of these colours
        - ``subset`` -- (optional) draw only these elements
        - ``depth`` -- (optional) draw only the elements within this many
          arrows of the highest weight
        - ``options`` -- options of :meth:`sage.plot.graphics.Graphics.show`

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [3, 1])
            sage: B.plot(labels='tableaux').save(tmp_filename(ext='.svg'))

        Of a huge crystal, draw the top::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [200, 100])
            sage: B.plot()
            Traceback (most recent call last):
            ...
            ValueError: the picture would have 1,030,301 vertices, more than the limit
            of 500; draw its top with depth= or a part with subset=, or raise
            sage_gtcrystal.limits.picture to allow it
            sage: B.plot(depth=3)
            Graphics object consisting of ... graphics primitives
        """
        return drawing.to_graphics(self._scene(labels, index_set, subset, depth), options)

    def plot_comparison(
        self, index_set: Any = None, subset: Any = None, depth: Any = None, **options: Any
    ) -> Any:
        r"""
        Draw this crystal and Sage's crystal of tableaux side by side.

        A tableau stands where its pattern stands. The arrows on each side come
        from that crystal's own operators, so the halves agree because the
        theorem holds. The arguments are those of :meth:`plot`.

        EXAMPLES:

        The figure of the paper::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).plot_comparison()
            Graphics object consisting of ... graphics primitives
        """
        colours = arguments.colours(index_set, self._family)
        vertices = self._vertices(subset, depth)
        rows = [b._rows for b in vertices]
        patterns, tableaux = drawing.stamps(rows, "patterns"), drawing.stamps(rows, "tableaux")
        images = list(map(self.tableaux_isomorphism(), vertices))
        panels = [
            drawing.Panel(patterns, _arrows(vertices, colours), "Gelfand-Tsetlin patterns"),
            drawing.Panel(tableaux, _arrows(images, colours), "Semistandard tableaux"),
        ]
        scene = drawing.crystal_graphs(panels, list(map(_depth, vertices)))
        return drawing.to_graphics(scene, options)

    def latex(
        self, labels: Any = "patterns", index_set: Any = None, subset: Any = None, depth: Any = None
    ) -> str:
        r"""
        Return the picture of :meth:`plot` as TikZ code that needs no other package.

        ``latex(B)`` and ``view(B)`` use this with the default arguments.

        EXAMPLES::

            sage: print(CrystalOfGelfandTsetlinPatterns(3, [200, 100]).latex(depth=1))
            \begin{tikzpicture}...
            \end{tikzpicture}
        """
        return drawing.to_tikz(self._scene(labels, index_set, subset, depth))

    def _latex_(self, **options: Any) -> str:
        code = self.latex(**options)
        latex.add_package_to_preamble_if_available("tikz")  # for view(), as Sage's graphs do
        return code

    def _rich_repr_(self, display_manager: Any, **options: Any) -> Any:
        # A notebook cannot typeset TikZ, so under "%display latex" give the name.
        if display_manager.preferences.text != "latex":
            return None
        types = display_manager.types
        if types.OutputHtml in display_manager.supported_output():
            return types.OutputHtml(html.escape(repr(self)))
        return None
