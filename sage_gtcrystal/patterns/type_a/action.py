r"""
The action of `gl_n` and its quantum group on the basis that patterns label

With `l_{k,j}` for entry `j` of the row of length `k`, less `j`, each coefficient is
a quotient of products of differences of the `l`. The caller turns those into
numbers or `q`-numbers. The manual has the formulas.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.type_a.action import factors, movable
    sage: rows = ((2, 1, 0), (2, 1), (1,))
    sage: [factors(rows, 2, j, -1) for j in movable(rows, 2, -1)]
    [([1], [2]), ([-1], [-2])]
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import combinations
from typing import Any

import numpy as np

from .. import Array, Row, Rows, arrays, dimensions, enumeration, integer_type
from ..budget import Spend
from ..family import Family

Columns = list[dict[int, Any]]  # a sparse matrix
Quotient = Callable[[list[int], list[int]], Any]


def movable(rows: Rows, k: int, step: int) -> list[int]:
    """Return the indices in the row of length ``k`` of the entries that can change by ``step``."""
    above, row, below = rows[-k - 1], rows[-k], rows[1 - k] if k > 1 else ()
    if step > 0:
        return [j for j, x in enumerate(row) if x < above[j] and (not j or x < below[j - 1])]
    return [j for j, x in enumerate(row) if x > above[j + 1] and (j == k - 1 or x > below[j])]


def factors(rows: Any, k: int, j: int, step: int) -> tuple[list[Any], list[Any]]:
    """Return the numerator and the denominator for raising or lowering one entry."""
    row, own = rows[-k], rows[-k][j] - j
    neighbour = rows[-k - step] if k + step else ()
    numerator = [own + t - x for t, x in enumerate(neighbour)]
    if step > 0:
        numerator[-1] = -numerator[-1]
    return numerator, [own + t - x for t, x in enumerate(row) if t != j]


def denominator_divisible_by(top: Row, order: int) -> int | None:
    """Return a multiple of ``order`` that is a factor of some denominator, if there is one."""
    n = len(top)
    for k in range(n - 1, 1, -1) if order <= top[0] - top[-1] + n else ():
        for j, t in combinations(range(k), 2):  # entry j ranges from top[j + n - k] to top[j]
            least = max(top[j + n - k] - top[t], 0) + t - j
            most = top[j] - top[t + n - k] + t - j
            if least < most and least <= most - most % order:
                return most - most % order
    return None


def most_entries(top: Row, k: int) -> int:
    """Bound the entries in a column of `E_k` or `F_k`."""
    return sum(top[j] > top[j + len(top) - k] for j in range(k))


# One fixed move keeps the order of iteration. So the first pattern in which an entry
# can fall goes to the first in which it can rise, and so on: no pattern is ranked.


def exact(family: Family, top: Row, k: int, step: int, quotient: Quotient) -> Columns:
    """Return the matrix of `E_k` if ``step`` is 1, and of `F_k` if it is -1."""
    columns: Columns = []
    sources: list[list[tuple[int, Any]]] = [[] for _ in range(k)]
    targets: list[list[int]] = [[] for _ in range(k)]
    for r, rows in enumerate(enumeration.patterns(family, top)):
        columns.append({})
        for j in movable(rows, k, step):
            sources[j].append((r, quotient(*factors(rows, k, j, step))))
        for j in movable(rows, k, -step):
            targets[j].append(r)
    for starts, ends in zip(sources, targets):
        for (source, value), target in zip(starts, ends):
            columns[source][target] = value
    return columns


def commutator(left: Columns, right: Columns, spend: Spend) -> Columns:
    """Return the commutator of two matrices, having announced its products."""
    pairs = (left, right, 1), (right, left, -1)
    products = sum(len(a[r]) for a, b, _ in pairs for column in b for r in column)
    spend(products, products)
    result: Columns = [{} for _ in left]
    for a, b, sign in pairs:
        for total, column in zip(result, b):
            for middle, x in column.items():
                for r, y in a[middle].items():
                    total[r] = total.get(r, 0) + sign * x * y
    return result


def _roots(rows: list[Any], k: int, j: int) -> Array:
    """Return the orthonormal coefficients for lowering an entry; each row is an array of lines."""
    numerator, denominator = factors(rows, k, j, -1)
    rows[-k][j] -= 1
    back = factors(rows, k, j, 1)
    square = back[0].pop() * back[0].pop()
    for x, y in zip(numerator + back[0], denominator + back[1]):
        square *= x / y  # the rows interleave, so these stay far from overflow
    return np.sqrt(square)


def orthonormal(family: Family, top: Row, k: int) -> tuple[Array, tuple[Array, Array]]:
    """Return the values of `F_k` in the orthonormal basis, with their rows and columns."""
    top = tuple(x - top[-1] for x in top)
    total = dimensions.dimension(family, top)
    kind = integer_type(-total, -(2**31))
    values, targets, sources = ([[np.empty(0, t)] for _ in range(k)] for t in (float, kind, kind))
    for part in arrays.generation_chunks(family, total):
        lines = arrays.generate(family, top, total, part.start, part.stop).T
        above, row, below, *_ = [lines[s] for s in family.slices[-k - 1 :]] + [lines[:0]]
        for j, x in enumerate(row):
            rises = (x < above[j]) & (x < below[j - 1]) if j else x < above[j]
            falls = (x > above[j + 1]) & (x > below[j]) if j < k - 1 else x > above[j + 1]
            targets[j].append((np.flatnonzero(rises) + part.start).astype(kind))
            chosen = np.flatnonzero(falls)
            sources[j].append((chosen + part.start).astype(kind))
            if len(chosen):
                near = [a.take(chosen, axis=1).astype(float) for a in (above, row, below)]
                values[j].append(_roots(near + [()] * (k - 2) if k > 1 else near[:2], k, j))
    found = [np.concatenate(sum(parts, [])) for parts in (values, targets, sources)]
    return found[0], (found[1], found[2])
