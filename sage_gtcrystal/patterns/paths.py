r"""
Paths to the highest and the lowest pattern, without recursion

Sage's path always takes the first colour of the index set that applies. For
the whole index set in its usual order that path has a closed form: once the
rows below row `i` are extreme, each step in row `i` is followed by one step in
each of the rows that it has unblocked. Such a path is given as runs
``(colours, repeats)``.

EXAMPLES::

    sage: from sage_gtcrystal.patterns.paths import runs_up
    sage: runs_up(((30, 10, 0), (20, 10), (15,)))
    [([1], 5), ([2, 1], 10)]
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from . import Rows
from .operators import lower_power, raise_, raise_power, scan_a, scan_b

Runs = list[tuple[list[int], int]]


def runs_up(rows: Rows) -> Runs:
    """Return Sage's path to the highest pattern."""
    return [
        (list(range(i, j, -1)), gap)
        for i in range(1, len(rows))
        for j in range(i - 1, -1, -1)
        if (gap := rows[-i - 1][j] - rows[-i][j])
    ]


def runs_down(rows: Rows) -> Runs:
    """Return Sage's path to the lowest pattern."""
    return [
        (list(range(i, i - j - 1, -1)), gap)
        for i in range(1, len(rows))
        for j in range(i)
        if (gap := rows[-i][j] - rows[-i - 1][j + 1])
    ]


def extreme(rows: Rows, colours: Sequence[int], upwards: bool) -> tuple[Rows, int]:
    """Return the highest or lowest pattern reached with these colours, and how far it is."""
    scan, move = (scan_b, raise_power) if upwards else (scan_a, lower_power)
    distance, before = 0, -1
    # Whole strings in the order of a Coxeter element finish within n rounds.
    while distance != before:
        before = distance
        for i in colours:
            if power := scan(rows, i)[0]:
                rows = move(rows, i, power)
                distance += power
    return rows, distance


def greedy_path(
    rows: Rows, colours: Sequence[int], step: Callable[[Rows, int], Rows | None]
) -> list[int]:
    """Apply ``step`` with the first colour that allows it until none does."""
    path = []
    while True:
        for i in colours:
            if (moved := step(rows, i)) is not None:
                rows = moved
                path.append(i)
                break
        else:
            return path


def all_paths_up(rows: Rows, colours: Sequence[int]) -> Iterator[list[int]]:
    """Yield every path to the highest pattern, trying the colours in their order."""
    path: list[int] = []
    stack = [(rows, 0, 0)]  # a pattern, its distance from the start, the colour that led to it
    while stack:
        rows, distance, colour = stack.pop()
        if distance:
            path[distance - 1 :] = [colour]
        steps = [(up, distance + 1, i) for i in colours if (up := raise_(rows, i)) is not None]
        stack += reversed(steps)
        if not steps:
            yield list(path)
