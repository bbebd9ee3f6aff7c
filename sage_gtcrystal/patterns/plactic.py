r"""
Where a product of patterns lies in its component, by the signature rule on powers

In Sage's order of factors, `\varepsilon_i` of one factor cancels against `\varphi_i`
of those after it. Then `e_i` acts on all that is left of the first kind, and `f_i`
on the second kind from the right. Raising the product along the family's word
gives the string datum of the pattern that lies where it does.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.plactic import climb, descend, product
    sage: from sage_gtcrystal.patterns.type_a.family import TypeA
    sage: factors = [((5, 0), (1,)), ((3, 0), (2,))]
    sage: climb(TypeA(1), factors), product(TypeA(1), factors)
    (([((5, 0), (3,)), ((3, 0), (3,))], [3]), ((6, 2), (3,)))
    sage: descend(TypeA(1), *climb(TypeA(1), factors)) == factors
    True
"""

from __future__ import annotations

from collections.abc import Sequence

from . import Row, Rows, enumeration
from .family import Family


def climb(family: Family, factors: Sequence[Rows]) -> tuple[list[Rows], list[int]]:
    """Return the factors of the highest element above a product, and the powers that lead there."""
    *others, last = factors
    epsilon, phi, raise_power = family.epsilon, family.phi, family.raise_power
    # The last factor rises by its own datum, so only its weight need be followed.
    labels, columns, powers = [0, *family.labels(family.weight(last))], family.cartan_columns, []
    for i, power in zip(family.datum_word(), family.string_datum(last)):
        free = labels[i] + power  # phi of the factors passed so far
        for j, a in columns[i]:
            labels[j] += a * power
        for k in range(len(others) - 1, -1, -1):
            rows = others[k]
            free -= epsilon(rows, i)
            if free < 0:
                others[k], power, free = raise_power(rows, i, -free), power - free, 0
            if k:
                free += phi(rows, i)
        powers.append(power)
    return [*others, enumeration.highest(family, last[0])], powers


def descend(family: Family, highest: Sequence[Rows], datum: Sequence[int]) -> list[Rows]:
    """Undo :func:`climb`, for the string datum of any pattern of the component."""
    factors, count = list(highest), len(highest)
    epsilon, phi, lower_power = family.epsilon, family.phi, family.lower_power
    for i, power in zip(reversed(family.datum_word()), reversed(datum)):
        if not power:
            continue
        room, waiting = [power], 0  # how far each factor can fall; epsilon of those before it
        for k in range(1, count):
            waiting += epsilon(factors[k - 1], i) - phi(factors[k], i)
            room.append(max(0, -waiting))
            waiting += room[k]
        for k in range(count - 1, -1, -1):
            if share := min(power, room[k]):
                factors[k], power = lower_power(factors[k], i, share), power - share
    return factors


def weight(family: Family, factors: Sequence[Rows]) -> Row:
    """Return the weight of a product."""
    return tuple(map(sum, zip(*map(family.weight, factors))))


def product(family: Family, factors: Sequence[Rows]) -> Rows:
    """Return the pattern that lies in its crystal where a product lies in its component."""
    highest, datum = climb(family, factors)
    return family.from_string_datum(weight(family, highest), datum)
