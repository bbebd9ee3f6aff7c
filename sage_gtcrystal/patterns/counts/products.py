r"""
All components of a product, by the Littlewood-Richardson rule on merged strips
"""

from __future__ import annotations

from functools import partial
from itertools import accumulate

import numpy as np

from .. import Row
from ..budget import Budget, Method, Spend, unless_quicker
from ..characters.tables import Shifted, Table, collected
from . import strips

_ITEMS_OF_THE_CALLS = 30_000  # strips get half of this at first: what the other rule takes at least


def _dual(top: Row) -> Row:
    return tuple(-x for x in reversed(top))


def _added(small: Row, large: Row, spend: Spend) -> Table:
    """Return the boxes that each row of ``large`` gains, in increasing order."""
    letters = [(x - small[-1], 0) for x in small if x > small[-1]]
    k, most = len(letters), letters[0][0]
    # Of equal rows only the first k can grow, and no row by more than the first letter has boxes.
    kept = [j for j, x in enumerate(large) if j < k or large[j - k] != x]
    gaps = [min(large[i] - large[j], most) for i, j in zip(kept, kept[1:])]
    inner = list(accumulate(reversed(gaps), initial=0))[::-1]
    shapes, counts = strips.shapes(inner, [x + most for x in inner], letters, False, spend)
    spend(len(counts) * len(large) // 8, len(counts) * len(large) * shapes.itemsize)
    added = np.zeros((len(large), len(counts)), dtype=shapes.dtype)
    added[kept] = shapes - np.array(inner, dtype=shapes.dtype)[:, None]
    return Table(added, counts)


def _boxes(top: Row) -> int:
    return sum(top) - len(top) * top[-1]


def _by_strips(first: Row, second: Row, spend: Spend) -> Shifted:
    """Decompose a product or its dual, adding whichever of the four shapes has fewest boxes."""
    small, large = sorted([first, second], key=lambda top: min(_boxes(top), _boxes(_dual(top))))
    if _boxes(small) <= _boxes(_dual(small)):
        return Shifted(_added(small, large, spend), [x + small[-1] for x in large])
    added, counts = _added(_dual(small), _dual(large), spend)
    return Shifted(collected(-added[::-1], counts), [x + small[0] for x in large])


def number_of_components(first: Row, second: Row, spend: Spend) -> int:
    """Return the sum of the multiplicities in a product."""
    if not _boxes(first) or not _boxes(second):
        return 1
    return sum(_by_strips(first, second, spend).table.counts.tolist())


def components(small: Row, large: Row, on_weights: Method[Shifted], budget: Budget) -> Shifted:
    """
    Decompose a product by strips, or by the rule of Racah and Speiser if that is quicker.

    That rule announces the number of weights of ``small``. It wins if few of them cancel.
    """
    by_strips = partial(_by_strips, small, large)
    return unless_quicker(on_weights, _ITEMS_OF_THE_CALLS, by_strips, budget, budget.spend_items)
