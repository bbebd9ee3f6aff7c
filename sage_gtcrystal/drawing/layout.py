r"""
Horizontal positions for a graph in layers, with few crossings

Every arrow of a crystal goes down exactly one layer. The layers are ordered by
sweeps that sort by the mean position of neighbours and then sift each vertex
to its best place; the best order met from several starts is kept. The result
is the same in every run.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from itertools import accumulate
from random import Random

Layers = list[list[int]]


class _Graph:
    """Neighbours above and below each vertex, and its position in its layer."""

    def __init__(self, size: int, edges: list[tuple[int, int]]) -> None:
        self.above: list[list[int]] = [[] for _ in range(size)]
        self.below: list[list[int]] = [[] for _ in range(size)]
        for source, target in edges:
            self.below[source].append(target)
            self.above[target].append(source)
        self.position = [0] * size

    def number(self, layer: list[int]) -> None:
        for k, v in enumerate(layer):
            self.position[v] = k

    def ends(self, v: int, side: list[list[int]]) -> list[int]:
        return sorted([self.position[w] for w in side[v]])

    def crossings(self, layers: Layers) -> int:
        total = 0
        for layer in layers:
            seen: list[int] = []
            for v in layer:
                for end in self.ends(v, self.below):
                    total += len(seen) - bisect_right(seen, end)
                    insort(seen, end)
        return total

    def sort_by_neighbours(self, layer: list[int], side: list[list[int]]) -> None:
        """Sort the vertices that have neighbours on one side; the others keep their places."""
        slots = [k for k, v in enumerate(layer) if side[v]]
        movable = [layer[k] for k in slots]
        movable.sort(key=lambda v: sum(self.ends(v, side)) / len(side[v]))
        for k, v in zip(slots, movable):
            layer[k] = v
        self.number(layer)

    def sift(self, layer: list[int]) -> None:
        """Move each vertex in turn to where its edges cross the fewest others."""
        ends = {v: (self.ends(v, self.above), self.ends(v, self.below)) for v in layer}

        def passing(u: int, v: int) -> int:
            """Return the change in crossings when ``u`` passes ``v`` to the right."""
            return sum(
                len(theirs) - bisect_right(theirs, end) - bisect_left(theirs, end)
                for ours, theirs in zip(ends[u], ends[v])
                for end in ours
            )

        for u in list(layer):
            layer.remove(u)
            costs = list(accumulate((passing(u, v) for v in layer), initial=0))
            layer.insert(costs.index(min(costs)), u)
        self.number(layer)


def _order(graph: _Graph, layers: Layers) -> Layers:
    """Return the layers in the order with the fewest crossings found."""
    random = Random(0)
    effort = sum(len(layer) ** 2 for layer in layers)
    best, fewest = layers, None
    # Sifting is quadratic in a layer, so a large graph gets one start and a small one 20.
    for start in range(max(1, min(20, 20_000 // effort))):
        trial = [random.sample(layer, len(layer)) if start else list(layer) for layer in layers]
        for layer in trial:
            graph.number(layer)
        for sweep in range(8):
            if fewest == 0:
                return best
            downwards = sweep % 2 == 0
            for layer in trial if downwards else reversed(trial):
                if sweep < 4:
                    graph.sort_by_neighbours(layer, graph.above if downwards else graph.below)
                else:
                    graph.sift(layer)
            crossings = graph.crossings(trial)
            if fewest is None or crossings < fewest:
                best, fewest = [list(layer) for layer in trial], crossings
    return best


def _spread(wishes: list[float]) -> list[float]:
    """Return the positions nearest to ``wishes`` that keep their order at distance 1."""
    blocks: list[tuple[float, int]] = []  # isotonic regression, by pooling adjacent violators
    for k, wish in enumerate(wishes):
        total, count = wish - k, 1
        while blocks and blocks[-1][0] * count > total * blocks[-1][1]:
            earlier, size = blocks.pop()
            total, count = total + earlier, count + size
        blocks.append((total, count))
    levels = [total / count for total, count in blocks for _ in range(count)]
    return [level + k for k, level in enumerate(levels)]


def horizontal_positions(layers: Layers, edges: list[tuple[int, int]]) -> list[float]:
    """Return `x` for the vertices ``0, 1, ...``; those of a layer are at least 1 apart."""
    size = sum(map(len, layers))
    graph = _Graph(size, edges)
    layers = _order(graph, layers)
    x = [0.0] * size
    for layer in layers:
        for k, v in enumerate(layer):
            x[v] = k - (len(layer) - 1) / 2
    for _ in range(30):  # shorten the edges
        for layer in layers + layers[::-1]:
            neighbours = [graph.above[v] + graph.below[v] or [v] for v in layer]
            wishes = [sum(x[w] for w in near) / len(near) for near in neighbours]
            for v, position in zip(layer, _spread(wishes)):
                x[v] = position
    return x
