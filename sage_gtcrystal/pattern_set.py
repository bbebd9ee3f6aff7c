r"""
Patterns of one crystal that a search generates, as an enumerated set
"""

from __future__ import annotations

import builtins
import sys
from collections.abc import Iterator
from itertools import islice
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .checks import arguments
from .checks.arguments import show
from .checks.budget import LimitedBudget
from .checks.limits import allows, limit, require, require_memory
from .checks.progress import Tick, progress_bar
from .patterns import Row, length
from .patterns.budget import finish
from .patterns.searches import branching, search

_FEW = 10**4  # so many patterns are listed before the rest are counted
_INSTEAD_OF_A_LIST = "use cardinality(), a for loop or a slice"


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
    def _ranges(self) -> search.Ranges | None:
        B = self._crystal
        return branching.bounded(B._family, B._top, self._bounds, self._weight)

    def __iter__(self) -> Iterator[Any]:
        wrap, to_rows, idle = self._crystal._wrap, self._crystal._family.to_rows, 0
        for item in search.solutions(self._ranges):
            if not isinstance(item, int):
                idle = 0
                yield wrap(to_rows(item))
            else:
                idle += item
                require("steps", idle, "finding the next pattern would take at least {} steps")

    def _counted(self, most: int | None = None, tick: Tick | None = None) -> int:
        """Return the size, or some number between ``most`` and the size."""
        budget = LimitedBudget("counting these patterns", "iterate over a part", tick)
        return finish(search.count(self._ranges, budget, most), budget)

    def _at_least(self, most: int | None) -> int:
        """Return :meth:`_counted`, and remember it if it is the size."""
        count = self._counted(most) if self._count is None else self._count
        if most is None or count <= most:
            self._count = count
        return count

    def __len__(self) -> int:
        # list(S) asks for the length first; only here can we stop it.
        each, memory = self._crystal._bytes_each, limit("memory")
        size = self._at_least(memory // each if isinstance(memory, int) else None)
        require_memory(size, each, "a list of at least {} elements", _INSTEAD_OF_A_LIST)
        return size

    def __contains__(self, x: Any) -> bool:
        if x not in self._crystal:
            return False
        family, rows = self._crystal._family, self._crystal(x)._rows
        return self._weight in (None, tuple(family.weight(rows))) and all(
            family.epsilon(rows, i) <= bound for i, bound in self._bounds.items()
        )

    def __getitem__(self, key: Any) -> Any:
        number = arguments.whole(key)  # Sage would not take those of Python or SymPy
        return super().__getitem__(key if number is None else number)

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

        It is refused when it passes ``limits.steps``, or is estimated to.

        INPUT:

        - ``progress`` -- boolean (default: ``False``); whether to show a progress bar

        EXAMPLES:

        A Littlewood-Richardson coefficient::

            sage: B = CrystalOfGelfandTsetlinPatterns(4, [30, 20, 10])
            sage: B.littlewood_richardson_patterns(B, weight=[45, 35, 25, 15]).cardinality()
            506
        """
        with progress_bar(progress, None, "step", "patterns") as tick:
            if self._count is None:
                self._count = self._counted(tick=tick)
        return Integer(self._count)

    def list(self) -> builtins.list[Any]:
        r"""
        Return the patterns, if they fit in memory.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).weight_space([2, 1, 1]).list()
            [[[3, 1, 0], [3, 0], [2]], [[3, 1, 0], [2, 1], [2]]]
        """
        first = builtins.list(islice(self, _FEW))
        fits = len(first) < _FEW and allows("memory", len(first) * self._crystal._bytes_each)
        return first if fits else builtins.list(self)

    def iterator_range(
        self, start: Any = None, stop: Any = None, step: Any = None
    ) -> Iterator[Any]:
        r"""
        Iterate over ``S[start:stop:step]``, which passes all the earlier patterns.

        EXAMPLES::

            sage: S = CrystalOfGelfandTsetlinPatterns(3, [10^30]).levi_highest_weight_vectors([1])
            sage: [b.weight()[2] for b in S.iterator_range(1, 6, 2)]
            [1, 3, 5]
        """
        start, stop, step = arguments.slice_bounds(start, stop, step)
        if min(start or 0, stop or 0, step or 0) < 0:
            ranks = range(self.cardinality())[start:stop:step]
            if ranks.step < 0 and ranks:
                return reversed(self.unrank_range(ranks[-1], ranks[0] + 1, -ranks.step))
            start, stop, step = (ranks.start, ranks.stop, ranks.step) if ranks else (0, 0, 1)
        self._require_passing(start or 0)
        bounds = (None if x is None else min(x, sys.maxsize) for x in (start, stop, step))
        return islice(self, *bounds)

    def _require_passing(self, count: int) -> None:
        """Refuse to pass over too many patterns, if there are so many."""
        if not allows("steps", count):
            claim = "this rank lies beyond at least {} patterns"
            require(
                "steps", min(count, self._at_least(limit("steps"))), claim, "take an earlier one"
            )

    def unrank_range(
        self, start: Any = None, stop: Any = None, step: Any = None
    ) -> builtins.list[Any]:
        r"""
        Return the list ``S[start:stop:step]``; a short one needs no count of the whole set.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns("C2", [10^30, 10^29])
            sage: [b.weight() for b in B.weight_space([2, 0])[3:5]]
            [(2, 0), (2, 0)]
        """
        patterns = self.iterator_range(start, stop, step)
        result = builtins.list(islice(patterns, _FEW))
        if len(result) == _FEW:
            bounds = arguments.slice_bounds(start, stop, step)
            from_the_end = min(x or 0 for x in bounds) < 0
            size = self._at_least(None if from_the_end else bounds[1])
            count = length(range(size)[slice(*bounds)])
            self._crystal._require_elements(count, "a list", _INSTEAD_OF_A_LIST)
        result += patterns
        return result

    def unrank(self, r: Any) -> Any:
        r"""
        Return the pattern at position ``r``, by iterating; so does ``S[r]``.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [3, 1]).weight_space([2, 1, 1]).unrank(1)
            [[3, 1, 0], [2, 1], [2]]
        """
        if (number := arguments.whole(r)) is not None:
            self._require_passing(r := number)
        return super().unrank(r)
