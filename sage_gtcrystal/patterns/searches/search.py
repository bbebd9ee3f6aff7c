r"""
Depth-first search through lists of integers, each in a range that the earlier ones decide

EXAMPLES::

    sage: from sage_gtcrystal.patterns.searches.search import Search
    sage: search = Search((2,), 3, lambda x, k: range(x[k - 1], -1, -1))
    sage: [tuple(x) for x in search]
    [(2, 2, 2), (2, 2, 1), (2, 2, 0), (2, 1, 1), (2, 1, 0), (2, 0, 0)]
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from random import Random

from .. import Row, length

_DESCENTS = 12

# Given a list that is right before position ``k``, the values to try there.
Choices = Callable[[list[int], int], range]


class DeadEnd(Exception):
    """Raised by choices that have just learnt that the value at ``position`` leads nowhere."""

    def __init__(self, position: int) -> None:
        self.position = position


class Search:
    """The lists of ``size`` integers that begin with ``start``; none if ``choices`` is ``None``."""

    def __init__(self, start: Row, size: int, choices: Choices | None) -> None:
        self._start = start
        self._size = size
        self._choices = choices

    def _beginnings(self, stop: int) -> Iterator[tuple[list[int], range]]:
        """Yield one list again and again, set before ``stop``, with the values to follow there."""
        choices, first = self._choices, len(self._start)
        if choices is None:
            return
        x = [*self._start, *[0] * (self._size - first)]
        pending: list[Iterator[int]] = [iter(())] * self._size
        k, resumed = first, False
        while k >= first:
            try:
                values = choices(x, k)
            except DeadEnd as end:
                k, resumed = end.position, True
                continue
            if k == stop:
                yield x, values
                k -= 1
            elif resumed and (values.start - x[k]) * values.step <= 0:  # these have been tried
                k -= 1
            else:
                pending[k] = iter(values)
            resumed = False
            while k >= first:
                if (value := next(pending[k], None)) is not None:
                    x[k] = value
                    k += 1
                    break
                k -= 1
            else:
                return

    def __iter__(self) -> Iterator[list[int]]:
        last = self._size - 1
        if self._choices is not None and last < len(self._start):
            yield list(self._start)
            return
        for x, values in self._beginnings(last):
            for value in values:
                x[last] = value
                yield x

    def runs(self) -> Iterator[int]:
        """Yield numbers whose sum is the number of lists, without visiting their last entries."""
        if self._size == len(self._start):
            return (1 for _ in self)
        return (length(values) for _, values in self._beginnings(self._size - 1))

    def _descent(self, choices: Choices, random: Random) -> tuple[int, int]:
        """Go down at random; return the products of the numbers of choices, last and summed."""
        first = k = len(self._start)
        x, ways = [*self._start, *[0] * (self._size - first)], [1] * (self._size + 1)
        while first <= k < self._size:
            try:
                values = choices(x, k)
            except DeadEnd as end:
                k = end.position
                continue
            if not values:
                return 0, sum(ways[first : k + 1])
            x[k], ways[k + 1] = values[random.randrange(length(values))], ways[k] * length(values)
            k += 1
        return (ways[-1], sum(ways[first:-1])) if k >= first else (0, 0)

    def estimate(self) -> tuple[int, int]:
        """
        Guess the number of lists, and the number of steps that :meth:`runs` takes.

        This is Knuth's estimate of a tree from random descents, with a fixed
        seed. The first few only let the choices learn.
        """
        if self._choices is None:
            return 0, 0
        random = Random(0)
        descents = [self._descent(self._choices, random) for _ in range(2 * _DESCENTS)]
        lists, steps = map(sum, zip(*descents[_DESCENTS:]))
        return lists // _DESCENTS, steps // _DESCENTS
