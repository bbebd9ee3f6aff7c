r"""
Patterns as text and as LaTeX, and the working of an operator written out
"""

from __future__ import annotations

from sage.rings.integer import Integer

from .patterns import Rows, diamonds, operators


def digits(value: int) -> str:
    """Write an integer of any length; Python's own ``str`` has a limit."""
    return str(Integer(value))


def as_list(rows: Rows) -> str:
    """Write a pattern as a list of rows."""
    return "[" + ", ".join(f"[{', '.join(map(digits, row))}]" for row in rows) + "]"


def triangle(rows: Rows) -> list[str]:
    """Return the lines of a pattern drawn as a triangle."""
    width = max(3, *(len(digits(value)) for value in rows[0]))
    gap = " " * width
    return [
        gap * k + gap.join(digits(value).rjust(width) for value in row)
        for k, row in enumerate(rows)
    ]


def latex_triangle(rows: Rows) -> str:
    """Return an ``array`` that both LaTeX and MathJax can set."""
    lines = ["& " * k + " & & ".join(map(digits, row)) + " &" * k for k, row in enumerate(rows)]
    body = " \\\\\n".join(lines)
    return f"\\begin{{array}}{{{'c' * (2 * len(rows) - 1)}}}\n{body}\n\\end{{array}}"


def _table(columns: dict[str, list[int]]) -> list[str]:
    """Set named lists of numbers under one another."""
    width = max(len(digits(value)) for values in columns.values() for value in values)
    return [
        f"  {name:<3}" + "".join(digits(value).rjust(width + 2) for value in values)
        for name, values in columns.items()
    ]


def _half_of_working(rows: Rows, i: int, lowering: bool) -> list[str]:
    r"""Work out `\varphi_i` and `f_i`, or `\varepsilon_i` and `e_i`."""
    if lowering:
        small, length, tie, name, verb, step = "a", "phi", "last", "f", "lowers", -1
        diamond, sums, scan = diamonds.diamond_a, diamonds.sums_a(rows, i), operators.scan_a
    else:
        small, length, tie, name, verb, step = "b", "epsilon", "first", "e", "raises", 1
        diamond, sums, scan = diamonds.diamond_b, diamonds.sums_b(rows, i), operators.scan_b
    positions = list(range(1, i + 1))
    sums = sums[1:-1]
    lines = _table(
        {
            "j": positions,
            f"{small}_j": [diamond(rows, i, j) for j in positions],
            f"{small.upper()}_j": sums,
        }
    )
    best, position = scan(rows, i)
    maximum = f"  {length}_{i} = max({', '.join(map(digits, sums))}) = {digits(best)}"
    if not best:
        return [*lines, maximum, f"  {name}_{i} is undefined"]
    old = rows[-i][position]
    change = f"from {digits(old)} to {digits(old + step)}"
    return [
        *lines,
        f"{maximum}, {tie} attained at j = {position + 1}",
        f"  {name}_{i} {verb} entry ({i}, {position + 1}) {change}",
    ]


def working(rows: Rows, i: int) -> list[str]:
    """Return the lines that derive the crystal data of colour ``i``."""
    return [
        f"Colour {i} of the pattern",
        *triangle(rows),
        "Lowering: A_j = a_j + ... + a_i",
        *_half_of_working(rows, i, lowering=True),
        "Raising: B_j = b_1 + ... + b_j",
        *_half_of_working(rows, i, lowering=False),
    ]
