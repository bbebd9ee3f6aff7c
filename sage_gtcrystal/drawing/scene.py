r"""
The shapes that pictures are made of, in typographic points with `y` upwards
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, Union

Point = tuple[float, float]
Colour = tuple[float, float, float]

BLACK: Colour = (0.0, 0.0, 0.0)
WHITE: Colour = (1.0, 1.0, 1.0)
FONT_SIZE = 10.0

# Sage's blue, red, green, cyan, magenta and yellow, the light ones darkened to show on paper.
_COLOURS = [(0, 0, 1), (1, 0, 0), (0, 0.5, 0), (0, 0.6, 0.65), (0.8, 0, 0.8), (0.7, 0.6, 0)]


def colour_of(i: int) -> Colour:
    """Return the colour of the arrows labelled ``i``; as in Sage, black after the sixth."""
    return _COLOURS[i - 1] if i <= len(_COLOURS) else BLACK


def text_width(string: str, size: float = FONT_SIZE) -> float:
    """Bound the width of a string from above, in the fonts of Matplotlib and of TeX."""
    widths = {"−": 1.1, "+": 1.1, "=": 1.3, " ": 0.33, ",": 0.33, "(": 0.4, ")": 0.4}
    return size * sum(widths.get(c, 0.42 if "₀" <= c <= "₉" else 0.64) for c in string)


class Text(NamedTuple):
    """A line of text centred on a point; a formula unless it is ``prose``."""

    points: tuple[Point]
    string: str
    size: float = FONT_SIZE
    prose: bool = False


class Polygon(NamedTuple):
    """A filled polygon with an outline."""

    points: tuple[Point, ...]
    fill: Colour
    outline: Colour


class Disc(NamedTuple):
    """A filled circle with an outline."""

    points: tuple[Point]
    radius: float
    fill: Colour
    outline: Colour


class Arrow(NamedTuple):
    """A straight arrow from the first point to the second."""

    points: tuple[Point, Point]
    colour: Colour


Shape = Union[Text, Polygon, Disc, Arrow]
Scene = list[Shape]  # later shapes cover earlier ones


def rectangle(centre: Point, width: float, height: float) -> tuple[Point, ...]:
    """Return the corners of an upright rectangle."""
    x, y = centre
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return tuple((x + a * width / 2, y + b * height / 2) for a, b in signs)


def moved(scene: Iterable[Shape], dx: float, dy: float) -> Scene:
    """Return a scene translated."""
    return [
        shape._replace(points=tuple((x + dx, y + dy) for x, y in shape.points))  # type: ignore[arg-type]
        for shape in scene
    ]


def bounds(scene: Iterable[Shape]) -> tuple[float, float, float, float]:
    """Return the left, bottom, right and top of all that a scene covers."""
    points: list[Point] = []
    for shape in scene:
        if isinstance(shape, Text):
            points += rectangle(shape.points[0], text_width(shape.string, shape.size), shape.size)
        elif isinstance(shape, Disc):
            points += rectangle(shape.points[0], 2 * shape.radius, 2 * shape.radius)
        else:
            points += shape.points
    xs, ys = zip(*points)
    return min(xs), min(ys), max(xs), max(ys)


def extent(scene: Iterable[Shape]) -> tuple[float, float]:
    """Return the width and the height of a scene."""
    left, bottom, right, top = bounds(scene)
    return right - left, top - bottom


def centred(scene: Scene) -> Scene:
    """Return a scene with its middle at the origin."""
    left, bottom, right, top = bounds(scene)
    return moved(scene, -(left + right) / 2, -(bottom + top) / 2)
