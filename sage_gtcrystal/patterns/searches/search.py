r"""
Depth-first search through lists of integers, each in a range that the earlier ones decide

A count does not visit every list. It adds the last range whole, and remembers
how many ways there were to go on from beginnings that have the same future.

A search that finds nothing for long may be in a huge region that has rational
points and no integer ones. It then asks for the next solution outright.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Sequence
from random import Random
from typing import Any

from .. import length
from ..budget import Budget, Guess, Steps

_CHUNK = 256  # steps between two reports
_TRIAL = 1000 * _CHUNK  # steps of a count before its size is guessed
_DESCENTS = 12
_TERMS = 32  # so many terms of forms take as long as a step

Key = Callable[[list[int]], Any]


class DeadEnd(Exception):
    """Raised by ranges that have just learnt that the value at ``position`` leads nowhere."""

    def __init__(self, position: int) -> None:
        self.position = position


class Ranges(ABC):
    """The values that the positions in ``free`` may take; ``start`` has those of the others."""

    start: list[int]
    free: Sequence[int]
    terms = 0  # that :meth:`choices` has evaluated, if their number can be large

    @abstractmethod
    def choices(self, x: list[int], k: int) -> range:
        """Return the values to try at position ``k``, given those before it."""

    def backwards(self) -> Ranges:
        """Return ranges that have the same solutions in the opposite order."""
        raise NotImplementedError

    def futures(self) -> dict[int, Key]:
        """For some positions, say which earlier values decide all the ways to go on."""
        return {}

    def first_from(self, x: list[int], k: int) -> Steps[list[int] | None]:
        """
        Find the first solution that is ``x`` before position ``k``, and not before ``x`` there.

        Ranges that never lead to a dead end need not supply this.
        """
        raise NotImplementedError


def patience(size: int) -> int:
    """Return how many steps without a solution take as long as :meth:`Ranges.first_from`."""
    return 100 + size**3 // 32


def _walk(
    ranges: Ranges | None, budget: Budget | None, most: int | None
) -> Generator[Any, None, int]:
    """Yield steps and return a count if there is a ``budget``; else yield the lists as well."""
    if ranges is None:
        return 0
    x, free, choices = list(ranges.start), ranges.free, ranges.choices
    if not free:
        yield x if budget is None else 0
        return 1
    level = {k: d for d, k in enumerate(free)}
    last, longest = len(free) - 1, patience(len(free))
    futures = {} if budget is None else ranges.futures()
    known: dict[Any, int] = {}
    stack: list[Any] = [None] * len(free)  # the range at each level, its key, the count before it
    total = steps = idle = d = 0
    turn = 0  # the first level that has changed since the last solution
    guide, resumed, terms = None, False, ranges.terms
    while True:
        if not steps % _CHUNK:
            yield _CHUNK + (ranges.terms - terms) // _TERMS
            terms = ranges.terms
            if budget is not None and not budget.fits(0, len(known) * (1000 + 40 * last)):
                known.clear()
            if budget is not None and steps == _TRIAL:
                yield Guess(_estimate(ranges, level))
        steps += 1
        idle += 1
        k, found = free[d], 0
        if idle > longest and d > turn and not guide:
            d, resumed = turn, False
            if guide := (yield from ranges.first_from(x, free[d])):
                x[free[d]], idle = guide[free[d]], 0
                d += 1
                continue
        else:
            key = (k, futures[k](x)) if k in futures else None
            if key in known:
                found = known[key]
            else:
                try:
                    values = choices(x, k)
                except DeadEnd as end:
                    if end.position < 0:
                        return total
                    d, resumed = level[end.position], True
                    turn = min(turn, d)
                    continue
                if d < last and values:
                    if not resumed or (values.start - x[k]) * values.step > 0:  # else all are tried
                        stack[d] = values, key, stack[d][2] if resumed else total
                        x[k] = guide[k] if guide else values.start
                        d, resumed = d + 1, False
                        continue
                elif budget is not None:
                    found = length(values)
                else:
                    for x[k] in values:
                        found = 1
                        yield x
        resumed = False
        if found:
            total += found
            idle, turn, guide = 0, last, None
            if most is not None and total > most:
                return total
        while d:  # back to the last level that has another value
            values, key, before = stack[d - 1]
            x[free[d - 1]] += values.step
            if x[free[d - 1]] in values:
                break
            if key is not None:
                known[key] = total - before
            d -= 1
        else:
            return total
        if d <= turn:
            turn = d - 1


def solutions(ranges: Ranges | None) -> Generator[Any, None, int]:
    """Yield one list again and again, set to each solution, and between them numbers of steps."""
    return _walk(ranges, None, None)


def count(ranges: Ranges | None, budget: Budget, most: int | None = None) -> Steps[int]:
    """Count the solutions, or stop at some number beyond ``most``."""
    return _walk(ranges, budget, most)


def _descent(ranges: Ranges, level: dict[int, int], random: Random) -> int:
    """Go down at random, and sum the products of the numbers of choices so far."""
    x, ways, d = list(ranges.start), [1] * len(level), 0
    while 0 <= d < len(level) - 1:
        try:
            values = ranges.choices(x, ranges.free[d])
        except DeadEnd as end:
            d = level.get(end.position, -1)
            continue
        if not values:
            break
        x[ranges.free[d]] = values[random.randrange(length(values))]
        ways[d + 1] = ways[d] * length(values)
        d += 1
    return sum(ways[: d + 1])


def _estimate(ranges: Ranges, level: dict[int, int]) -> int:
    """Guess the steps of a count as Knuth does. The first descents only let the ranges learn."""
    random = Random(0)
    descents = [_descent(ranges, level, random) for _ in range(2 * _DESCENTS)]
    return sum(descents[_DESCENTS:]) // _DESCENTS
