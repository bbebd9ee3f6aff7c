r"""
The shapes that pictures are made of, in typographic points with `y` upwards
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterable
from typing import NamedTuple, Union

from .tex_escapes import has_tex

Point = tuple[float, float]
Colour = tuple[float, float, float]

BLACK: Colour = (0.0, 0.0, 0.0)
WHITE: Colour = (1.0, 1.0, 1.0)
FONT_SIZE = 10.0

# Sage's blue, red, green, cyan, magenta and yellow, the light ones darkened to show on paper.
_COLOURS = [(0, 0, 1), (1, 0, 0), (0, 0.5, 0), (0, 0.6, 0.65), (0.8, 0, 0.8), (0.7, 0.6, 0)]


def colour_of(i: object) -> Colour:
    """Return the colour of the arrows labelled ``i``; as in Sage, black for 0 and after 6."""
    return next((rgb for k, rgb in enumerate(_COLOURS, start=1) if i in (k, -k)), BLACK)


def text_width(string: str, size: float = FONT_SIZE, literal: bool = False) -> float:
    """Bound the width of a string from above, in the fonts of Matplotlib and of TeX."""
    if literal:
        return size * sum(0.61 if c.isascii() else 1.0 if has_tex(c) else 1.7 for c in string)
    widths = {"−": 1.1, "+": 1.1, "=": 1.3, "⊗": 0.9, " ": 0.33, ",": 0.33, "(": 0.4, ")": 0.4}
    return size * sum(widths.get(c, 0.42 if "₀" <= c <= "₉" else 0.64) for c in string)


class Text(NamedTuple):
    """A line centred on a point: a formula of ours, or ``literal`` text in a typewriter font."""

    points: tuple[Point]
    string: str
    size: float = FONT_SIZE
    literal: bool = False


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
    """A straight arrow between two points, or a chain of cubic Bézier curves with a head."""

    points: tuple[Point, ...]
    colour: Colour
    weight: float = 1.0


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
            width = text_width(shape.string, shape.size, shape.literal)
            points += rectangle(shape.points[0], width, shape.size)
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


def in_a_row(scenes: Iterable[Scene], space: float) -> Scene:
    """Return scenes next to one another, each at its own height."""
    whole: Scene = []
    edge = 0.0
    for scene in scenes:
        left, _, right, _ = bounds(scene)
        whole += moved(scene, edge - left, 0)
        edge += right - left + space
    return whole


def paragraph(text: str, columns: int, size: float = FONT_SIZE) -> Scene:
    """Return any text as it is, broken at spaces and set flush left around the origin."""
    lines = text.expandtabs(4).strip("\n").splitlines() or [""]
    if len(lines) == 1:
        lines = textwrap.wrap(lines[0], columns, break_long_words=False, break_on_hyphens=False)
    lines = ["".join(c if c.isprintable() else ascii(c)[1:-1] for c in line) for line in lines]
    return centred(
        [
            Text(((text_width(line, size, True) / 2, -1.25 * size * k),), line, size, True)
            for k, line in enumerate(lines or [""])
        ]
    )


def captioned(scene: Scene, caption: Scene, above: float | None = None) -> Scene:
    """Return a scene with another one, if that has any shape, below it or ``above`` a height."""
    if not caption:
        return scene
    left, bottom, right, _ = bounds(scene)
    distance = 13 + extent(caption)[1] / 2
    y = bottom - distance if above is None else above + distance
    return scene + moved(centred(caption), (left + right) / 2, y)
