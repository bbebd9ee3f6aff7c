r"""
Depth-first search through lists of integers, each in a range that the earlier ones decide

EXAMPLES::

    sage: from sage_gtcrystal.patterns.search import Search
    sage: search = Search((2,), 3, lambda x, k: range(x[k - 1], -1, -1))
    sage: [tuple(x) for x in search]
    [(2, 2, 2), (2, 2, 1), (2, 2, 0), (2, 1, 1), (2, 1, 0), (2, 0, 0)]
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from random import Random

from . import Row

_DESCENTS = 20

# Given a list that is right before position ``k``, the values to try there.
Choices = Callable[[list[int], int], range]


def length(values: range) -> int:
    """Return the length of a range, which ``len`` cannot do beyond 63 bits."""
    return max(0, -((values.start - values.stop) // values.step))


class Search:
    """The lists of ``size`` integers that begin with ``start``; none if ``choices`` is ``None``."""

    def __init__(self, start: Row, size: int, choices: Choices | None) -> None:
        self._start = start
        self._size = size
        self._choices = choices

    def _beginnings(self, stop: int) -> Iterator[list[int]]:
        """Yield one list again and again, each time with other values before ``stop``."""
        choices, first = self._choices, len(self._start)
        if choices is None:
            return
        x = [*self._start, *[0] * (self._size - first)]
        if stop <= first:
            yield x
            return
        pending: list[Iterator[int]] = [iter(())] * stop
        k, last = first, stop - 1
        pending[k] = iter(choices(x, k))
        while k >= first:
            for value in pending[k]:
                x[k] = value
                if k == last:
                    yield x
                else:
                    k += 1
                    pending[k] = iter(choices(x, k))
                    break
            else:
                k -= 1

    def __iter__(self) -> Iterator[list[int]]:
        return self._beginnings(self._size)

    def runs(self) -> Iterator[int]:
        """Yield numbers whose sum is the number of lists, without visiting their last entries."""
        last, choices = self._size - 1, self._choices
        if choices is None or last < len(self._start):
            return (1 for _ in self)
        return (length(choices(x, last)) for x in self._beginnings(last))

    def estimate(self) -> tuple[int, int]:
        """
        Guess the number of lists, and the number of steps that :meth:`runs` takes.

        This is Knuth's estimate of a tree from random descents, the same in every run.
        """
        random, lists, steps = Random(0), 0, 0
        x = [*self._start, *[0] * (self._size - len(self._start))]
        for _ in range(_DESCENTS if self._choices else 0):
            ways = 1
            for k in range(len(self._start), self._size):
                values = self._choices(x, k)  # type: ignore[misc]
                steps, ways = steps + ways, ways * length(values)
                if not ways:
                    break
                x[k] = values[random.randrange(length(values))]
            lists += ways
        return lists // _DESCENTS, steps // _DESCENTS
