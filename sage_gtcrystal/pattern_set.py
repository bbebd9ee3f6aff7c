r"""
Patterns of one crystal that a search generates, as an enumerated set
"""

from __future__ import annotations

import builtins
from collections.abc import Iterator
from itertools import islice
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .checks.arguments import show
from .checks.limits import require
from .checks.progress import progress_bar
from .patterns import Row
from .patterns.searches import branching
from .patterns.searches.search import Search


class PatternSet(Parent):
    r"""
    The patterns of a crystal with bounds on their `\varepsilon_i`, in the crystal's order.

    Get one from
    :meth:`~sage_gtcrystal.CrystalOfGelfandTsetlinPatterns.littlewood_richardson_patterns` or
    :meth:`~sage_gtcrystal.CrystalOfGelfandTsetlinPatterns.levi_highest_weight_vectors`.
    Iteration is lazy, and never runs through the crystal.

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(3, [10^30, 5])
        sage: S = B.levi_highest_weight_vectors([1])
        sage: S.first() == B.first(), B.last() in S
        (True, False)

    TESTS::

        sage: TestSuite(B.littlewood_richardson_patterns([2, 1])).run()
    """

    def __init__(
        self, crystal: Any, bounds: dict[int, int], weight: Row | None, name: str, maker: Any
    ) -> None:
        """``maker`` is the call on the crystal that gives this set, and is what a pickle holds."""
        self._crystal = crystal
        self._bounds = bounds
        self._weight = weight
        self._name = name
        self._maker = maker
        self._count: int | None = None
        Parent.__init__(self, facade=crystal, category=FiniteEnumeratedSets())

    def _repr_(self) -> str:
        return self._name

    def __reduce__(self) -> tuple[Any, ...]:
        return self._maker, (self._crystal,)

    def __eq__(self, other: Any) -> bool:
        return type(other) is type(self) and self._key() == other._key()

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[Any, ...]:
        return self._crystal, frozenset(self._bounds.items()), self._weight

    @lazy_attribute
    def _search(self) -> Search:
        B = self._crystal
        return branching.bounded_patterns(B._family, B._top, self._bounds, self._weight)

    def __iter__(self) -> Iterator[Any]:
        return map(self._crystal._wrap, map(self._crystal._family.to_rows, self._search))

    def _foreseen(self) -> int:
        """Return the size, or an estimate of it."""
        return self._search.estimate()[0] if self._count is None else self._count

    def _require_room(self, count: int) -> None:
        self._crystal._require_elements(count, "a list", "use cardinality() or a for loop")

    def __len__(self) -> int:
        # list(S) asks for the length first; only here can we stop it.
        self._require_room(self._foreseen())
        size = int(self.cardinality())
        self._require_room(size)
        return size

    def __contains__(self, x: Any) -> bool:
        if x not in self._crystal:
            return False
        family, rows = self._crystal._family, self._crystal(x)._rows
        return self._weight in (None, tuple(family.weight(rows))) and all(
            family.epsilon(rows, i) <= bound for i, bound in self._bounds.items()
        )

    def __call__(self, x: Any) -> Any:
        # Not _element_constructor_: a facade lets all elements of the crystal pass unseen.
        element = self._crystal(x)
        if element not in self:
            raise ValueError(f"{show(element)} {self._why_not()}")
        return element

    def _why_not(self) -> str:
        return f"is not among the {self}"

    def cardinality(self, progress: bool = False) -> Integer:
        r"""
        Return the number of these patterns, by a search that keeps none of them.

        A search that is estimated to exceed ``limits.steps`` is refused.

        INPUT:

        - ``progress`` -- boolean (default: ``False``); whether to show a progress bar

        EXAMPLES:

        A Littlewood-Richardson coefficient::

            sage: B = CrystalOfGelfandTsetlinPatterns(4, [30, 20, 10])
            sage: B.littlewood_richardson_patterns(B, weight=[45, 35, 25, 15]).cardinality()
            506
        """
        if self._count is None:
            size, steps = self._search.estimate()
            require("steps", steps, "counting would take some {} steps", "iterate over a part")
            count = 0
            with progress_bar(progress, size, "pattern") as tick:
                for run in self._search.runs():
                    count += run
                    tick(run)
            self._count = count
        return Integer(self._count)

    def list(self) -> builtins.list[Any]:
        r"""
        Return the patterns, if they fit in memory.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).weight_space([2, 1, 1]).list()
            [[[3, 1, 0], [3, 0], [2]], [[3, 1, 0], [2, 1], [2]]]
        """
        self._require_room(self._foreseen())
        result: builtins.list[Any] = []
        patterns = iter(self)
        while chunk := builtins.list(islice(patterns, 100_000)):
            result += chunk
            self._require_room(len(result))  # the estimate may have been too low
        return result
