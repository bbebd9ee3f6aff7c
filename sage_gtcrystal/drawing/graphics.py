r"""
Scenes as Sage graphics
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.textpath import TextPath, text_to_path
from matplotlib.transforms import Affine2D
from sage.plot.arrow import arrow2d
from sage.plot.circle import circle
from sage.plot.graphics import Graphics
from sage.plot.polygon import polygon2d
from sage.plot.text import Text as TextPrimitive

from .scene import Arrow, Disc, Scene, Shape, Text, bounds

_FONT = FontProperties(family="DejaVu Sans", size=100)  # comes with Matplotlib
_LONGEST_SIDE = 80.0  # inches


@lru_cache(maxsize=4096)
def _outline(string: str) -> Any:
    """Return the outline of a string of size 1, centred on the middle of its digits."""
    width = text_to_path.get_text_width_height_descent(string, _FONT, ismath=False)[0]
    path = TextPath((-width / 2, -36.5), string, prop=_FONT, usetex=False)
    return path.transformed(Affine2D().scale(0.01))


class ScaledText(TextPrimitive):
    """Text sized in the units of the picture, so that no ``figsize`` makes it overlap."""

    def _render_on_subplot(self, subplot: Any) -> None:
        options = self.options()
        place = Affine2D().scale(options["fontsize"]).translate(self.x, self.y)
        path = _outline(self.string).transformed(place)
        subplot.add_artist(
            PathPatch(path, facecolor="black", linewidth=0, zorder=options["zorder"], snap=False)
        )


def _primitives(shape: Shape, scale: float) -> list[Any]:
    """Return Sage's primitives for one shape, with lines as thick as ``scale`` makes them."""
    if isinstance(shape, Text):
        options = {"fontsize": shape.size, "rgbcolor": (0, 0, 0), "zorder": 3}
        return [ScaledText(shape.string, shape.points[0], options)]
    if isinstance(shape, Arrow):
        style: dict[str, Any] = {"width": 0.9 * scale, "arrowsize": 1.9 * scale}
        return list(arrow2d(*shape.points, rgbcolor=shape.colour, zorder=2, **style))
    style = {"edgecolor": shape.outline, "thickness": 0.6 * scale, "fill": True, "zorder": 2}
    if isinstance(shape, Disc):
        return list(circle(shape.points[0], shape.radius, facecolor=shape.fill, **style))
    return list(polygon2d(shape.points, rgbcolor=shape.fill, **style))


def render(scene: Scene, options: dict[str, Any]) -> Any:
    """Return a scene as a Sage graphic, by default a little above its size on paper."""
    left, bottom, right, top = bounds(scene)
    width, height = right - left + 8, top - bottom + 8
    natural = max(width, height) / 72
    scale = min(2.0 if natural < 2.5 else 1.25, _LONGEST_SIDE / natural)
    picture = Graphics()
    for shape in scene:
        for primitive in _primitives(shape, scale):
            picture.add_primitive(primitive)
    picture.set_aspect_ratio(1)
    picture.axes(False)
    picture.set_axes_range(left - 4, right + 4, bottom - 4, top + 4)
    figsize = [scale * side / 72 + 0.3 for side in (width, height)]
    picture._set_extra_kwds({"axes": False, "axes_pad": 0, "figsize": figsize, **options})
    return picture
