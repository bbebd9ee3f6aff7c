r"""
Reading the arguments that name a crystal as a family and a top row
"""

from __future__ import annotations

from typing import Any

from ..patterns import Row
from ..patterns.family import Family
from . import cartan_types
from .arguments import sequence, show
from .entries import coordinates, is_sage_weight, show_row, stored_row
from .limits import limit, require


def _padded_shape(shape: Any, family: Family) -> Row:
    """Return a shape or a Sage weight as a whole top row."""
    if is_sage_weight(shape):
        return coordinates(shape, family)
    if hasattr(shape, "__index__") and not hasattr(shape, "__len__"):
        raise TypeError(
            f"the shape must be a list such as [{show(shape)}], not a number: Sage's "
            "GelfandTsetlinPatterns(n, k) has many top rows, and a crystal needs one"
        )
    n = family.lengths[0]
    items = sequence(shape, "the shape", most=n + 1000)
    parts = stored_row(items, "the shape", len(items), family)
    if any(parts[n:]) or len(parts) > n + 1000:
        raise ValueError(f"the shape {show(shape)} has too many parts: type {family} allows {n}")
    if 0 < len(parts) < n and parts[-1] < 0:
        raise ValueError(f"a shape with negative entries must have all {n}, unlike {show(shape)}")
    return (parts + (0,) * n)[:n]


def dominant(shape: Any, family: Family) -> Row:
    """Return the top row for a shape or a dominant weight."""
    top = _padded_shape(shape, family)
    for j in range(1, len(top)):
        if top[j - 1] < top[j]:
            raise ValueError(
                f"the top row must be weakly decreasing (a dominant weight), but in "
                f"{show_row(top, family)} entry {j} is less than entry {j + 1}"
            )
    return top


def named_crystal(cartan_type: Any, shape: Any, row: Any) -> tuple[Family, Row]:
    """Return the family and the top row that the arguments of the constructor describe."""
    if shape is not None and row is not None:
        raise TypeError("give the shape or the top row, not both")
    if cartan_type is None and is_sage_weight(row):
        cartan_type, row = row, None
    if row is not None and cartan_type is not None:
        family = cartan_types.family(cartan_type)
        shape = sequence(row, "the top row", family.lengths[0])
        stored_row(shape, "the top row", family.lengths[0], family)
    elif row is not None:
        shape = sequence(row, "the top row", int(min(limit("rows"), 10**9)))
        require("rows", len(shape), "a pattern would have at least {} rows")
        if not shape:
            raise ValueError("the top row must have at least one entry")
        family = cartan_types.family(len(shape))
        stored_row(shape, "the top row", len(shape), family)
    elif shape is not None and cartan_type is not None:
        family = cartan_types.family(cartan_type)
    elif is_sage_weight(cartan_type):
        family, shape = cartan_types.family(cartan_type.parent().cartan_type()), cartan_type
    else:
        raise TypeError("give a Cartan type and a shape, or top_row=[...], or a dominant weight")
    return family, dominant(shape, family)
