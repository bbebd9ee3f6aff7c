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
from ..budget import ITEMS, Budget, Steps
from ..family import Family
from ..searches import branching, search
from .multiplicities import bytes_of_a_weight, character, items_of_a_weight
from .tables import Shifted, Table, collected, column

Sum = Mapping[Row, int]  # top rows and their multiplicities

_CHUNK = 1 << 16  # weights at once, so that the working arrays stay in the processor's cache
_FEW = 10**4  # a search that lists more components than these counts them first
_STEPS_OF_A_PAIR = 4  # the least that decomposing one pair of irreducible factors takes
_STEPS_OF_THE_CALLS = 100  # of NumPy, for one pair


def _by_filtering(family: Family, small: Row, large: Row, size: int) -> Steps[Sum]:
    yield size * (2 * ITEMS + 10 * family.size), 0
    bounds = list(enumerate(family.labels(large), start=1))
    patterns = enumeration.patterns(family, small)
    kept = (rows for rows in patterns if all(family.epsilon(rows, i) <= n for i, n in bounds))
    return Counter(tuple(map(add, large, family.weight(rows))) for rows in kept)


def _on_patterns(family: Family, small: Row, large: Row, budget: Budget) -> Steps[Sum]:
    yield branching.setup(family)
    ranges = branching.bounded(family, small, dict(enumerate(family.labels(large), 1)), None)
    counts: Counter[Row] = Counter()
    found, each = 0, bytes_of_a_weight(large)
    for item in search.solutions(ranges):
        if isinstance(item, tuple):
            yield item[0], len(counts) * each
            continue
        counts[tuple(map(add, large, family.weight(family.to_rows(item))))] += 1
        found += 1
        if found == _FEW:
            yield ITEMS * (yield from search.count(ranges, budget)), len(counts) * each
        elif not found % _FEW:
            yield 0, len(counts) * each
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

    def on_weights(small: Row, large: Row) -> Steps[Sum]:
        labels = family.labels(small)
        reduced = family.from_labels(labels)
        weights = yield from character(family, reduced, 64 + 8 * n, items)
        table, shift = _straightened(family, weights, large, 2 * sum(labels))
        return Shifted(table, [x + y - z for x, y, z in zip(shift, small, reduced)])

    def of_two(*tops: Row) -> Sum:
        small, large = sorted(tops, key=size)
        methods: dict[str, Steps[Sum]] = {"weights": on_weights(small, large)}
        if by_strips := family.by_strips(small, large):
            methods["strips"] = by_strips
        else:
            methods["search"] = _on_patterns(family, small, large, budget)
        found = budget.quickest(
            filtering=_by_filtering(family, small, large, size(small)), **methods
        )
        work = len(found) * items_of_a_weight(large)
        budget.spend(_STEPS_OF_THE_CALLS + work // ITEMS, len(found) * bytes_of_a_weight(large))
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


def number_of_vectors(
    family: Family, top: Row, bounds: Mapping[int, int], budget: Budget, most: int | None
) -> int:
    r"""Count the patterns of all weights with bounds on `\varepsilon_i`, or more than ``most``."""
    methods = {"search": branching.count(family, top, bounds, None, budget, most)}
    other = family.from_labels([bounds.get(i, 0) for i in family.colours])

    def total(method: Steps[Shifted]) -> Steps[int]:
        return sum((yield from method).table.counts.tolist())

    if len(bounds) == family.rank and (by_strips := family.by_strips(top, other)):
        methods["strips"] = total(by_strips)
    return budget.quickest(**methods)
