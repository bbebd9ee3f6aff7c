r"""
Checks that turn what users pass into plain Python integers, or say what is wrong
"""

from __future__ import annotations

import re
import reprlib
from collections.abc import Mapping, Set
from itertools import accumulate, islice
from numbers import Number
from operator import index
from typing import Any

from sage.categories.crystals import Crystals
from sage.combinat.partition import Partition
from sage.combinat.root_system.ambient_space import AmbientSpace
from sage.combinat.root_system.cartan_type import CartanType, CartanType_abstract
from sage.combinat.root_system.root_lattice_realizations import RootLatticeRealizations
from sage.rings.integer import Integer
from sage.structure.element import parent
from sage.structure.parent import Parent

from ..patterns import Row, Rows, strings
from .limits import figure, limit, require


def show(value: Any) -> str:
    """Return ``value`` as short text on one line, for a message."""
    if isinstance(value, int) and not isinstance(value, bool):
        value = Integer(value)  # Python refuses to print very long integers
    text = reprlib.repr(value) if isinstance(value, (str, list, tuple)) else repr(value)
    text = " ".join(text.split())
    return text if len(text) <= 120 else f"{text[:80]}...{text[-37:]}"


def show_row(row: Row) -> str:
    """Return a row as text."""
    return f"[{', '.join(map(show, row))}]"


def integer(value: Any, what: str) -> int:
    """Return ``value`` as a Python integer; floats and booleans are refused."""
    if not isinstance(value, bool):
        try:
            return index(value)
        except (TypeError, ValueError):
            pass
    raise TypeError(f"{what} must be an integer, not {show(value)}")


def at_least(least: int, value: Any, what: str) -> int:
    """Return an integer that is not below ``least``."""
    number = integer(value, what)
    if number < least:
        raise ValueError(f"{what} must be at least {least}, not {show(number)}")
    return number


def between(least: int, most: int, value: Any, what: str) -> int:
    """Return an integer from ``least`` to ``most``, both included."""
    number = integer(value, what)
    if not least <= number <= most:
        raise ValueError(f"{what} must be between {least} and {show(most)}, not {show(number)}")
    return number


def colour(value: Any, n: int) -> int:
    """Return a member of the index set for patterns with ``n`` rows."""
    i = int(value) if type(value) is Integer else integer(value, "the colour")
    if not 0 < i < n:
        raise ValueError(f"the colour {show(i)} is not in the index set {show(tuple(range(1, n)))}")
    return i


def sequence(value: Any, what: str, most: int | None = None) -> list[Any]:
    """Return the items of an ordered collection, reading at most one beyond ``most``."""
    if not isinstance(value, (str, bytes, Mapping, Set)):
        try:
            items = iter(value)
        except TypeError:
            pass
        else:
            return list(items if most is None else islice(items, most + 1))
    raise TypeError(f"{what} must be a list, not {show(value)}")


def integers(value: Any, what: str, length: int) -> Row:
    """Return a list of exactly ``length`` integers as a tuple."""
    items = sequence(value, what, length)
    if len(items) != length:
        found = len(items) if len(items) < length else "more"
        raise ValueError(f"{what} must have length {length}, not {found}: {show(value)}")
    return tuple([integer(x, f"entry {j} of {what}") for j, x in enumerate(items, start=1)])


def colours(index_set: Any, n: int) -> list[int]:
    """Return the given colours in their order, or all of them for ``None``."""
    if index_set is None:
        return list(range(1, n))
    if isinstance(index_set, Set):
        index_set = list(index_set)
    return [colour(i, n) for i in sequence(index_set, "the index set")]


def relabelled(index_set: tuple[Any, ...], relabel: Any) -> tuple[Any, ...]:
    """Return the colours of any crystal under a dictionary that renames some of them."""
    if relabel is None:
        return index_set
    if not hasattr(relabel, "keys"):
        raise TypeError(f"relabel must be a dictionary of colours, not {show(relabel)}")
    names = dict(relabel)
    for i in names:
        if i not in index_set:
            raise ValueError(
                f"relabel renames {show(i)}, which is not in the index set {index_set}"
            )
    result = tuple(names.get(i, i) for i in index_set)
    if len(set(result)) < len(result):
        raise ValueError(f"relabel gives two colours one name: {index_set} become {result}")
    return result


