r"""
The formulas of :mod:`~sage_gtcrystal.patterns` once more, on NumPy arrays

An array has one line for each pattern, holding its rows from top to bottom. It
is stored column by column, since the formulas combine whole columns, and is
worked through in chunks that stay in the processor's cache.

No sum overflows. A diamond sum is the number of boxes of one horizontal strip
less that of another, and each is at most the spread of the top row. The code
adds differences of neighbouring entries one at a time, so every partial sum is
of that kind.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .patterns import Row, Rows, ranking
from .patterns.polytope import row_start

Array = NDArray[Any]

_CHUNK = 1 << 16
_GENERATED_ENTRIES = 1 << 22


def entry_type(top: Row) -> np.dtype[Any]:
    """Return the narrowest signed type that holds the entries and their spread."""
    largest = max(top[0], top[0] - top[-1])
    for kind in (np.int8, np.int16, np.int32, np.int64):
        if np.iinfo(kind).min <= top[-1] and largest <= np.iinfo(kind).max:
            return np.dtype(kind)
    return np.dtype(object)


def rank_type(total: int) -> np.dtype[Any]:
    """Return the narrowest signed type that holds -1 and every rank below ``total``."""
    return np.min_scalar_type(-total)


def _chunks(length: int, size: int = _CHUNK) -> Iterator[slice]:
    """Cut ``range(length)`` into slices."""
    return (slice(start, min(start + size, length)) for start in range(0, length, size))


def _fill(out: Array, first: Rows, last: Rows) -> None:
    """
    Write into ``out`` the patterns from ``first`` to ``last``.

    The beginnings of these patterns form a tree, grown here one entry at a
    time. Only its first and last branch are cut short by the ends of the range.
    """
    n = len(first)
    out[:, :n] = np.array(first[0], dtype=out.dtype)
    # The entries that still bound a later one: the start of a row, the end of the row above.
    border = [np.array([value], dtype=out.dtype) for value in first[0]]
    levels = []
    for first_row, last_row in zip(first[1:], last[1:]):
        for j, (greatest, least) in enumerate(zip(first_row, last_row)):
            high, low = border[j].copy(), border[j + 1].copy()
            high[0], low[-1] = greatest, least
            counts = (high - low).astype(np.intp) + 1
            ends = counts.cumsum()
            if ends[-1] > len(counts):
                parents = np.arange(len(counts)).repeat(counts)
                steps = np.arange(ends[-1]) - (ends - counts)[parents]
                high = high[parents] - steps.astype(out.dtype)
                border = [column[parents] for column in border] if len(first_row) > 1 else border
            border[j] = high
            levels.append((high, ends))
        border.pop()
    # Each value stands once for every leaf below it; ``stops`` is where those leaves end.
    stops = None
    for column, (values, ends) in zip(range(out.shape[1] - 1, -1, -1), reversed(levels)):
        if stops is None:
            out[:, column], stops = values, ends
        else:
            repeats = stops.copy()
            repeats[1:] -= stops[:-1]
            out[:, column], stops = values.repeat(repeats), stops[ends - 1]


def _generation_chunks(n: int, length: int) -> Iterator[slice]:
    """Cut a range of patterns into pieces whose working arrays stay small."""
    return _chunks(length, max(1, _GENERATED_ENTRIES // row_start(n, 0)))


def generate(top: Row, total: int, start: int, stop: int) -> Array:
    """Return the patterns of ranks ``start`` to ``stop - 1`` among all ``total``."""
    out = np.empty((stop - start, row_start(len(top), 0)), dtype=entry_type(top), order="F")
    for part in _generation_chunks(len(top), stop - start):
        first = ranking.unrank(top, total, start + part.start)
        _fill(out[part], first, ranking.unrank(top, total, start + part.stop - 1))
    return out


def to_rows(line: Array, n: int) -> Rows:
    """Return one line of an array as a pattern."""
    entries = line.tolist()
    return tuple(tuple(entries[row_start(n, i) : row_start(n, i - 1)]) for i in range(n, 0, -1))


def _row(array: Array, n: int, i: int) -> Array:
    """Return a view of row ``i`` of all patterns, indexed by entry first."""
    return array[:, row_start(n, i) : row_start(n, i - 1)].T


def _scan(array: Array, n: int, i: int, lowering: bool) -> tuple[Array, list[Array]]:
    r"""
    Return `\varphi_i` or `\varepsilon_i`, and for each entry where its sum set a record.

    The sums `A_j` are met from the right and the sums `B_j` from the left. The
    operator moves the entry of the last strict record above zero.
    """
    above, row, below = (_row(array, n, k) for k in (i + 1, i, i - 1))
    total = row[-1] - above[-1] if lowering else above[0] - row[0]
    best = total.copy()
    records = [total > 0]
    for j in range(i - 2, -1, -1) if lowering else range(i - 1):
        if lowering:
            total += row[j + 1] - above[j + 1]
            total += row[j] - below[j]
        else:
            total += below[j] - row[j]
            total += above[j + 1] - row[j + 1]
        records.append(total > best)
        np.maximum(best, total, out=best)
    return best, records


def _moves(array: Array, n: int, i: int, lowering: bool) -> tuple[Array, list[Array]]:
    """Return where the operator is defined, and for each entry where it moves that one."""
    records = _scan(array, n, i, lowering)[1]
    defined = records[-1].copy()
    for record in reversed(records[:-1]):
        np.greater(record, defined, out=record)  # a record, and no later one
        defined |= record
    return defined, records[::-1] if lowering else records


def string_lengths(array: Array, n: int, i: int, lowering: bool) -> Array:
    r"""Return `\varphi_i` of every line if ``lowering``, and `\varepsilon_i` if not."""
    out = np.empty(len(array), dtype=array.dtype)
    for part in _chunks(len(array)):
        out[part] = _scan(array[part], n, i, lowering)[0]
    return out


def apply_operator(array: Array, n: int, i: int, lowering: bool) -> tuple[Array, Array]:
    """Apply `f_i` or `e_i` to every line that allows it; also return which do."""
    out = array.copy(order="F")
    mask = np.empty(len(array), dtype=bool)
    move = np.subtract if lowering else np.add
    for part in _chunks(len(array)):
        mask[part], moves = _moves(out[part], n, i, lowering)
        for column, moved in zip(_row(out[part], n, i), moves):
            move(column, moved.view(np.int8), out=column)
    return out, mask


def weights(array: Array, n: int) -> Array:
    """Return the weight of every line. Partial sums stay between the extreme entries."""
    out = np.empty((len(array), n), dtype=array.dtype, order="F")
    for part in _chunks(len(array)):
        for i in range(1, n + 1):
            row, column = _row(array[part], n, i), out[part, i - 1]
            column[:] = row[-1]
            for upper, lower in zip(row, _row(array[part], n, i - 1)):
                column += upper - lower
    return out


def edge_table(top: Row, total: int) -> Array:
    """
    Return the rank of `f_i(b)` for every pattern `b` and colour `i`, or -1.

    No pattern is ranked. Lowering one fixed entry keeps the lexicographic
    order, so the `k`-th pattern in which `f_i` lowers entry `j` goes to the
    `k`-th pattern in which `e_i` raises entry `j`.
    """
    n = len(top)
    # Which entry each operator moves, counting from 1; 0 for none.
    moved = np.zeros((2, n - 1, total), dtype=np.min_scalar_type(n))
    for part in _generation_chunks(n, total):
        array = generate(top, total, part.start, part.stop)
        for i in range(1, n):
            for lowering in (False, True):
                code = moved[int(lowering), i - 1, part]
                for j, mask in enumerate(_moves(array, n, i, lowering)[1], start=1):
                    code += mask * code.dtype.type(j)
    table = np.full((total, n - 1), -1, dtype=rank_type(total), order="F")
    for i in range(1, n):
        for j in range(1, i + 1):
            table[:, i - 1][moved[1, i - 1] == j] = np.flatnonzero(moved[0, i - 1] == j)
    return table
