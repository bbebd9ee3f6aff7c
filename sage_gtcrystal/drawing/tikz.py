r"""
Scenes as TikZ code that loads no library
"""

from __future__ import annotations

import re

from .scene import Arrow, Colour, Disc, Point, Scene, Shape, Text, centred, extent, text_width
from .tex_escapes import MATHEMATICS, tex

_LARGEST = 7000.0  # points; TeX's dimensions end at 16,383 and PDF pages at 14,400
_PLAIN_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_SYMBOLS = str.maketrans(MATHEMATICS)


def _formula(string: str) -> str:
    """Translate a formula of a scene, which holds numbers and never a user's text."""
    string = re.sub("[₀-₉]+", lambda match: f"_{{{match[0].translate(_PLAIN_DIGITS)}}}", string)
    return f"${string.translate(_SYMBOLS)}$"


def _literal(string: str) -> str:
    """Translate any text, in a box of the width that the scene has kept for it."""
    body = "".join(map(tex, string))
    return rf"\makebox[{text_width(string, literal=True):.1f}pt]{{\ttfamily {body}}}"


def to_tikz(scene: Scene, scale: float = 1.0) -> str:
    """Return a ``tikzpicture`` of a scene, shrunk further only if TeX could not hold it."""
    scale = min(scale, _LARGEST / max(extent(scene)))
    colours: dict[Colour, str] = {}

    def colour(rgb: Colour) -> str:
        return colours.setdefault(rgb, f"gtcolour{len(colours)}")

    def at(point: Point) -> str:
        return f"({point[0] * scale:.2f},{point[1] * scale:.2f})"

    def command(shape: Shape) -> str:
        if isinstance(shape, Text):
            body = _literal(shape.string) if shape.literal else _formula(shape.string)
            size = scale * shape.size / 10
            style = "" if size == 1 else f"[scale={size:.4f}]"
            return f"\\node{style} at {at(shape.points[0])} {{{body}}};"
        if isinstance(shape, Arrow):
            style = f"->,{colour(shape.colour)},line width={0.7 * scale * shape.weight:.3f}pt"
            start, *rest = map(at, shape.points)
            curves = zip(rest[::3], rest[1::3], rest[2::3])
            path = " ".join(f".. controls {a} and {b} .. {c}" for a, b, c in curves)
            return f"\\draw[{style}] {start} {path or '-- ' + rest[0]};"
        style = f"fill={colour(shape.fill)},draw={colour(shape.outline)}"
        if isinstance(shape, Disc):
            return f"\\path[{style}] {at(shape.points[0])} circle ({shape.radius * scale:.2f});"
        return f"\\path[{style}] {' -- '.join(map(at, shape.points))} -- cycle;"

    commands = list(map(command, centred(scene)))
    return "\n".join(
        [
            f"\\begin{{tikzpicture}}[x=1pt,y=1pt,>=stealth,line width={0.4 * scale:.3f}pt,",
            r"  inner sep=0pt,text height=6.5pt,text depth=0pt,font=\fontsize{10}{12}\selectfont]",
            *(
                f"\\definecolor{{{name}}}{{rgb}}{{{r},{g},{b}}}"
                for (r, g, b), name in colours.items()
            ),
            *commands,
            r"\end{tikzpicture}",
        ]
    )
