r"""
Rank and unrank without enumeration

Take a row `\lambda` of length `m + 1` and the nodes `y_k = \lambda_k + m - k`,
counting `k` from 0. Entry `j` of the next row, shifted to
`x_j = \mu_j + m - 1 - j`, ranges over `y_{j+1} \leq x_j < y_j`, and by Weyl's
formula the patterns below `\mu` number a Vandermonde determinant in the `x_j`.
A determinant is linear in each line. So, with the earlier entries fixed, the
number of patterns with `x_j < t` is a polynomial `P_j(t)` of degree at most
`m`, and its values at the nodes determine it.

At first `P_j` is the total count at `y_0, \ldots, y_j` and zero at the other
nodes. Fixing an entry changes the later polynomials by one step of
fraction-free elimination. A row costs `O(m^3)` operations, and unranking adds a
bisection for each entry.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.ranking import rank, unrank
    sage: unrank((3, 1, 0), 15, 4)
    ((3, 1, 0), (3, 0), (2,))
    sage: rank(_, 15)
    4
"""

from __future__ import annotations

from collections.abc import Iterable
from math import lcm, prod
from operator import mul

from . import Row, Rows


class _NextRow:
    """
    The counts of the ways to go on below a row, as entries are fixed from the left.

    ``free`` lists the entries that have a choice, and ``count`` is the number
    of patterns that agree with the entries fixed so far.
    """

    def __init__(self, above: Row, count: int) -> None:
        self.length = m = len(above) - 1
        self.count = count
        self.free = [j for j in range(m) if above[j] > above[j + 1]]
        self._values = {j: [count] * (j + 1) for j in self.free}
        self._nodes = nodes = [value + m - k for k, value in enumerate(above)]
        needed = nodes[: max(self.free, default=-1) + 1]
        denominators = [prod(y - z for z in nodes if z != y) for y in needed]
        self._scale = lcm(*denominators)
        self._weights = [self._scale // d for d in denominators]

    def _basis(self, j: int, value: int) -> list[int]:
        """Evaluate the scaled Lagrange polynomials where entry ``j`` is ``value``."""
        t = value + self.length - 1 - j
        product = prod([t - y for y in self._nodes])
        return [
            self._scale if t == y else product // (t - y) * weight
            for y, weight in zip(self._nodes, self._weights)
        ]

    def _evaluate(self, j: int, basis: Iterable[int]) -> int:
        """Evaluate `P_j` from the values of the scaled Lagrange polynomials."""
        return sum(map(mul, self._values[j], basis)) // self._scale

    def search(self, j: int, low: int, high: int, target: int) -> int:
        """Return the largest value in ``low..high`` with at most ``target`` patterns under it."""
        # The long multiplications are done once, outside the bisection.
        terms = list(zip(map(mul, self._values[j], self._weights), self._nodes))
        bound = target * self._scale
        while low < high:
            middle = (low + high + 1) // 2
            t = middle + self.length - 1 - j  # strictly between two nodes
            product = prod([t - y for y in self._nodes])
            if sum([c * (product // (t - y)) for c, y in terms]) <= bound:
                low = middle
            else:
                high = middle - 1
        return low

    def fix(self, j: int, value: int) -> int:
        """Keep the patterns in which entry ``j`` is ``value``; count those in which it is less."""
        basis = self._basis(j, value)
        step = [b - a for a, b in zip(basis, self._basis(j, value + 1))]
        fewer, count = self._evaluate(j, basis), self._evaluate(j, step)
        pivot = self._values.pop(j)
        for k, values in self._values.items():
            factor = self._evaluate(k, step)
            values[: j + 1] = [
                (v * count - p * factor) // self.count for v, p in zip(values, pivot)
            ]
            values[j + 1 :] = [count] * (k - j)
        self.count = count
        return fewer


def rank(rows: Rows, total: int) -> int:
    """Return the position of a pattern among all ``total`` with its top row."""
    later, count = 0, total
    for above, row in zip(rows, rows[1:]):
        choices = _NextRow(above, count)
        for j in choices.free:
            later += choices.fix(j, row[j])
        count = choices.count
    return total - 1 - later


def unrank(top: Row, total: int, position: int) -> Rows:
    """Return the pattern at ``position`` among all ``total`` with this top row."""
    later, count = total - 1 - position, total
    rows = [top]
    while len(above := rows[-1]) > 1:
        row = list(above[:-1])
        if later == count - 1:
            rows.append(above[:-1])
            continue
        if later == 0:
            rows.append(above[1:])
            continue
        choices = _NextRow(above, count)
        for j in choices.free:
            row[j] = choices.search(j, above[j + 1], above[j], later)
            later -= choices.fix(j, row[j])
        count = choices.count
        rows.append(tuple(row))
    return tuple(rows)
