r"""
The Weyl group of a Cartan matrix, acting on many columns of Dynkin labels at once

A *sweep* reflects at each colour in turn where its label is negative. If neighbouring colours come
in different halves of the sweep, about half the Coxeter number of sweeps make any weight dominant.
That ends also for an affine matrix, at a positive level.

An orbit is a tree: the parent of a weight is its reflection at the first negative label.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import Array, Row
from ..core.tables import Table


class Reflections:
    """Colours count from 0. Lines of an array beyond the labels stay as they are."""

    def __init__(self, cartan: Array) -> None:
        self.cartan, self.components = cartan, []
        self.neighbours = [
            [(j, -a) for j, a in enumerate(line) if a < 0] for line in cartan.T.tolist()
        ]
        self.is_late: dict[int, bool] = {}  # the neighbours of an early colour are late
        for first in range(len(cartan)):
            if first not in self.is_late:
                self.is_late[first], part = False, [first]
                for i in part:
                    new = [j for j, _ in self.neighbours[i] if j not in self.is_late]
                    self.is_late.update(dict.fromkeys(new, not self.is_late[i]))
                    part += new
                self.components.append(part)
        self.sweep = sorted(range(len(cartan)), key=self.is_late.__getitem__)

    def _swept(self, x: Array, odd: Array | None = None) -> None:
        """Make one sweep in place, and flip ``odd`` at each reflection."""
        zeros = np.zeros(x.shape[1:], dtype=x.dtype)  # NumPy's minimum with a scalar is far slower
        for i in self.sweep:
            negative = np.minimum(x[i], zeros)
            if odd is not None:
                odd ^= negative < 0
            np.abs(x[i], out=x[i])
            for j, a in self.neighbours[i]:
                x[j] += negative if a == 1 else a * negative

    def dominant_row(self, weight: Sequence[int]) -> Row:
        x, moved = list(weight), True
        while moved:
            moved = False
            for i in self.sweep:
                if (label := x[i]) < 0:
                    x[i], moved = -label, True
                    for j, a in self.neighbours[i]:
                        x[j] += a * label
        return tuple(x)

    def dominant(self, x: Array) -> Array:
        while (waiting := x[: len(self.cartan)].min(axis=0, initial=0) < 0).any():
            if 4 * np.count_nonzero(waiting) < len(waiting):  # set the others aside
                indices = np.flatnonzero(waiting)
                x[:, indices] = self.dominant(x.take(indices, axis=1))
                break
            self._swept(x)
        return x

    def straightened(self, x: Array, counts: Array) -> Table:
        odd, indices, parts = np.zeros(len(counts), dtype=bool), np.arange(len(counts)), []
        while True:
            labels = x[: len(self.cartan)]
            least = labels.min(axis=0, initial=1)
            done = np.flatnonzero(least > 0)
            signs = 1 - 2 * odd[done].view(np.int8)
            parts.append((x.take(done, axis=1), counts[indices[done]] * signs))
            if not len(kept := np.flatnonzero((least < 0) & (labels != 0).all(axis=0))):
                return Table(*(np.concatenate(arrays, axis=-1) for arrays in zip(*parts)))
            x, odd, indices = x.take(kept, axis=1), odd[kept], indices[kept]
            self._swept(x, odd)

    def children(self, x: Array, allowed: Array | None = None) -> tuple[Array, Array, Array]:
        """
        Go one level down the trees, by all reflections or by the ``allowed`` ones.

        Return the new weights, the indices of their parents, and the places in ``x.ravel()`` of
        the labels that were reflected.
        """
        n, count = len(self.cartan), x.shape[1]
        chosen, is_negative = x[:n] > 0, (x[:n] < 0).view(np.int8)
        before: Array = np.zeros(count, dtype=np.int8 if n < 128 else np.int32)  # negative labels
        for i in range(1, n):
            before += is_negative[i - 1]
            left = before
            for j, a in self.neighbours[i]:
                if j < i:  # the reflection may mend a negative neighbour
                    mended = x[j] + (x[i] if a == 1 else a * x[i]) >= 0
                    left = left - (is_negative[j] & mended.view(np.int8))
            chosen[i] &= left == 0
        places = np.flatnonzero(chosen if allowed is None else chosen & allowed)
        ends = places.searchsorted(np.arange(n + 1) * count).tolist()
        parents = places.copy()
        for i in range(1, n):
            parents[ends[i] : ends[i + 1]] -= i * count
        y = x.take(parents, axis=1)
        for i in range(n):
            if ends[i] < ends[i + 1]:
                part = y[:, ends[i] : ends[i + 1]]
                for j, a in self.neighbours[i]:
                    part[j] += part[i] if a == 1 else a * part[i]
                np.negative(part[i], out=part[i])
        return y, parents, places
