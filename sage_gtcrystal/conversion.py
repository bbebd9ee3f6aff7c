r"""
Passing between patterns and Sage's tableaux, or the elements of other crystals
"""

from __future__ import annotations

from typing import Any

from sage.categories.crystals import Crystals
from sage.categories.highest_weight_crystals import HighestWeightCrystals
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.combinat.root_system.cartan_type import CartanType
from sage.combinat.tableau import Tableau
from sage.structure.element import parent

from .checks import arguments
from .checks.arguments import show, show_row
from .checks.limits import require, require_memory
from .patterns import Row, Rows, enumeration, operators, strings, tableaux


def require_partition(top: Row) -> None:
    """Refuse a top row that is the shape of no tableau."""
    if top[-1] < 0:
        shifted = tuple(value - top[-1] for value in top)
        raise ValueError(
            f"there is no tableau for the top row {show_row(top)}, which has negative entries; "
            f"a shift of every entry by {show(-top[-1])} gives the top row {show_row(shifted)}"
        )


def require_tableau(top: Row) -> None:
    """Refuse a top row whose tableaux do not exist or would not fit."""
    require_partition(top)
    require_memory(sum(top), 100, "a tableau of {} boxes", "work with the pattern itself")


def tableaux_crystal(top: Row) -> Any:
    """Return Sage's crystal of tableaux for a top row."""
    require_partition(top)
    # Sage takes time quadratic in the number of columns to build it.
    require("boxes", sum(top), "the tableaux would have {} boxes", "work with the patterns")
    return CrystalOfTableaux(["A", len(top) - 1], shape=top)


def to_tableaux_crystal(rows: Rows, crystal: Any) -> Any:
    """Return the tableau of a pattern as an element of Sage's crystal of its shape."""
    letters = crystal.letters.list()  # Sage takes these quicker than integers
    # It stores the columns from left to right, each from the bottom up.
    word = [letters[x - 1] for x in reversed(tableaux.far_eastern_word(rows))]
    return crystal.element_class(crystal, list=word)


def from_tableau(tableau: Any, top: Row) -> Rows:
    """Return the pattern of a semistandard tableau of the right shape."""
    require_partition(top)
    n = len(top)
    shape = tuple(map(len, tableau))
    if shape != tuple(filter(None, top)):
        raise ValueError(
            f"the tableau has shape {show_row(shape)}, but the highest weight of this crystal, "
            f"its top row, is {show_row(top)}"
        )
    lines: list[Row] = []
    for r, entries in enumerate(tableau):
        line = arguments.integers(entries, f"row {r + 1} of the tableau", len(entries))
        for c, letter in enumerate(line):
            if not 1 <= letter <= n:
                problem = f"is not a letter from 1 to {n}"
            elif (c and letter < line[c - 1]) or (r and letter <= lines[-1][c]):
                problem = "makes it not semistandard"
            else:
                continue
            place = f"row {r + 1}, column {c + 1}"
            raise ValueError(f"the entry {show(letter)} in {place} of the tableau {problem}")
        lines.append(line)
    return tableaux.from_tableau(lines, n)


def from_string_parameters(top: Row, parameters: Row, word: list[int]) -> Rows:
    """Return the pattern with these string parameters."""
    rows = enumeration.highest(top)
    for k in reversed(range(len(word))):
        i, power = word[k], parameters[k]
        phi = operators.scan_a(rows, i)[0]
        if operators.scan_b(rows, i)[0]:
            problem = f"e_{i} still applies after parameter {k + 1} is used up"
        elif not 0 <= power <= phi:
            problem = f"parameter {k + 1} must be between 0 and {show(phi)}, given the later ones"
        else:
            rows = operators.lower_power(rows, i, power)
            continue
        raise ValueError(f"no element has the string parameters {show_row(parameters)}: {problem}")
    return rows


def require_type(crystal: Any, n: int) -> None:
    """Refuse a crystal that is not of type `A_{n-1}` with highest weight vectors."""
    expected = CartanType(["A", n - 1])
    if crystal.cartan_type() != expected or set(crystal.index_set()) != set(range(1, n)):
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


def require_highest_weight(vector: Any, top: Row) -> None:
    """Refuse a highest weight vector that does not generate a copy of our crystal."""
    n = len(top)
    if n == 1:
        return
    weight = vector.weight()
    coroots = weight.parent().simple_coroots()
    theirs = [weight.scalar(coroots[i]) for i in range(1, n)]
    ours = [top[i - 1] - top[i] for i in range(1, n)]
    if theirs != ours:
        fundamental = CartanType(["A", n - 1]).root_system().weight_lattice()
        own = fundamental.sum_of_terms((i, c) for i, c in enumerate(ours, start=1) if c)
        raise ValueError(
            f"the other crystal has highest weight {show(weight)}, but this one has "
            f"highest weight {show(own)}, the top row {show_row(top)}"
        )


def require_steps(count: int) -> None:
    """Refuse a walk of ``count`` arrows in another crystal."""
    require("steps", count, "a path in the other crystal would have {} arrows")


def from_other_crystal(x: Any, top: Row) -> Rows:
    """Return the pattern that lies where ``x`` lies in its component."""
    n = len(top)
    require_type(x.parent(), n)
    word = strings.datum_word(n)
    parameters: list[int] = []
    steps = 0
    for i in word:
        require_steps(steps + int(max(x.epsilon(i), 0)))
        start = steps
        while (raised := x.e(i)) is not None:
            x, steps = raised, steps + 1
        parameters.append(steps - start)
    require_highest_weight(x, top)
    return from_string_parameters(top, tuple(parameters), word)


def to_other_crystal(rows: Rows, vector: Any) -> Any:
    """Return the element below the highest weight ``vector`` that lies where ``rows`` lies."""
    datum = strings.string_datum(rows)
    require_steps(sum(datum))
    for i, power in zip(reversed(strings.datum_word(len(rows))), reversed(datum)):
        for _ in range(power):
            vector = vector.f(i)
    return vector


def to_rows(x: Any, top: Row) -> Rows:
    """Return the pattern that ``x`` stands for, whatever its form."""
    source = parent(x)
    if isinstance(source, CrystalOfTableaux):
        require_type(source, len(top))
        x = x.to_tableau()
    if isinstance(x, Tableau):
        return from_tableau(x, top)
    if arguments.is_crystal(source):
        return from_other_crystal(x, top)
    return arguments.pattern(x, top)
