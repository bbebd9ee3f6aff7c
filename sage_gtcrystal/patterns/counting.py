r"""
Product formulas for the number of patterns, in all and by depth

EXAMPLES::

    sage: from sage_gtcrystal.patterns.counting import count_by_depth, dimension
    sage: dimension((3, 1, 0)), count_by_depth((3, 1, 0), 7)
    (15, [1, 2, 3, 3, 3, 2, 1])
"""

from __future__ import annotations

from collections import Counter
from itertools import accumulate
from math import factorial, prod
from operator import sub

from . import Row


def dimension(top: Row) -> int:
    """Return the number of patterns with this top row, by Weyl's formula."""
    result = 1
    for k in range(1, len(top)):
        # After this step the result is the dimension for top[:k + 1], an integer.
        result = result * prod(top[j] - top[k] + k - j for j in range(k)) // factorial(k)
    return result


def height(top: Row) -> int:
    """Return the number of arrows on a path from the highest to the lowest pattern."""
    n = len(top)
    return sum((n - 1 - 2 * k) * value for k, value in enumerate(top))


def count_by_depth(top: Row, terms: int) -> list[int]:
    r"""
    Return the number of patterns at each depth below ``terms``.

    These are the coefficients of the product over `j < k` of
    `(1 - q^{\lambda_j - \lambda_k + k - j}) / (1 - q^{k - j})`.
    """
    exponents: Counter[int] = Counter()
    for k in range(len(top)):
        for j in range(k):
            exponents[top[j] - top[k] + k - j] += 1
            exponents[k - j] -= 1
    series = [1] + [0] * (terms - 1)
    for degree, exponent in exponents.items():
        if degree >= terms:
            continue
        for _ in range(exponent):
            series[degree:] = map(sub, series[degree:], series[:-degree])
        for _ in range(-exponent):
            for residue in range(degree):
                series[residue::degree] = accumulate(series[residue::degree])
    return series[:terms]


def count_to_depth(top: Row, depth: int) -> int:
    """Count the patterns down to a depth; beyond depth 10^5, bound their number from above."""
    if depth >= min(height(top), 10**5):
        return dimension(top)
    return sum(count_by_depth(top, depth + 1))
