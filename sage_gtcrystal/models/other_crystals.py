r"""
Passing between patterns and any other model of the same crystal

An element is known by its string parameters along the family's word. For a
pattern these are linear in the entries, so neither direction uses our operators.
"""

from __future__ import annotations

from typing import Any

from sage.categories.crystals import Crystals
from sage.categories.highest_weight_crystals import HighestWeightCrystals

from ..checks import entries
from ..checks.arguments import show
from ..checks.cartan_types import cartan_type_of
from ..checks.entries import show_row
from ..checks.limits import require
from ..comparison.reading import Reader
from ..patterns import Row, Rows
from ..patterns.family import Family


def require_type(crystal: Any, family: Family) -> None:
    """Refuse a crystal that is not of the family's type with highest weight vectors."""
    expected = cartan_type_of(family)
    if crystal.cartan_type() != expected or set(crystal.index_set()) != set(family.colours):
        found = f"{crystal.cartan_type()} with colours {tuple(crystal.index_set())}"
        raise ValueError(f"the other crystal must be of type {expected}, not {found}")
    if crystal not in Crystals().Finite() and crystal not in HighestWeightCrystals():
        raise ValueError(f"{show(crystal)} is not a highest weight crystal")


def highest_weight_vector(crystal: Any) -> Any:
    """Return the highest weight vector of a crystal that has just one."""
    if crystal in HighestWeightCrystals():
        vectors = crystal.highest_weight_vectors()
    else:
        vectors = {x.to_highest_weight(crystal.index_set())[0] for x in crystal.module_generators}
    if len(vectors) != 1:
        raise ValueError(f"the other crystal must be irreducible, not of {len(vectors)} components")
    return next(iter(vectors))


def require_highest_weight(vector: Any, family: Family, top: Row) -> None:
    """Refuse a highest weight vector that does not generate a copy of our crystal."""
    ours = family.labels(top)
    if list(Reader(vector.parent(), family.colours, "the other crystal").pairings(vector)) != ours:
        fundamental = cartan_type_of(family).root_system().weight_lattice()
        own = fundamental.sum_of_terms((i, c) for i, c in enumerate(ours, start=1) if c)
        raise ValueError(
            f"the other crystal has highest weight {show(vector.weight())}, but this one has "
            f"highest weight {show(own)}, the top row {show_row(top, family)}"
        )


def _require_steps(count: int) -> None:
    """Refuse a walk of ``count`` arrows in another crystal."""
    require("steps", count, "a path in the other crystal would have {} arrows")


def from_other_crystal(x: Any, family: Family, top: Row) -> Rows:
    """Return the pattern that lies where ``x`` lies in its component."""
    require_type(x.parent(), family)
    datum: list[int] = []
    steps = 0
    for i in family.datum_word():
        _require_steps(steps + int(max(x.epsilon(i), 0)))
        start = steps
        while (raised := x.e(i)) is not None:
            x, steps = raised, steps + 1
        datum.append(steps - start)
    require_highest_weight(x, family, top)
    try:
        return entries.checked_rows(family.from_string_datum(top, datum), family, top)
    except ValueError:
        raise ValueError(f"no element has the string parameters {show(datum)}") from None


def to_other_crystal(rows: Rows, family: Family, vector: Any) -> Any:
    """Return the element below the highest weight ``vector`` that lies where ``rows`` lies."""
    datum = family.string_datum(rows)
    _require_steps(sum(datum))
    for i, power in zip(reversed(family.datum_word()), reversed(datum)):
        for _ in range(power):
            vector = vector.f(i)
    return vector
