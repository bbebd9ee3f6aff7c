r"""
The components of tensor products

On weights this is the rule of Racah and Speiser: add each weight of the smaller
factor to `\lambda + \rho`, and bring the sum into the dominant chamber, with a
sign. On patterns it is a search for the highest weight vectors, which wins
where the components are far fewer than the weights; type A has
:mod:`..counts.products` in its place. A tiny factor is filtered
sooner than either is set up.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.budget import Budget
    sage: from sage_gtcrystal.patterns.characters.products import product
    sage: from sage_gtcrystal.patterns.families import family_of
    sage: product(family_of("A", 1r), {(1r, 0r): 1}, {(1r, 0r): 1, (0r, 0r): 3}, Budget())
    {(1, 0): 3, (1, 1): 1, (2, 0): 1}
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import cache, partial
from operator import add, sub

import numpy as np

from .. import Row, dimensions, enumeration, integer_type
from ..budget import Budget, Spend, Steps, finish, sooner
from ..family import Family
from ..searches import branching, search
from .multiplicities import bytes_of_a_weight, character, items_of_a_weight
from .tables import Shifted, Table, collected, column

Sum = Mapping[Row, int]  # top rows and their multiplicities

_CHUNK = 1 << 16  # weights at once, so that the working arrays stay in the processor's cache
# These only choose between algorithms that agree. Each is near the point where the two cross.
_TINY = 500  # if all patterns of a factor have at most so many entries, filter them
_SMALL = 250  # so few patterns, of low rank, are searched before arrays could be set up
_FEW = 10**4  # a search that lists more components than these counts them first
_STEPS_OF_A_PAIR = 4  # the least that decomposing one pair of irreducible factors takes
_STEPS_OF_THE_CALLS = 100  # of NumPy, for one pair


def _by_filtering(family: Family, small: Row, large: Row) -> Sum:
    bounds = list(enumerate(family.labels(large), start=1))
    patterns = enumeration.patterns(family, small)
    kept = (rows for rows in patterns if all(family.epsilon(rows, i) <= n for i, n in bounds))
    return Counter(tuple(map(add, large, family.weight(rows))) for rows in kept)


def _on_patterns(family: Family, small: Row, large: Row, budget: Budget) -> Steps[Sum]:
    yield branching.setup_steps(family)
    ranges = branching.bounded(family, small, dict(enumerate(family.labels(large), 1)), None)
    counts: Counter[Row] = Counter()
    found, each = 0, bytes_of_a_weight(large)
    for item in search.solutions(ranges):
        if isinstance(item, int):
            budget.spend(0, len(counts) * each)
            yield item
            continue
        counts[tuple(map(add, large, family.weight(family.to_rows(item))))] += 1
        found += 1
        if found == _FEW:
            yield (yield from search.count(ranges, budget))
        elif not found % _FEW:
            budget.spend(0, len(counts) * each)
    return counts


def _straightened(family: Family, table: Table, large: Row, reach: int) -> tuple[Table, list[int]]:
    """Return the components, less a weight; no string of the ``table`` is longer than ``reach``."""
    # A label beyond that bounds nothing. Cut down, the entries fit a small type.
    shifted = family.from_labels([min(label, reach) + 1 for label in family.labels(large)])
    kind = integer_type(shifted[0] + int(np.abs(table.weights).max()))
    weights, counts = [], []
    for start in range(0, len(table.counts), _CHUNK):
        part = slice(start, start + _CHUNK)
        sums = table.weights[:, part].astype(kind) + column(shifted, kind)
        sums, signs = family.weyl_group.straightened(sums)
        kept = np.flatnonzero(signs)
        weights.append(sums.take(kept, axis=1))
        counts.append(table.counts[part][kept] * signs[kept])
    result = collected(np.concatenate(weights, axis=1), np.concatenate(counts))
    return result, list(map(sub, large, shifted))


def product(family: Family, first: Sum, second: Sum, budget: Budget) -> Sum:
    """Decompose the product of two sums of irreducible crystals."""
    n, size = family.lengths[0], cache(partial(dimensions.dimension, family))
    items = 1 + n * n // 64  # to straighten one weight
    tables: dict[Row, Table] = {}
    held = 0

    def on_weights(small: Row, large: Row, spend: Spend) -> Shifted:
        nonlocal held
        labels = family.labels(small)
        reduced = family.from_labels(labels)
        if small in tables:
            spend(len(tables[small].counts) * items, 0)
        else:
            if not budget.fits(0, 4 * held):
                tables.clear()
                held = 0
            tables[small] = character(family, reduced, spend, 64 + 8 * n, items)
            held += sum(part.nbytes for part in tables[small])
        table, shift = _straightened(family, tables[small], large, 2 * sum(labels))
        return Shifted(table, [x + y - z for x, y, z in zip(shift, small, reduced)])

    def without_filtering(small: Row, large: Row) -> Sum:
        by_weights = partial(on_weights, small, large)
        if (found := family.components(small, large, by_weights, budget)) is not None:
            return found
        by_search = _on_patterns(family, small, large, budget)
        thin = sum(map(bool, family.labels(small))) == 1 < family.rank  # so with few components
        if n <= 8 and size(small) <= _SMALL * (40 if thin else 1):
            return finish(by_search, budget)
        # The higher the rank, the more weights there are to a component.
        return sooner(by_weights, by_search, budget, 16 if thin else min(items, 8))

    def of_two(*tops: Row) -> Sum:
        small, large = sorted(tops, key=size)
        if size(small) == 1 or size(small) * family.size <= _TINY:
            budget.spend(size(small) * (1 + n // 2), 0)
            return _by_filtering(family, small, large)
        found = without_filtering(small, large)
        if isinstance(found, Shifted):
            budget.spend(_STEPS_OF_THE_CALLS, len(found) * bytes_of_a_weight(large))
            budget.spend_items(len(found) * items_of_a_weight(large), 0)
        return found

    if len(first) == len(second) == 1 and {*first.values(), *second.values()} == {1}:
        return of_two(*first, *second)
    budget.spend(_STEPS_OF_A_PAIR * len(first) * len(second), 0)
    total: dict[Row, int] = {}
    for left, p in first.items():
        for right, q in second.items():
            for top, count in of_two(left, right).items():
                total[top] = total.get(top, 0) + p * q * count
            budget.spend(0, len(total) * bytes_of_a_weight(left))
    return total
