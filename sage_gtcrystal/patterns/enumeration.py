r"""
Patterns in decreasing lexicographic order of their rows

EXAMPLES::

    sage: from sage_gtcrystal.patterns.enumeration import highest, patterns_from
    sage: list(patterns_from(highest((1, 0, 0))))
    [((1, 0, 0), (1, 0), (1,)), ((1, 0, 0), (1, 0), (0,)), ((1, 0, 0), (0, 0), (0,))]
"""

from __future__ import annotations

from collections.abc import Iterator

from . import Row, Rows


def highest(top: Row) -> Rows:
    """Return the first pattern, in which every entry is as large as it can be."""
    return tuple([top[:length] for length in range(len(top), 0, -1)])


def lowest(top: Row) -> Rows:
    """Return the last pattern, in which every entry is as small as it can be."""
    return tuple([top[start:] for start in range(len(top))])


def successor(rows: Rows) -> Rows | None:
    """
    Return the next pattern, or ``None`` after the last.

    It lowers the last entry that has room and makes all later ones maximal.
    """
    for k in range(len(rows) - 1, 0, -1):
        above, row = rows[k - 1], rows[k]
        j = len(row)
        while j:
            j -= 1
            if row[j] > above[j + 1]:
                return rows[:k] + highest(row[:j] + (row[j] - 1,) + above[j + 1 : -1])
    return None


def patterns_from(start: Rows) -> Iterator[Rows]:
    """Yield ``start`` and all the patterns after it."""
    if len(start) == 1:
        yield start
        return
    rows: Rows | None = start
    while rows is not None:
        head = rows[:-1]
        for bottom in range(rows[-1][0], head[-1][1] - 1, -1):
            rows = head + ((bottom,),)
            yield rows
        rows = successor(rows)
