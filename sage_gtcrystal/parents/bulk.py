r"""
Many patterns at once: as arrays, as a graph and as a subcrystal
"""

from __future__ import annotations

from collections.abc import Iterator, Sized
from itertools import groupby, repeat
from math import inf, prod
from typing import Any

from sage.graphs.digraph import DiGraph
from sage.graphs.dot2tex_utils import have_dot2tex

from .. import arrays
from ..batch import PatternBatch, require_batch
from ..checks import arguments
from ..checks.limits import require_memory
from ..patterns import counting
from ..patterns.operators import lower
from .base import CrystalBase


class BulkMethods(CrystalBase):
    """Methods whose results grow with the crystal, and are refused if too large."""

    def batch(self, start: Any = 0, stop: Any = None) -> PatternBatch:
        r"""
        Return the patterns with ranks from ``start`` to ``stop - 1`` as one array.

        By default these are all the patterns. The result pickles as the two
        ranks, whatever its length.

        OUTPUT: a :class:`~sage_gtcrystal.batch.PatternBatch`

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [3, 1])
            sage: B.batch(2, 4).array
            array([[3, 1, 0, 3, 1, 1],
                   [3, 1, 0, 3, 0, 3]], dtype=int8)
            sage: int(B.batch().f(1)[1].sum())      # the arrows of colour 1
            9
        """
        start = arguments.between(0, self._size, start, "the rank start")
        stop = self._size if stop is None else stop
        stop = arguments.between(start, self._size, stop, "the rank stop")
        require_batch(self._top, stop - start)
        array = arrays.generate(self._top, self._size, start, stop)
        return PatternBatch(self, array, (start, stop))

    def batches(self, size: Any) -> Iterator[PatternBatch]:
        r"""
        Iterate over the crystal in batches of ``size`` patterns; the last may be shorter.

        EXAMPLES::

            sage: [len(batch) for batch in CrystalOfGelfandTsetlinPatterns(3, [3, 1]).batches(6)]
            [6, 6, 3]
        """
        size = min(arguments.at_least(1, size, "the size of a batch"), self._size)
        require_batch(self._top, size)
        return (self.batch(r, min(r + size, self._size)) for r in range(0, self._size, size))

    def edge_table(self) -> arrays.Array:
        r"""
        Return the crystal graph as an array of ranks.

        Entry ``[r, i - 1]`` is the rank of `f_i` of the pattern of rank ``r``,
        or -1 if that is undefined. The type is the narrowest that holds them.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [1]).edge_table()
            array([[ 1, -1],
                   [-1,  2],
                   [-1, -1]], dtype=int8)
        """
        each = (len(self._top) - 1) * (arrays.rank_type(self._size).itemsize + 2) + 9
        require_memory(self._size, each, "a table of {} vertices", "stream them with batches(size)")
        return arrays.edge_table(self._top, self._size)

    def _reach(self, colours: list[int], depth: int | None) -> int:
        """Bound the number of patterns that these colours reach from the highest."""
        # Each run of consecutive colours acts on its own stretch of the top row.
        runs = groupby(range(1, len(self._top)), key=colours.__contains__)
        stretches = [list(run) for present, run in runs if present]
        tops = [self._top[run[0] - 1 : run[-1] + 1] for run in stretches]
        if depth is None:
            return prod(map(counting.dimension, tops))
        return min(prod(counting.count_to_depth(top, depth) for top in tops), self._size)

    def subcrystal(
        self,
        index_set: Any = None,
        generators: Any = None,
        max_depth: Any = inf,
        direction: str = "both",
        *args: Any,
        **options: Any,
    ) -> Any:
        r"""
        Return the subcrystal that some elements generate.

        This is Sage's :meth:`~sage.categories.crystals.Crystals.ParentMethods.subcrystal`,
        with a check of the colours and, for a search down from the highest
        weight, of the size.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [2*10^30, 10^30])
            sage: B.subcrystal(max_depth=2).cardinality()
            7
        """
        colours = arguments.colours(index_set, len(self._top))
        depth = None if max_depth == inf else arguments.at_least(0, max_depth, "the depth")
        if generators is not None:
            generators = tuple(self._chosen(generators))
        # With both directions and no depth, Sage lists nothing until it is asked to.
        searches = direction == "lower" or (direction == "both" and depth is not None)
        if searches and (generators is None or self.first() in generators):
            way_round = "give a smaller max_depth="
            self._require_elements(self._reach(colours, depth), "a subcrystal", way_round, 300)
        return super().subcrystal(index_set, generators, max_depth, direction, *args, **options)

    def _edges(self, elements: dict[int, Any], colours: list[int]) -> Iterator[tuple[int, ...]]:
        """Yield the arrows among all the elements as ``(rank, rank, colour)``."""
        if self._size < 200:  # too few to repay the calls of NumPy
            ranks = {b._rows: r for r, b in elements.items()}
            for rows, r in ranks.items():
                yield from ((r, ranks[low], i) for i in colours if (low := lower(rows, i)))
            return
        table = self.edge_table()
        for i in colours:
            sources = (table[:, i - 1] >= 0).nonzero()[0]
            yield from zip(sources.tolist(), table[sources, i - 1].tolist(), repeat(i))

    def digraph(self, subset: Any = None, index_set: Any = None, depth: Any = None) -> Any:
        r"""
        Return the crystal graph as a :class:`DiGraph` on the elements, labelled by colours.

        The arguments mean what they do for any highest weight crystal in Sage.

        INPUT:

        - ``subset`` -- (optional) the elements to keep
        - ``index_set`` -- (optional) the colours to keep; without ``subset``
          the graph has only what they reach from the highest weight
        - ``depth`` -- (optional) how many arrows to go down from the highest weight

        EXAMPLES::

            sage: G = CrystalOfGelfandTsetlinPatterns(3, [3, 1]).digraph()
            sage: G.order(), G.size()
            (15, 18)
            sage: CrystalOfGelfandTsetlinPatterns(3, [2*10^30, 10^30]).digraph(depth=2)
            Digraph on 7 vertices
        """
        n = len(self._top)
        colours = arguments.colours(index_set, n)
        if depth is not None:
            depth = arguments.at_least(0, depth, "the depth")
        way_round = "use depth=, subset= or edge_table()"
        if subset is not None and subset is not self:
            if isinstance(subset, Sized):
                self._require_elements(len(subset), "a graph", "take a smaller subset", 300 * n)
            return super().digraph(dict.fromkeys(self._chosen(subset)), colours)
        if subset is None and (index_set is not None or depth is not None):
            self._require_elements(self._reach(colours, depth), "a graph", way_round, 300 * n)
            return super().digraph(None, colours, depth)
        self._require_elements(self._size, "a graph", way_round, 300 * n)
        # Joining integers and naming them afterwards spares hashing two elements per edge.
        elements = dict(enumerate(self))
        graph = DiGraph(self._size)
        graph.add_edges(self._edges(elements, colours))
        graph.relabel(elements, check_input=False, complete_partial_function=False)
        if have_dot2tex():
            colouring = self.cartan_type()._index_set_coloring
            graph.set_latex_options(format="dot2tex", edge_labels=True, color_by_label=colouring)
        return graph