def reduced_word(word: Any, n: int) -> list[int]:
    """Return a reduced word, by default Sage's for the long element."""
    if word is None:
        return strings.default_word(n)
    letters = [
        i if type(i) is int and 0 < i < n else colour(i, n)
        for i in sequence(word, "the word", n * (n - 1) // 2)
    ]
    position = strings.first_redundant(letters, n)
    if position is not None:
        raise ValueError(f"the word {show(word)} is not reduced, from letter {position + 1} on")
    return letters


def number_of_rows(cartan_type: Any) -> int:
    """Return `n` from `n` itself or from the Cartan type `A_{n-1}`."""
    if isinstance(cartan_type, (list, tuple)) and [*map(type, cartan_type)] == [str]:
        cartan_type = cartan_type[0]
    refusal = ValueError(f"the Cartan type must be finite type A, not {show(cartan_type)}")
    # Text and lists are read here because CartanType passes text to eval.
    if isinstance(cartan_type, str):
        match = re.fullmatch(r"A([0-9]{1,100})", cartan_type)
        if match is None:
            raise refusal
        n = int(match[1]) + 1
    elif isinstance(cartan_type, (list, tuple)):
        if len(cartan_type) != 2 or not isinstance(cartan_type[0], str) or cartan_type[0] != "A":
            raise refusal
        n = at_least(0, cartan_type[1], "the rank of type A") + 1
    elif isinstance(cartan_type, CartanType_abstract):
        if hasattr(cartan_type, "cartan_type"):  # a Dynkin diagram or a Cartan matrix
            cartan_type = cartan_type.cartan_type()
        if not cartan_type.is_finite() or cartan_type != CartanType(["A", cartan_type.rank()]):
            raise refusal
        n = int(cartan_type.rank()) + 1
    elif not isinstance(cartan_type, Number) and not hasattr(cartan_type, "__index__"):
        raise refusal
    else:
        n = at_least(1, cartan_type, "the number of rows, given in place of a Cartan type,")
    require("rows", n, "a pattern would have {} rows")
    return n


def is_crystal(value: Any) -> bool:
    """Return whether ``value`` is a crystal; ``in Crystals()`` alone fails on classes."""
    return isinstance(value, Parent) and value in Crystals()


def is_sage_weight(value: Any) -> bool:
    """Return whether ``value`` lies in a weight lattice, root lattice or the like."""
    space = parent(value)
    return (
        isinstance(space, Parent)
        and hasattr(space, "root_system")
        and space in RootLatticeRealizations(space.base_ring())
    )


def _coordinates(weight: Any, n: int) -> Row:
    """Return the ambient coordinates of a Sage weight, ending in 0 if it has none."""
    space = weight.parent()
    if number_of_rows(space.cartan_type()) != n:
        raise ValueError(f"the weight must be of type A{n - 1}, not {space.cartan_type()}")
    if isinstance(space, AmbientSpace):
        return integers([weight[k] for k in range(n)], "the weight", n)
    coroots = space.simple_coroots()
    gaps = integers([weight.scalar(coroots[i]) for i in range(1, n)], "the weight", n - 1)
    return tuple(accumulate(reversed(gaps), initial=0))[::-1]


def weight(value: Any, top: Row) -> Row:
    """
    Return a weight as `n` integers.

    A weight without ambient coordinates is shifted towards the sum of ``top``.
    If no shift reaches that sum, no pattern has the weight that is returned.
    """
    n = len(top)
    if isinstance(value, Partition):
        value = [*value, *[0] * (n - len(value))]
    if not is_sage_weight(value):
        return integers(value, "the weight", n)
    coordinates = _coordinates(value, n)
    if isinstance(value.parent(), AmbientSpace):
        return coordinates
    shift = (sum(top) - sum(coordinates)) // n
    return tuple(x + shift for x in coordinates)


def _padded_shape(shape: Any, n: int) -> Row:
    """Return a shape or a Sage weight as ``n`` integers."""
    if is_sage_weight(shape):
        return _coordinates(shape, n)
    if hasattr(shape, "__index__") and not hasattr(shape, "__len__"):
        raise TypeError(
            f"the shape must be a list such as [{show(shape)}], not a number: Sage's "
            "GelfandTsetlinPatterns(n, k) has many top rows, and a crystal needs one"
        )
    items = sequence(shape, "the shape", most=n + 1000)
    parts = integers(items, "the shape", len(items))
    if any(parts[n:]) or len(parts) > n + 1000:
        raise ValueError(f"the shape {show(shape)} has too many parts: type A{n - 1} allows {n}")
    if 0 < len(parts) < n and parts[-1] < 0:
        raise ValueError(f"a shape with negative entries must have all {n}, unlike {show(shape)}")
    return (parts + (0,) * n)[:n]


def top_row(cartan_type: Any, shape: Any, row: Any) -> Row:
    """Return the top row that the arguments of the crystal's constructor describe."""
    if shape is not None and row is not None:
        raise TypeError("give the shape or the top row, not both")
    if row is not None and cartan_type is not None:
        top = integers(row, "the top row", number_of_rows(cartan_type))
    elif row is not None:
        if is_sage_weight(row):
            return top_row(row, None, None)
        most = int(min(limit("rows"), 10**9))
        items = sequence(row, "the top row", most)
        require("rows", len(items), "a pattern would have at least {} rows")
        if not items:
            raise ValueError("the top row must have at least one entry")
        top = integers(items, "the top row", len(items))
    elif shape is not None and cartan_type is not None:
        top = _padded_shape(shape, number_of_rows(cartan_type))
    elif is_sage_weight(cartan_type):
        top = _coordinates(cartan_type, number_of_rows(cartan_type.parent().cartan_type()))
    else:
        raise TypeError("give a Cartan type and a shape, or top_row=[...], or a dominant weight")
    for j in range(1, len(top)):
        if top[j - 1] < top[j]:
            raise ValueError(
                f"the top row must be weakly decreasing (a dominant weight), but in "
                f"{show_row(top)} entry {j} is less than entry {j + 1}"
            )
    return top


def pattern(value: Any, top: Row) -> Rows:
    """Return the rows of a pattern with the given top row."""
    n = len(top)
    items = sequence(value, "a pattern", n)
    if len(items) != n:
        found = figure(len(items)) if len(items) < n else "more"
        raise ValueError(f"a pattern of this crystal must have {n} rows, not {found}")
    rows = tuple([integers(row, f"row {n - k}", n - k) for k, row in enumerate(items)])
    if rows[0] != top:
        raise ValueError(f"the top row must be {show_row(top)}, not {show_row(rows[0])}")
    for above, row in zip(rows, rows[1:]):
        i = len(row)
        for j, x in enumerate(row):
            if not above[j] >= x >= above[j + 1]:
                bound, k = ("at most", j) if x > above[j] else ("at least", j + 1)
                raise ValueError(
                    f"the rows do not interleave: entry ({i}, {j + 1}) is {show(x)} but must "
                    f"be {bound} entry ({i + 1}, {k + 1}), which is {show(above[k])}"
                )
    return rows
