r"""
Reading and making the elements of Sage's tensor products of patterns

The factors are taken as Sage stores them, whatever convention it prints and
reads them in. A product of products keeps its brackets.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from sage.combinat.crystals.tensor_product import TensorProductOfCrystals
from sage.structure.element import parent

from ..checks.arguments import show
from ..checks.cartan_types import cartan_type_of, other_type
from ..patterns import Rows
from ..patterns.family import Family
from .other_crystals import unwrapped


def is_product(x: Any) -> bool:
    """Return whether ``x`` is an element of a tensor product of crystals."""
    return isinstance(parent(x), TensorProductOfCrystals)


def factors(x: Any) -> list[Any]:
    """Return the factors of an element, without brackets."""
    x = unwrapped(x)
    return [b for part in x for b in factors(part)] if is_product(x) else [x]


def family_of(x: Any) -> Family | None:
    """Return the family of a pattern, and ``None`` for anything else."""
    return getattr(parent(x), "_family", None)


def rows_of(patterns: Sequence[Any]) -> tuple[Family, list[Rows]]:
    """Return the family and the rows of some factors, which must be patterns of one type."""
    if not patterns:
        raise ValueError("the product must have at least one factor")
    first: Any = family_of(patterns[0])
    for k, b in enumerate(patterns, start=1):
        if (family := family_of(b)) is None:
            raise TypeError(
                f"factor {k} must be an element of a crystal of patterns, not {show(b)}"
            )
        if family is not first:
            raise other_type(first, cartan_type_of(family))
    return first, [b._rows for b in patterns]


def like(x: Any, rows: Iterator[Rows]) -> Any:
    """Return the element of the same crystal as ``x`` whose factors have the next rows."""
    P = parent(x)
    if unwrapped(x) is not x:
        return P.element_class(P, like(x.value, rows))
    return P.element_class(P, [like(b, rows) for b in x]) if is_product(x) else P._wrap(next(rows))
