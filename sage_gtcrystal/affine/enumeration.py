r"""
An affine crystal as an enumerated set, in the order and at the cost of its patterns
"""

from __future__ import annotations

import builtins
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sage.rings.integer import Integer

from ..checks.arguments import NoSuccessor, show
from ..conversions.other_crystals import unwrapped

if TYPE_CHECKING:
    from .element import AffinePattern


class EnumerationMethods:
    """Replacements for the methods that Sage's category finds by iterating."""

    classical_crystal: Any
    retract: Any

    def __len__(self) -> int:
        return len(self.classical_crystal)

    def __getitem__(self, key: Any) -> Any:
        found = self.classical_crystal[key]
        return (
            builtins.list(map(self.retract, found))
            if isinstance(key, slice)
            else self.retract(found)
        )

    def list(self: Any) -> builtins.list[AffinePattern]:
        r"""
        Return the elements in the order of the patterns, if they fit in memory.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(2, [1]).kirillov_reshetikhin().list()
            [[[1, 0], [1]], [[1, 0], [0]]]
        """
        return builtins.list(self)

    def rank(self: Any, x: Any) -> Integer | None:
        r"""
        Return the position of ``x`` in the order of iteration, or ``None`` if it is no element.

        INPUT:

        - ``x`` -- an element of this crystal

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(3, [10^12]).kirillov_reshetikhin()
            sage: K.rank(K[10^20])
            100000000000000000000
        """
        return self.classical_crystal.rank(unwrapped(x).lift()) if x in self else None

    def unrank(self, r: Any) -> AffinePattern:
        r"""
        Return the element at position ``r``; so does ``K[r]``, which also counts from the end.

        INPUT:

        - ``r`` -- integer; a position in the order of iteration, counted from 0

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin().unrank(10^9)
            [[1000000000, 0], [0]]
        """
        return self.retract(self.classical_crystal.unrank(r))

    def last(self) -> AffinePattern:
        r"""
        Return the last element, the pattern of lowest weight.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin().last()
            [[1000000000, 0], [0]]
        """
        return self.retract(self.classical_crystal.last())

    def next(self: Any, obj: Any) -> AffinePattern:
        r"""
        Return the element after ``obj``; the last raises :class:`StopIteration`, as in Sage.

        INPUT:

        - ``obj`` -- an element of this crystal

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin()
            sage: K.next(K[-2]) == K.last()
            True
        """
        if obj not in self or (b := self.classical_crystal.next(unwrapped(obj).lift())) is None:
            raise NoSuccessor(f"no element of this crystal follows {show(obj)}")
        return self.retract(b)

    def iterator_range(
        self, start: Any = None, stop: Any = None, step: Any = None
    ) -> Iterator[AffinePattern]:
        r"""
        Iterate over ``K[start:stop:step]``.

        INPUT:

        - ``start``, ``stop``, ``step`` -- (optional) integers, as in a slice of a list

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin()
            sage: list(K.iterator_range(10^9))
            [[[1000000000, 0], [0]]]
        """
        return map(self.retract, self.classical_crystal.iterator_range(start, stop, step))

    def unrank_range(
        self, start: Any = None, stop: Any = None, step: Any = None
    ) -> builtins.list[AffinePattern]:
        r"""
        Return the list ``K[start:stop:step]``.

        INPUT:

        - ``start``, ``stop``, ``step`` -- (optional) integers, as in a slice of a list

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin().unrank_range(-1)
            [[[1000000000, 0], [0]]]
        """
        return self[start:stop:step]

    def random_element(self) -> AffinePattern:
        r"""
        Return an element chosen exactly uniformly.

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(4, [10^9, 10^9]).kirillov_reshetikhin()
            sage: K.random_element() in K
            True
        """
        return self.retract(self.classical_crystal.random_element())

    def _test_rank(self: Any, **options: Any) -> None:
        r"""
        Check the ranks of random elements.

        Sage's test of ranks stops at 63 bits, and that of sampling fails by chance.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [10^30]).kirillov_reshetikhin()._test_rank()
        """
        tester = self._tester(**options)
        for x in (self.random_element() for _ in range(10)):
            tester.assertEqual(self.unrank(self.rank(x)), x)

    _test_random = _test_rank
