r"""
The components of tensor products

A product is taken one factor at a time, from the largest, and these methods compete for each.

- The rule of Racah and Speiser adds each weight of the factor to `\lambda + \rho`, for all highest
  weights `\lambda` at once, and brings the sums into the dominant chamber, with signs.
- A search lists the highest weight vectors for each pair of components. It wins where they are far
  fewer than the weights. Type A has :mod:`..counts.products` in its place.
- A tiny factor is filtered sooner than either is set up.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.budget import Budget
    sage: from sage_gtcrystal.patterns.characters.products import product
    sage: from sage_gtcrystal.patterns.families import family_of
    sage: factors = [{(1r, 0r): 1r}, {(1r, 0r): 1r, (0r, 0r): 3r}]
    sage: dict(product(family_of("A", 1r), factors, Budget()))
    {(1, 0): 3, (1, 1): 1, (2, 0): 1}
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from operator import add, sub

import numpy as np

from .. import Row, dimensions, enumeration, integer_type
from ..budget import ITEMS, Budget, Forecast, Steps, altered
from ..family import Family
from ..searches import branching, search
from . import freudenthal
from .multiplicities import bytes_of_a_weight, items_of_a_weight
from .tables import Shifted, Table, collected, column, wide_type

Sum = Mapping[Row, int]  # top rows and their multiplicities

_CHUNK = 1 << 16  # sums at once, so that the working arrays stay in the processor's cache
_FEW = 10**4  # a search that lists more components than these counts them first
_ITEMS_OF_THE_CALLS = 3000  # of NumPy, for one factor


class _Factor:
    """A sum of irreducible crystals, which keeps its weights for the next use if they are few."""

    def __init__(self, family: Family, components: Sum) -> None:
        self.family, self.components = family, components
        self.sizes = {top: dimensions.dimension(family, top) for top in components}
        self.size = sum(self.sizes[top] * count for top, count in components.items())
        self.dominant: Table | None = None
        self._only_batch: Table | None = None

    def find_dominant(self) -> Steps[Table]:
        """Find the dominant weights, less ``constant``, and the sizes of their orbits."""
        family, tables = self.family, []
        for top, count in self.components.items():
            reduced = family.from_labels(family.labels(top))
            weights, counts = yield from freudenthal.dominant_character(family, reduced)
            shift = [x - y - c for x, y, c in zip(top, reduced, self.constant)]
            kind = integer_type(abs(shift[0]) + reduced[0])
            weights = weights.astype(kind) + column(shift, kind)
            tables.append(Table(weights, counts.astype(wide_type(self.size)) * count))
        self.dominant = _merged(tables)
        self.orbit_sizes = family.weyl_group.orbit_sizes(self.dominant.weights).tolist()
        return self.dominant

    @cached_property
    def constant(self) -> Row:
        """A multiple of `(1, ..., 1)` that brings the weights of type A near to 0."""
        top = next(iter(self.components))
        return tuple(map(sub, top, self.family.from_labels(self.family.labels(top))))

    def batches(self, dominant: Table) -> Iterator[Table]:
        """Yield all weights, from the orbits of a few dominant ones at a time."""
        start = held = 0
        for end, size in enumerate(self.orbit_sizes, start=1):
            held += size
            if held >= 16 * _CHUNK or end == len(self.orbit_sizes):
                if (batch := self._only_batch) is None:
                    every, source = self.family.weyl_group.orbits(dominant.weights[:, start:end])
                    batch = Table(every, dominant.counts[start:end][source])
                if not start and held < _CHUNK:
                    self._only_batch = batch
                yield batch
                start, held = end, 0


def _merged(tables: list[Table]) -> Table:
    return collected(*(np.concatenate(arrays, axis=-1) for arrays in zip(*tables)))


def _on_weights(family: Family, total: Sum, factor: _Factor) -> Steps[Sum]:
    n, group = family.lengths[0], family.weyl_group
    yield _ITEMS_OF_THE_CALLS, 0
    dominant = factor.dominant or (yield from factor.find_dominant())
    given = Shifted.of(total)
    tops, counts = given.table
    # A label beyond the longest string bounds nothing. Cut down, the entries fit a small type.
    extent = int(np.abs(tops).max()) + int(np.abs(dominant.weights).max())
    start = family.from_labels([min(x, 2 * extent) + 1 for x in family.labels(given.shift)])
    kind = integer_type(2 * max(map(abs, start)) + extent)
    # No multiplicity in the result passes this bound, so sums that wrap round on the way are right.
    most = int(counts.max()) * factor.size
    tops, counts = tops.astype(kind) + column(start, kind), counts.astype(wide_type(most))
    long = (48 + most.bit_length() // 7) * counts.dtype.hasobject + 48 * n * kind.hasobject
    items, each = 1 + n * n // 64 + long // 40, 100 + 6 * n * kind.itemsize + long
    held = each * len(counts) + (24 + 3 * n * kind.itemsize) * min(
        sum(factor.orbit_sizes), 16 * _CHUNK + max(factor.orbit_sizes)
    )
    yield Forecast(len(counts) * sum(factor.orbit_sizes) * items), held
    found: list[Table] = []
    size, waiting = max(1, _CHUNK // len(counts)), 0
    for weights, multiplicities in factor.batches(dominant):
        for first in range(0, len(multiplicities), size):
            part = weights[:, first : first + size].astype(kind, copy=False)
            number = len(counts) * part.shape[1]
            yield number * items, held + (waiting + number) * each
            sums, signs = group.straightened((part[:, :, None] + tops[:, None]).reshape(n, -1))
            kept = np.flatnonzero(signs)
            terms = (multiplicities[first : first + size, None] * counts).ravel()
            found.append(Table(sums.take(kept, axis=1), terms[kept] * signs[kept]))
            if (waiting := waiting + len(kept)) > 4 * max(_CHUNK, len(found[0].counts)):
                found = [_merged(found)]
                waiting = len(found[0].counts)
    sums, counts = _merged(found)
    return Shifted(
        Table(sums - column(start, kind), counts), [*map(add, given.shift, factor.constant)]
    )


def _items_of_a_pattern(family: Family) -> int:
    return 3 * ITEMS + 4 * family.size


def _by_filtering(factor: _Factor, small: Row, large: Row) -> Steps[Sum]:
    family, size = factor.family, factor.sizes[small]
    yield size * _items_of_a_pattern(family), size * bytes_of_a_weight(large)
    bounds = list(enumerate(family.labels(large), start=1))
    patterns = enumeration.patterns(family, small)
    kept = (rows for rows in patterns if all(family.epsilon(rows, i) <= n for i, n in bounds))
    return Counter(tuple(map(add, large, family.weight(rows))) for rows in kept)


def _by_search(family: Family, budget: Budget, small: Row, large: Row) -> Steps[Sum]:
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
            total = yield from altered(search.count(ranges, budget), len(counts) * each)
            yield Forecast(total * 5 * ITEMS), 0
        if not found % 100:
            yield 100 * 5 * ITEMS, len(counts) * each
    return counts


def _by_pairs(
    method: Callable[[Row, Row], Steps[Sum]], total: Sum, factor: Sum, least: int
) -> Steps[Sum]:
    """Apply a method to each pair of components; each on the left takes ``least`` items or more."""
    yield Forecast(len(total) * least), 0
    result: Counter[Row] = Counter()
    for large, p in total.items():
        each = bytes_of_a_weight(large)
        for small, q in factor.items():
            found = yield from altered(method(small, large), len(result) * each)
            if len(total) == len(factor) == p == q == 1:
                return found
            yield len(found) * items_of_a_weight(large), (len(result) + 2 * len(found)) * each
            for top, count in found.items():
                result[top] += p * q * count
    return result


def _methods(family: Family, total: Sum, factor: _Factor, budget: Budget) -> dict[str, Steps[Sum]]:
    patterns = sum(factor.sizes.values()) * _items_of_a_pattern(family)
    calls = len(factor.sizes) * _ITEMS_OF_THE_CALLS
    methods = {
        "filtering": _by_pairs(partial(_by_filtering, factor), total, factor.components, patterns),
        "weights": _on_weights(family, total, factor),
    }
    if family.by_strips:
        return {**methods, "strips": _by_pairs(family.by_strips, total, factor.components, calls)}
    by_search = partial(_by_search, family, budget)
    return {**methods, "search": _by_pairs(by_search, total, factor.components, calls)}


def _require_room(family: Family, large: Row, small: Row, budget: Budget) -> None:
    """Refuse a product that has too many components among its extremal weights alone."""
    # These labels allow every string, so each conjugate under their reflections is a component.
    longest = max(family.coroot_pairings(small), default=0)
    colours = [i for i, label in zip(family.colours, family.labels(large)) if label >= longest]
    budget.require(0, dimensions.orbit_size(family, small, set(colours)) * bytes_of_a_weight(large))


def product(family: Family, sums: Sequence[Sum], budget: Budget) -> Sum:
    """Decompose the product of one or more sums of irreducible crystals."""
    if not all(sums):
        return {}
    distinct = {id(x): x for x in sums}  # the factors of a power are one object
    made = {key: _Factor(family, x) for key, x in distinct.items()}
    largest, *others = sorted((made[id(x)] for x in sums), key=lambda x: -max(x.sizes.values()))
    total, top = largest.components, next(iter(largest.components))
    if others and not budget.fits(0, others[0].size * bytes_of_a_weight(top)):
        _require_room(family, top, next(iter(others[0].components)), budget)
    for factor in others:
        total = budget.quickest(**_methods(family, total, factor, budget))
    budget.spend(len(total) * items_of_a_weight(top) // ITEMS, len(total) * bytes_of_a_weight(top))
    return total


def number_of_vectors(
    family: Family, top: Row, bounds: Mapping[int, int], budget: Budget, most: int | None
) -> int:
    r"""Count the patterns of all weights with bounds on `\varepsilon_i`, or more than ``most``."""
    if len(bounds) < family.rank:
        return budget.finish(branching.count(family, top, bounds, None, budget, most))

    def added(method: Steps[Sum]) -> Steps[int]:
        return sum(Shifted.of((yield from method)).table.counts.tolist())

    tops = top, family.from_labels([bounds[i] for i in family.colours])
    small, large = sorted((_Factor(family, {x: 1}) for x in tops), key=lambda x: x.size)
    methods = {k: added(x) for k, x in _methods(family, large.components, small, budget).items()}
    methods["search"] = branching.count(family, top, bounds, None, budget, most)
    return budget.quickest(**methods)
