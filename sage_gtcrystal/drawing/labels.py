r"""
What stands at a vertex: a pattern, a tableau, a weight or a dot
"""

from __future__ import annotations

from math import sqrt
from typing import Any, NamedTuple

from sage.combinat.tableau import Tableaux
from sage.rings.integer import Integer

from ..checks.arguments import show
from ..checks.limits import allows, figure, require
from ..models.tableaux import require_partition
from ..patterns import Row, Rows
from ..patterns.type_a import operators, tableaux
from .scene import (
    BLACK,
    WHITE,
    Arrow,
    Disc,
    Point,
    Polygon,
    Scene,
    Text,
    bounds,
    centred,
    colour_of,
    extent,
    moved,
    rectangle,
    text_width,
)

_PAPER, _FRAME = (0.97, 0.97, 0.97), (0.7, 0.7, 0.7)
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LONGEST_NUMBER = 7
_NUMBERS_PER_VERTEX = 50


def _subscript(k: int) -> str:
    return str(k).translate(_SUBSCRIPTS)


def _signed(value: int) -> str:
    return str(Integer(value)).replace("-", "−")


class _Numbers:
    """Writes entries; a long one as its distance from the nearest entry of the top row."""

    def __init__(self, top: Row) -> None:
        self._top = top
        self._used: set[int] = set()

    def __call__(self, value: int) -> str:
        plain = _signed(value)
        if len(plain) <= _LONGEST_NUMBER:
            return plain
        j = min(range(len(self._top)), key=lambda k: abs(value - self._top[k]))
        offset = value - self._top[j]
        short = f"λ{_subscript(j + 1)}{'+' * (offset > 0)}{_signed(offset) if offset else ''}"
        if len(short) >= len(plain):
            return plain
        self._used.add(j)
        return short

    def legend(self) -> list[str]:
        """Return the lines that give the values of the names used so far."""
        return [f"λ{_subscript(j + 1)} = {_signed(self._top[j])}" for j in sorted(self._used)]


class Stamps(NamedTuple):
    """One scene for each vertex, centred on the origin, and lines to set below the picture."""

    scenes: list[Scene]
    legend: list[str]


def legend_below(scene: Scene, lines: list[str]) -> Scene:
    """Return a scene with lines of formulas centred under it."""
    left, bottom, right, _ = bounds(scene)
    middle = (left + right) / 2
    return scene + [Text(((middle, bottom - 18 - 14 * k),), line) for k, line in enumerate(lines)]


def _framed(scene: Scene, width: float, height: float) -> Scene:
    return [Polygon(rectangle((0, 0), width + 8, height + 6), _PAPER, _FRAME), *scene]


def _triangle(strings: list[list[str]], pitch: float, leading: float) -> list[list[Text]]:
    """Set the rows of a pattern around the origin."""
    top = (len(strings) - 1) / 2
    return [
        [
            Text((((j - (len(row) - 1) / 2) * pitch, (top - k) * leading),), string)
            for j, string in enumerate(row)
        ]
        for k, row in enumerate(strings)
    ]


def _widest(patterns: list[list[list[str]]]) -> float:
    return max(text_width(string) for rows in patterns for row in rows for string in row)


def _patterns(vertices: list[Rows], write: _Numbers) -> list[Scene]:
    patterns = [[list(map(write, row)) for row in rows] for rows in vertices]
    n, widest = len(vertices[0]), _widest(patterns)
    pitch = 1.15 * widest + 8
    return [
        _framed(
            [text for row in _triangle(strings, pitch, 11.5) for text in row],
            (n - 1) * pitch + widest,
            n * 11.5,
        )
        for strings in patterns
    ]


def _weights(vertices: list[Rows], write: _Numbers) -> list[Scene]:
    strings = [f"({', '.join(map(write, operators.weight(rows)))})" for rows in vertices]
    return [_framed([Text(((0, 0),), s)], text_width(s), 11) for s in strings]


def _tableau(rows: Rows) -> Scene:
    convention = str(Tableaux.options.convention).lower()
    side = max(13.0, text_width(str(len(rows))) + 4) * (1.15 if convention == "russian" else 1)

    def place(r: float, c: float) -> Point:
        if convention == "russian":
            return (c - r) * side / sqrt(2), (c + r) * side / sqrt(2)
        return c * side, (r if convention == "french" else -r) * side

    scene: Scene = []
    for r, line in enumerate(tableaux.to_tableau(rows)):
        for c, letter in enumerate(line):
            corners = tuple(place(*corner) for corner in rectangle((r, c), 1, 1))
            scene += [Polygon(corners, WHITE, BLACK), Text((place(r, c),), str(letter))]
    return centred(scene or [Text(((0, 0),), "∅")])


def _require_numbers(count: int, way_round: str) -> None:
    """Refuse labels with far more numbers than the largest picture of ordinary patterns."""
    vertices = -(-count // _NUMBERS_PER_VERTEX)
    if not allows("picture", vertices):
        claim = f"the labels would hold {figure(count)} numbers, which count as {{}} vertices"
        require("picture", vertices, claim, way_round)


def stamps(vertices: list[Rows], labels: Any) -> Stamps:
    """Return the labels of the given kind for some patterns of one crystal."""
    top = vertices[0][0]
    write = _Numbers(top)
    way_round = "choose other labels= or a smaller depth="
    if labels is None:
        scenes: list[Scene] = [[Disc(((0, 0),), 3.5, BLACK, BLACK)]] * len(vertices)
    elif labels == "patterns":
        _require_numbers(len(vertices) * sum(map(len, vertices[0])), way_round)
        scenes = _patterns(vertices, write)
    elif labels == "weights":
        scenes = _weights(vertices, write)
    elif labels == "tableaux":
        require_partition(top)
        _require_numbers(len(vertices) * sum(top), way_round)
        scenes = list(map(_tableau, vertices))
    else:
        choices = "'patterns', 'tableaux', 'weights' or None"
        raise ValueError(f"the labels must be {choices}, not {show(labels)}")
    return Stamps(scenes, write.legend())


def marked_pattern(rows: Rows, i: int | None) -> Scene:
    """Draw one pattern; box what `e_i` would raise and what `f_i` would lower."""
    _require_numbers(sum(map(len, rows)), "use pp()")
    write = _Numbers(rows[0])
    strings = [list(map(write, row)) for row in rows]
    widest = _widest([strings])
    texts = _triangle(strings, widest + 40, 22)
    scene: Scene = []
    if i is not None:
        colour = colour_of(i)
        for name, scan, direction in (("e", operators.scan_b, 1), ("f", operators.scan_a, -1)):
            length, position = scan(rows, i)
            if length:
                # The arrow points the way that the entry moves; e is on its left, f on its right.
                side = -direction * (widest / 2 + 8)
                mark: Scene = [
                    Polygon(rectangle((0, 0), widest + 7, 15), WHITE, colour),
                    Arrow(((side, -8 * direction), (side, 8 * direction)), colour),
                    Text(((side - 8 * direction, 0),), name + _subscript(i), 8),
                ]
                scene += moved(mark, *texts[-i][position].points[0])
    scene = centred(scene + [text for row in texts for text in row])
    width, height = extent(scene)
    return legend_below(_framed(scene, width + 8, height + 8), write.legend())
