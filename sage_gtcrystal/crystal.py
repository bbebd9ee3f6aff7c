r"""
The crystal of Gelfand-Tsetlin patterns

REFERENCES:

- Jonas T. Hartwig and O'Neill Kingston, *Gelfand-Tsetlin Crystals*.
"""

from __future__ import annotations

from typing import Any

from sage.categories.classical_crystals import ClassicalCrystals
from sage.combinat.gelfand_tsetlin_patterns import GelfandTsetlinPattern
from sage.combinat.root_system.cartan_type import CartanType
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from . import conversion
from .checks import arguments
from .elements.element import Pattern
from .parents.bulk import BulkMethods
from .parents.enumeration import EnumerationMethods
from .parents.neighbours import NeighbourMethods
from .parents.pictures import PictureMethods
from .parents.self_tests import SelfTests
from .parents.weights import WeightMethods
from .patterns import Row, enumeration


class CrystalOfGelfandTsetlinPatterns(
    UniqueRepresentation,
    EnumerationMethods,
    WeightMethods,
    BulkMethods,
    NeighbourMethods,
    PictureMethods,
    SelfTests,
):
    r"""
    The crystal of the Gelfand-Tsetlin patterns with a given top row.

    It is the irreducible crystal of type `A_{n-1}` whose highest weight is the
    top row. The operators are the tropical formulas of Hartwig and Kingston,
    whose cost does not depend on the number of boxes.

    INPUT:

    - ``cartan_type`` -- the Cartan type `A_{n-1}`, or the number of rows `n`,
      or a dominant weight of type `A` with nothing else
    - ``shape`` -- a partition with at most `n` parts, or `n` weakly decreasing
      integers of any sign
    - ``top_row`` -- the `n` entries of the top row, in place of the others

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(['A', 2], shape=[3, 1]); B
        The crystal of Gelfand-Tsetlin patterns of type ['A', 2] and top row [3, 1, 0]
        sage: B is CrystalOfGelfandTsetlinPatterns(3, [3, 1])
        True
        sage: B is CrystalOfGelfandTsetlinPatterns(top_row=[3, 1, 0])
        True
        sage: B is CrystalOfGelfandTsetlinPatterns(2*B.Lambda()[1] + B.Lambda()[2])
        True

    Calling the crystal gives an element, from rows, a pattern of Sage, a
    tableau, or an element of another crystal of the same highest weight::

        sage: b = B([[3, 1, 0], [3, 1], [2]])
        sage: b.f(2)
        [[3, 1, 0], [2, 1], [2]]
        sage: B(Tableau([[1, 1, 2], [2]])) == b
        True
        sage: B([[3, 1, 0], [3, 2], [2]])
        Traceback (most recent call last):
        ...
        ValueError: the rows do not interleave: entry (2, 2) is 2 but must be at most
        entry (3, 2), which is 1

    Patterns in any form are members; tableaux are only convertible::

        sage: [[3, 1, 0], [3, 1], [2]] in B, b.to_pattern() in B, b.to_tableau() in B
        (True, True, False)

    TESTS::

        sage: TestSuite(B).run()
        sage: TestSuite(CrystalOfGelfandTsetlinPatterns(1, [-4])).run()
        sage: CrystalOfGelfandTsetlinPatterns(['B', 2], [1])
        Traceback (most recent call last):
        ...
        ValueError: the Cartan type must be finite type A, not ['B', 2]
    """

    Element = Pattern

    @staticmethod
    def __classcall_private__(
        cls: Any, cartan_type: Any = None, shape: Any = None, *, top_row: Any = None
    ) -> Any:
        return UniqueRepresentation.__classcall__(
            cls, arguments.top_row(cartan_type, shape, top_row)
        )

    def __init__(self, top: Row) -> None:
        self._top = top
        self._cartan_type = CartanType(["A", len(top) - 1])
        Parent.__init__(self, category=ClassicalCrystals())
        self.module_generators = (self._wrap(enumeration.highest(top)),)

    def _repr_(self) -> str:
        return (
            f"The crystal of Gelfand-Tsetlin patterns of type {self._cartan_type} "
            f"and top row {list(self.top_row())}"
        )

    def __reduce__(self) -> tuple[Any, ...]:
        # Pickles name this class in this module: it must stay importable from here.
        return CrystalOfGelfandTsetlinPatterns, (len(self._top), self._top)

    def _element_constructor_(self, x: Any) -> Pattern:
        if isinstance(x, Pattern) and x._rows[0] != self._top:
            raise ValueError(
                f"the top row, which is the highest weight, must be {arguments.show_row(self._top)}"
                f", not {arguments.show_row(x._rows[0])}; for a shift see isomorphism_to()"
            )
        return self._wrap(conversion.to_rows(x, self._top))

    def __contains__(self, x: Any) -> bool:
        if isinstance(x, Pattern):
            return x.parent() is self
        if not isinstance(x, (list, tuple, GelfandTsetlinPattern)):
            return False
        try:
            arguments.pattern(x, self._top)
        except (TypeError, ValueError):
            return False
        return True

    def lowest_weight_vectors(self) -> tuple[Pattern]:
        r"""
        Return the one pattern that no `f_i` lowers, in a tuple.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [10^9, 7]).lowest_weight_vectors()
            ([[1000000000, 7, 0], [7, 0], [0]],)
        """
        return (self.last(),)

    def from_string_parameters(self, params: Any, word: Any = None) -> Pattern:
        r"""
        Return the element with the given string parameters.

        INPUT:

        - ``params`` -- list of `n(n-1)/2` integers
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
        n = len(self._top)
        length = n * (n - 1) // 2
        letters = arguments.reduced_word(word, n)
        if len(letters) != length:
            raise ValueError(
                f"the word must be one for the long element, with {length} letters, "
                f"not {len(letters)}"
            )
        parameters = arguments.integers(params, "the string parameters", length)
        return self._wrap(conversion.from_string_parameters(self._top, parameters, letters))
