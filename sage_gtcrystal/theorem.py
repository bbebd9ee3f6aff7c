r"""
Checking the paper's theorem on every shape up to a size
"""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import as_completed
from typing import Any

from sage.combinat.partition import Partitions
from sage.rings.integer import Integer
from sage.structure.sage_object import SageObject

from .checks import arguments, cartan_types
from .checks.limits import require
from .checks.progress import progress_bar
from .comparison.sizes import require_comparable
from .crystal import CrystalOfGelfandTsetlinPatterns
from .patterns import Row, counting
from .patterns.families import family_of


class SweepResult(SageObject):
    r"""
    The verdict of :func:`~sage_gtcrystal.sweep`: true if no shape failed.

    It has these attributes:

    - ``shapes``, ``vertices``, ``edges`` -- how many were checked
    - ``failures`` -- a dictionary from each top row that failed to the reason

    EXAMPLES::

        sage: result = sweep(2, 2)
        sage: bool(result), result.shapes, result.failures
        (True, 7, {})
    """

    def __init__(self, shapes: int, vertices: int, edges: int, failures: dict[Row, str]) -> None:
        self.shapes, self.vertices, self.edges = map(Integer, (shapes, vertices, edges))
        self.failures = failures

    def __bool__(self) -> bool:
        return not self.failures

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (int(self.shapes), int(self.vertices), int(self.edges), self.failures)

    def _repr_(self) -> str:
        verdict = "holds for all" if self else f"fails for {len(self.failures)} of"
        lines = [
            f"The theorem {verdict} {self.shapes} shapes",
            f"  graphs: {self.vertices} vertices, {self.edges} edges",
        ]
        return "\n".join(lines + [f"  {list(top)}: {why}" for top, why in self.failures.items()])


def _check(top: Row) -> tuple[Row, int, int, str | None]:
    """Check one shape. Argument and result are small, to pass between processes."""
    crystal = CrystalOfGelfandTsetlinPatterns(top_row=top)  # type: ignore[call-arg]
    result = crystal.compare_with_tableaux()
    return top, int(result.vertices or 0), int(result.edges or 0), result.reason


def _top_rows(rows: int, boxes: int) -> Iterator[Row]:
    """Yield the top rows within the bounds, the large ones early."""
    for size in range(boxes, -1, -1):
        for n in range(rows, 0, -1):
            for shape in Partitions(size, max_length=n):
                yield (*map(int, shape), *[0] * (n - len(shape)))


def _plan(rows: int, boxes: int) -> dict[Row, int]:
    """Return the size of each crystal to check, or refuse as soon as they are too many."""
    require("boxes", boxes, "the tableaux would have {} boxes")
    sizes, total = {}, 0
    for top in _top_rows(rows, boxes):
        size = sizes[top] = counting.dimension(family_of("A", len(top) - 1), top)
        total += size
        require("steps", total, "the sweep would visit at least {} elements", "lower its bounds")
        require_comparable(2 * size, len(top) - 1, sum(top))
    return sizes


def sweep(rows: Any, boxes: Any, executor: Any = None, progress: bool = False) -> SweepResult:
    r"""
    Compare patterns with tableaux for every shape up to the given bounds.

    INPUT:

    - ``rows`` -- positive integer; check patterns of 1 to this many rows
    - ``boxes`` -- nonnegative integer; check shapes of 0 to this many boxes
    - ``executor`` -- (optional) a :class:`concurrent.futures.Executor`, which
      gets one task for each shape and is left running
    - ``progress`` -- boolean (default: ``False``); whether to show a progress bar

    OUTPUT: a :class:`~sage_gtcrystal.theorem.SweepResult`

    EXAMPLES::

        sage: sweep(3, 4)
        The theorem holds for all 25 shapes
          graphs: 98 vertices, 89 edges
    """
    rows = arguments.at_least(1, rows, "the number of rows")
    cartan_types.family(rows)
    boxes = arguments.at_least(0, boxes, "the number of boxes")
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(
            f"the executor must have a method submit, unlike {arguments.show(executor)}"
        )
    sizes = _plan(rows, boxes)
    tops = sorted(sizes, key=sizes.__getitem__, reverse=True)  # so that no large one starts last
    futures: list[Any] = []
    vertices = edges = 0
    failures = {}
    try:
        outcomes: Iterator[tuple[Row, int, int, str | None]]
        if executor is None:
            outcomes = map(_check, tops)
        else:
            for top in tops:
                futures.append(executor.submit(_check, top))
            outcomes = (future.result() for future in as_completed(futures))
        with progress_bar(progress, sum(sizes.values()), "pattern") as tick:
            for top, more_vertices, more_edges, reason in outcomes:
                vertices, edges = vertices + more_vertices, edges + more_edges
                if reason is not None:
                    failures[top] = reason
                tick(sizes[top])
    finally:
        for future in futures:
            future.cancel()
    return SweepResult(len(sizes), vertices, edges, dict(sorted(failures.items())))
