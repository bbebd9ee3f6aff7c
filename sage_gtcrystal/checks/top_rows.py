r"""
Reading the arguments that name a crystal as a family and a top row
"""

from __future__ import annotations

from collections.abc import Set
from typing import Any

from sage.combinat.root_system.weyl_characters import WeylCharacterRing
from sage.structure.element import parent

from ..patterns import Row
from ..patterns.family import Family
from . import cartan_types
from .arguments import sequence, show
from .entries import coordinates, from_labels, is_sage_weight, show_row, stored_row
from .limits import limit, require

_MOST = 100_000  # shapes in one direct sum


def is_character(value: Any) -> bool:
    """Return whether ``value`` lies in a ring of Weyl characters."""
    return isinstance(parent(value), WeylCharacterRing)


def has_no_constant(character: Any) -> bool:
    """Return whether a character is in the style of coroots, and so in type A one of `SL_n`."""
    return bool(character.parent()._style == "coroots")


def _of_character(character: Any, family: Family, what: str) -> Row:
    """Return the top row of an irreducible character."""
    if len(character) != 1 or character.coefficients() != [1]:
        raise ValueError(f"{what} must be an irreducible character, unlike {show(character)}")
    [weight] = character.support()
    if has_no_constant(character):
        return from_labels(weight, family)
    return coordinates(weight, family)


def _padded_shape(shape: Any, family: Family, what: str) -> Row:
    """Return a shape or a Sage weight as a whole top row."""
    if is_character(shape):
        return _of_character(shape, family, what)
    if is_sage_weight(shape):
        return coordinates(shape, family)
    if hasattr(shape, "__index__") and not hasattr(shape, "__len__"):
        raise TypeError(
            f"{what} must be a list such as [{show(shape)}], not a number: Sage's "
            "GelfandTsetlinPatterns(n, k) has many top rows, and a crystal needs one"
        )
    n = family.lengths[0]
    items = sequence(shape, what, most=n + 1000)
    parts = stored_row(items, what, len(items), family)
    if any(parts[n:]) or len(parts) > n + 1000:
        raise ValueError(f"{what} {show(shape)} has too many parts: type {family} allows {n}")
    if 0 < len(parts) < n and parts[-1] < 0:
        raise ValueError(f"a shape with negative entries must have all {n}, unlike {show(shape)}")
    return (parts + (0,) * n)[:n]


def dominant(shape: Any, family: Family, what: str = "the shape") -> Row:
    """Return the top row for a shape or a dominant weight."""
    top = _padded_shape(shape, family, what)
    if family.denominator > 1 and len({x % family.denominator for x in top}) > 1:
        raise ValueError(
            f"the top row {show_row(top, family)} mixes halves and integers; "
            f"a spin shape has an odd half in all {len(top)} places"
        )
    for j in range(1, len(top)):
        if top[j - 1] < top[j]:
            raise ValueError(
                f"the top row must be weakly decreasing (a dominant weight), but in "
                f"{show_row(top, family)} entry {j} is less than entry {j + 1}"
            )
    if top[-1] < 0 and min(family.labels(top), default=0) < 0:
        raise ValueError(
            f"the top row must be a dominant weight, but the last entry of {show_row(top, family)} "
            "is too small: it is at least 0 in types B and C, and minus the one before in type D"
        )
    return top


def _is_list_of_shapes(value: Any) -> bool:
    """Return whether ``value`` holds shapes, as the second argument of Sage's tableaux does."""
    return isinstance(value, (list, tuple)) and any(hasattr(x, "__len__") for x in value[:1])


def named_crystals(cartan_type: Any, shape: Any, shapes: Any, row: Any) -> tuple[Family, list[Row]]:
    """Return the family and the top rows that the arguments of the constructor describe."""
    if (shape is None) + (shapes is None) + (row is None) < 2:
        raise TypeError("give only one of shape=, shapes= and top_row=")
    if _is_list_of_shapes(shape):
        shape, shapes = None, shape
    if cartan_type is None and is_sage_weight(row):
        cartan_type, row = row, None
    if is_sage_weight(cartan_type) and shape is shapes is row is None:
        cartan_type, shape = cartan_type.parent().cartan_type(), cartan_type
    if cartan_type is None and row is not None:
        if type(row) not in (list, tuple):  # it may be endless
            row = sequence(row, "the top row", int(min(limit("rows"), 10**9)))
            require("rows", len(row), "a pattern would have at least {} rows")
        if not row:
            raise ValueError("the top row must have at least one entry")
        cartan_type = len(row)
    if cartan_type is None or shape is shapes is row is None:
        raise TypeError("give a Cartan type and a shape, or top_row=[...], or a dominant weight")
    family = cartan_types.family(cartan_type)
    if row is not None:
        return family, [dominant(row, family, "the top row")]
    if shapes is None:
        return family, [dominant(shape, family)]
    shapes = sequence(list(shapes) if isinstance(shapes, Set) else shapes, "the shapes", _MOST)
    if not 0 < len(shapes) <= _MOST:
        raise ValueError(f"there must be from 1 to {_MOST:,} shapes")
    return family, [dominant(x, family, f"shape {k}") for k, x in enumerate(shapes, start=1)]
