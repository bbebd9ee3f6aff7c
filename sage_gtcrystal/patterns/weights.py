r"""
The patterns of one weight: listing them and counting them

A weight fixes every row sum. A row of length `m` can be completed downwards
exactly when it dominates the first `m` coordinates of the weight, sorted.
Both algorithms choose each entry within the bounds that this gives, so they
never meet a dead end.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.weights import multiplicity, patterns_of_weight
    sage: list(patterns_of_weight((2, 1, 0), (1, 1, 1)))
    [((2, 1, 0), (2, 0), (1,)), ((2, 1, 0), (1, 1), (1,))]
    sage: multiplicity((2, 1, 0), (1, 1, 1), reserve=lambda states: None)
    2
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import accumulate

from . import Row, Rows


def _partial_sums(weight: Row) -> list[int]:
    """Return the partial sums of the dominant rearrangement of a weight."""
    return list(accumulate(sorted(weight, reverse=True)))


def is_weight(top: Row, weight: Row) -> bool:
    """Return whether some pattern with this top row has this weight."""
    return sum(top) == sum(weight) and all(
        have >= need for have, need in zip(accumulate(top), _partial_sums(weight))
    )


def _window(rest: Row, sums: list[int]) -> tuple[int, int]:
    """
    Bound the sum of a row up to and including one entry.

    ``rest`` is the part of the row above that lies to the right of the entry,
    and ``sums`` are the partial sums that the row must dominate.
    """
    spare = accumulate(rest[:-1], initial=0)
    least = max([need - extra for need, extra in zip(sums[-len(rest) :], spare)])
    return least, sums[-1] - sum(rest[1:])


def _choices(above: Row, start: Row, sums: list[int]) -> range:
    """Return, largest first, the values that the entry after ``start`` can take."""
    j, used = len(start), sum(start)
    least, most = _window(above[j + 1 :], sums)
    return range(min(above[j], most - used), max(above[j + 1], least - used) - 1, -1)


def patterns_of_weight(top: Row, weight: Row) -> Iterator[Rows]:
    """Yield the patterns of a weight in decreasing lexicographic order."""
    if not is_weight(top, weight):
        return
    sums = [_partial_sums(weight[:length]) for length in range(len(top))]
    # Depth first; a frame holds whole rows, the start of the next, and what may follow.
    stack: list[tuple[Rows, Row, Iterator[int]]] = []
    rows: Rows = (top,)
    start: Row = ()
    while True:
        length = len(rows[-1]) - 1
        if length:
            stack.append((rows, start, iter(_choices(rows[-1], start, sums[length]))))
        else:
            yield rows
        while stack and (value := next(stack[-1][2], None)) is None:
            stack.pop()
        if not stack or value is None:
            return
        rows, start = stack[-1][0], (*stack[-1][1], value)
        if len(start) == len(rows[-1]) - 1:
            rows, start = (*rows, start), ()


_Table = dict[Row, dict[Row, int]]


def _replace_entry(table: _Table, sums: list[int], reserve: Callable[[int], None]) -> _Table:
    """
    Trade one entry of the upper row for the entry below it.

    ``table[rest][start]`` counts the ways down to an upper row that ends in
    ``rest`` above a lower row that begins with ``start``. A new entry collects
    the counts of all old entries at least as large, which is a running sum.
    """
    groups: dict[Row, dict[Row, dict[int, int]]] = defaultdict(lambda: defaultdict(dict))
    for rest, counts in table.items():
        old, group = rest[0], groups[rest[1:]]
        for start, count in counts.items():
            group[start][old] = count
    table.clear()

    plan, states = [], 0
    for rest, group in groups.items():
        least, most = _window(rest, sums)
        for start, by_old in group.items():
            used = sum(start)
            low, high = max(rest[0], least - used), min(max(by_old), most - used)
            if low <= high:
                plan.append((rest, start, by_old, low, high))
                states += high - low + 1
    reserve(states)

    result: _Table = defaultdict(dict)
    for rest, start, by_old, low, high in plan:
        counts = result[rest]
        running = sum(by_old.values())
        for old in by_old:
            if old < low:
                running -= by_old[old]
        for new in range(low, high + 1):
            counts[start + (new,)] = running
            if new in by_old:
                running -= by_old[new]
    return result


def multiplicity(top: Row, weight: Row, reserve: Callable[[int], None]) -> int:
    """
    Return the Kostka number, by dynamic programming from the top row down.

    ``reserve`` is told the size of each table before it is built, and may raise.
    """
    if not is_weight(top, weight):
        return 0
    if len(top) < 3:
        return 1
    sums = _partial_sums(weight)  # the count does not depend on the order of the weight
    ways = {top: 1}
    for length in range(len(top) - 1, 2, -1):
        table: _Table = {row: {(): count} for row, count in ways.items()}
        for _ in range(length):
            table = _replace_entry(table, sums[:length], reserve)
        ways = defaultdict(int)
        for counts in table.values():
            for row, count in counts.items():
                ways[row] += count
    # Below a row of three, the first entry decides the other two.
    last = ((count, _choices(row, (), sums[:2])) for row, count in ways.items())
    return sum(count * (values.start - values.stop) for count, values in last)
