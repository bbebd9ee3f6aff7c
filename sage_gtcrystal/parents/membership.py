r"""
Making elements of the crystal, and recognising them
"""

from __future__ import annotations

from typing import Any

from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.combinat.gelfand_tsetlin_patterns import GelfandTsetlinPattern
from sage.combinat.tableau import Tableau
from sage.structure.element import parent

from ..checks import arguments, entries
from ..checks.arguments import show
from ..checks.entries import show_row
from ..elements.base import PatternBase
from ..models import other_crystals
from ..patterns import Rows, enumeration, strings
from .base import CrystalBase


class MembershipMethods(CrystalBase):
    """The ways to name an element."""

    def _rows_of(self, x: Any) -> Rows:
        """Return the pattern that ``x`` stands for, whatever its form."""
        source, family = parent(x), self._family
        if isinstance(x, PatternBase) and x._rows[0] != self._top:
            raise ValueError(
                f"the top row, which is the highest weight, must be {show_row(self._top, family)}"
                f", not {show_row(x._rows[0], x._family)}; for a shift see isomorphism_to()"
            )
        if isinstance(source, CrystalOfTableaux):
            other_crystals.require_type(source, family)
            x = x.to_tableau()
        if isinstance(x, Tableau):
            return self._from_tableau(x)
        if arguments.is_crystal(source):
            return other_crystals.from_other_crystal(x, family, self._top)
        return entries.pattern(x, family, self._top)

    def _element_constructor_(self, x: Any) -> Any:
        return self._wrap(self._rows_of(x))

    def __contains__(self, x: Any) -> bool:
        if isinstance(x, PatternBase):
            return x.parent() is self
        if not isinstance(x, (list, tuple, GelfandTsetlinPattern)):
            return False
        try:
            self._rows_of(x)
        except (TypeError, ValueError):
            return False
        return True

    def from_string_parameters(self, params: Any, word: Any = None) -> Any:
        r"""
        Return the element with the given string parameters.

        INPUT:

        - ``params`` -- list of integers, one for each letter of the word
        - ``word`` -- a reduced word of the long element (default: that of
          :meth:`~sage_gtcrystal.elements.element.Pattern.string_parameters`)

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [3, 1])
            sage: b = B.from_string_parameters([0, 2, 1], [1, 2, 1]); b
            [[3, 1, 0], [2, 0], [2]]
            sage: b.string_parameters([1, 2, 1])
            [0, 2, 1]
            sage: B.from_string_parameters([0, 0, 1])
            Traceback (most recent call last):
            ...
            ValueError: no element has the string parameters [0, 0, 1]: e_1 still
            applies after parameter 1 is used up
        """
        family = self._family
        letters, length = arguments.reduced_word(word, family), len(strings.default_word(family))
        if len(letters) != length:
            raise ValueError(
                f"the word must be one for the long element, with {length} letters, "
                f"not {len(letters)}"
            )
        powers = arguments.integers(params, "the string parameters", length)
        rows = enumeration.highest(family, self._top)
        for k in reversed(range(length)):
            i, power = letters[k], powers[k]
            phi = family.phi(rows, i)
            if family.epsilon(rows, i):
                problem = f"e_{i} still applies after parameter {k + 1} is used up"
            elif not 0 <= power <= phi:
                problem = (
                    f"parameter {k + 1} must be between 0 and {show(phi)}, given the later ones"
                )
            else:
                rows = family.lower_power(rows, i, power)
                continue
            given = ", ".join(map(show, powers))
            raise ValueError(f"no element has the string parameters [{given}]: {problem}")
        return self._wrap(rows)
