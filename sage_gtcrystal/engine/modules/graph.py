r"""
The graph of a crystal `B(\lambda)` on the numbers `0, 1, \ldots`, and what follows from it
"""

from __future__ import annotations

from operator import sub

from .. import Row
from ..roots.cartan import CartanSystem


class Graph:
    r"""
    The arrows of `f_i` are given by ``down[i][b]``, which is -1 if there is none.

    Colours count from 0, and a weight is the tuple of its Dynkin labels. ``order`` lists the
    elements by depth, and ``spaces`` those of each weight. The Lusztig involution is ``mirror``:
    it exchanges `f_i` with `e_j` for ``j = dual[i]``.
    """

    def __init__(self, roots: CartanSystem, down: list[list[int]], size: int, top: int) -> None:
        self.roots, self.down, self.dual = roots, down, roots.opposition
        self.up, self.epsilon = ([[x] * size for _ in down] for x in (-1, 0))
        self.order, self.depth = [top], [0] * size
        for b in self.order:
            for lower, up, epsilon in zip(down, self.up, self.epsilon):
                if (c := lower[b]) >= 0:
                    up[c], epsilon[c] = b, epsilon[b] + 1
                    if not self.depth[c]:
                        self.depth[c] = self.depth[b] + 1
                        self.order.append(c)
        self.height, self.mirror = self.depth[self.order[-1]], [self.order[-1]] * size
        for b in self.order:
            for lower, j in zip(down, self.dual):
                if (c := lower[b]) >= 0:
                    self.mirror[c] = self.up[j][self.mirror[b]]
        self.phi = [[self.epsilon[j][c] for c in self.mirror] for j in self.dual]
        self.pairings = [list(map(sub, *pair)) for pair in zip(self.phi, self.epsilon)]
        self._strings: list[Row] = list(zip(*self.epsilon)) or [()]
        self.weights: list[Row] = list(zip(*self.pairings)) or [()]
        self.spaces: dict[Row, list[int]] = {self.weights[b]: [] for b in self.order}
        for b, weight in enumerate(self.weights):
            self.spaces[weight].append(b)

    def strings(self, b: int) -> Row:
        r"""Return all `\varepsilon_i` of an element."""
        return self._strings[b]

    def down_to(self, depth: int) -> list[Row]:
        """Return the weights of at most a depth, from the top."""
        return [w for w, [b, *_] in self.spaces.items() if self.depth[b] <= depth]

    def highest(self, colours: range) -> list[int]:
        """Return for each element the highest of its component for some colours."""
        found = list(range(len(self.order)))
        for b in self.order:
            for i in colours:
                if (c := self.down[i][b]) >= 0:
                    found[c] = found[b]
        return found
