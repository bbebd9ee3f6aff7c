"""Each method of counting by itself, on all small inputs, against the listed patterns."""

from collections import Counter
from functools import cache
from itertools import product

import pytest
from support import all_patterns, only

from sage_gtcrystal.patterns.budget import Budget
from sage_gtcrystal.patterns.counts import methods
from sage_gtcrystal.patterns.families import family_of


def unbracketed(rows, i):
    """Count the letters i + 1 that no letter i brackets, reading the tableau from its top row."""
    lengths = [[*row, *[0] * len(rows)] for row in [*rows, []][::-1]]
    excess = most = 0
    for j in range(len(rows)):
        excess += lengths[i + 1][j] - lengths[i][j]
        most = max(most, excess)
        excess -= lengths[i][j] - lengths[i - 1][j]
    return most


@cache
def small_counts(n, boxes):
    """List every top row, bounds and weight of this size or less, with the number of patterns."""
    cases = []
    for top in product(range(boxes, -1, -1), repeat=n):
        if top[-1] or sum(top) > boxes or list(top) != sorted(top, reverse=True):
            continue
        found = {}
        for rows in all_patterns(top):
            sums = [0, *map(sum, rows[::-1])]
            weight = tuple(b - a for a, b in zip(sums, sums[1:]))
            found.setdefault(weight, Counter())[
                tuple(unbracketed(rows, i) for i in range(1, n))
            ] += 1
        weights = [w for w in product(range(sum(top) + 1), repeat=n) if sum(w) == sum(top)]
        for caps in product([None, 0, 1], repeat=n - 1):
            bounds = {i: cap for i, cap in enumerate(caps, start=1) if cap is not None}
            for weight in weights:
                counts = found.get(weight, {}).items()
                kept = (c for e, c in counts if all(e[i - 1] <= b for i, b in bounds.items()))
                cases.append((top, bounds, weight, sum(kept)))
    return cases


@pytest.mark.parametrize("n, boxes", [(4, 7), (5, 6)])
@pytest.mark.parametrize("method", ["residues", "strips", "rows", "boxes", "search"])
def test_type_a(method, n, boxes, monkeypatch):
    family, of_a_part, answers = family_of("A", n - 1), methods._of_a_part, Counter()

    @cache
    def alone(*lists):  # many counts reduce to the same parts
        return of_a_part(family, methods.Part(*map(list, lists)), Budget(), 10**9)

    def remembered(_, part, *rest):
        return alone(*map(tuple, (part.labels, part.bounds, part.depths)))

    monkeypatch.setattr(methods, "_of_a_part", remembered)
    with only(method):
        for top, bounds, weight, expected in small_counts(n, boxes):
            assert family.count(top, bounds, weight, Budget()) == expected, (top, bounds, weight)
            answers[expected] += 1
    assert answers[0] and answers[1] and answers[5] and alone.cache_info().currsize > 50
