r"""
The arguments by which Sage's crystal of tableaux names an element
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..checks.arguments import integer, sequence, show
from ..checks.limits import limit


def _letters(value: Any, what: str) -> list[int]:
    """Return a list of integers, or of elements of a crystal of letters, as integers."""
    items = sequence(value, what, min(limit("memory"), 10**11) // 100)
    return [
        integer(getattr(x, "value", x), f"letter {k} of {what}")
        for k, x in enumerate(items, start=1)
    ]


def lines_of(value: Any, kind: str = "row") -> list[list[int]]:
    """Return the rows or the columns of a tableau as lists of integers."""
    lines = enumerate(sequence(value, f"the {kind}s of a tableau", 10**7), start=1)
    return [_letters(line, f"{kind} {k} of the tableau") for k, line in lines]


def tableau(shape: Sequence[int], args: Sequence[Any], options: dict[str, Any]) -> list[list[int]]:
    """Return the rows of a tableau from its letters, or from one of Sage's three keywords."""
    if options and len(args) == 1 and type(args[0]) is int and args[0] == 0:
        args = ()  # what a parent that wraps ours passes on for no argument
    if len(options) + bool(args) > 1 or not options.keys() <= {"rows", "columns", "list"}:
        given = ", ".join([*map(show, args), *(f"{name}=..." for name in options)])
        raise TypeError(f"give a pattern, letters, or one of rows=, columns=, list=; not {given}")
    if "rows" in options:
        return lines_of(options["rows"], "row")
    if "columns" in options:
        word = [x for column in lines_of(options["columns"], "column") for x in column]
    else:
        word = _letters(options.get("list", args), "the tableau")
    if len(word) != sum(shape):
        raise ValueError(
            f"a tableau of this crystal has {show(sum(shape))} letters, not {len(word)}"
        )
    # The word runs through the columns from the left, each from the bottom.
    rows: list[list[int]] = [[] for length in shape if length]
    letters = iter(word)
    for column in range(max(shape)):
        for row in reversed([row for row, length in zip(rows, shape) if length > column]):
            row.append(next(letters))
    return rows
