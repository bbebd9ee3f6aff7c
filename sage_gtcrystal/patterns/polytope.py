r"""
The Gelfand-Tsetlin polytope, in the coordinates of the concatenated rows

A constraint is a list ``[c, a_1, a_2, ...]`` that stands for the affine form
`c + \sum a_k x_k`.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.polytope import equations, inequalities
    sage: inequalities((3, 1)), equations((3, 1), None)
    ([[0, 1, 0, -1], [0, 0, -1, 1]], [[-3, 1, 0, 0], [-1, 0, 1, 0]])
"""

from __future__ import annotations

from collections import Counter
from itertools import accumulate, product
from math import prod

from . import Row


def row_start(n: int, i: int) -> int:
    """Return where row ``i`` begins among the concatenated rows; row 0 is the end."""
    return (n * (n + 1) - i * (i + 1)) // 2


def _constraint(n: int, constant: int, coefficients: dict[int, int]) -> list[int]:
    """Spell out an affine form given by its nonzero coefficients."""
    return [constant, *(coefficients.get(k, 0) for k in range(row_start(n, 0)))]


def _forced(top: Row) -> dict[int, int]:
    """Return the entries that are the same in every pattern, by position."""
    n = len(top)
    return {
        row_start(n, i) + j: top[j]
        for i in range(n, 0, -1)
        for j in range(i)
        if top[j] == top[j + n - i]
    }


def inequalities(top: Row) -> list[list[int]]:
    """Return the interleaving conditions that involve a free entry, as nonnegative forms."""
    n, forced = len(top), _forced(top)
    pairs = []
    for i in range(n - 1, 0, -1):
        for j in range(i):
            here, left = row_start(n, i) + j, row_start(n, i + 1) + j
            pairs += [(left, here), (here, left + 1)]
    return [_constraint(n, 0, {a: 1, b: -1}) for a, b in pairs if not {a, b} <= forced.keys()]


def equations(top: Row, weight: Row | None) -> list[list[int]]:
    """Return the forms whose vanishing fixes the forced entries and, if given, the weight."""
    n = len(top)
    result = [_constraint(n, -value, {k: 1}) for k, value in _forced(top).items()]
    for i, total in enumerate(accumulate(weight or ()), start=1):
        row = range(row_start(n, i), row_start(n, i - 1))
        result.append(_constraint(n, -total, dict.fromkeys(row, 1)))
    return result


def count_vertices(top: Row, cap: int) -> int:
    """
    Return the number of vertices, or a lower bound for it that exceeds ``cap``.

    The vertices are the patterns in which each entry repeats one just above it.
    """
    ways = Counter({top: 1})
    total = 1
    for _ in range(len(top) - 1):
        options = {row: [set(pair) for pair in zip(row, row[1:])] for row in ways}
        total = sum(count * prod(map(len, options[row])) for row, count in ways.items())
        if total > cap:
            break
        below: Counter[Row] = Counter()
        for row, count in ways.items():
            for choice in product(*options[row]):
                below[choice] += count
        ways = below
    return total
