r"""
Deciding whether two finite crystals are isomorphic

A vertex of a crystal graph has at most one arrow of each colour in each
direction, so the image of one vertex decides an isomorphism on its whole
component. Components are grouped by the data of their vertices. In each we
take a vertex whose data are rarest, and try the vertices with the same data as
its image. In a highest weight crystal there is one to try, and the time is
linear in the size of the graph.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from sage.categories.crystals import Crystals
from sage.rings.integer import Integer
from sage.structure.sage_object import SageObject
from tqdm import tqdm

from .checks.arguments import is_crystal, show
from .checks.limits import figure, require_memory
from .comparison.table import OUTSIDE, UNDEFINED, GraphTable


class CrystalComparison(SageObject):
    r"""
    The verdict of :func:`~sage_gtcrystal.compare_crystals`: true or false, with evidence.

    It has these attributes:

    - ``mapping`` -- on success the isomorphism as a dictionary, else ``None``
    - ``reason`` -- on failure a sentence that says what differs, else ``None``
    - ``witness`` -- on failure the pair ``(element, colour)`` of the first
      crystal at which the difference was met. The colour is ``None`` if the
      fault is in no one colour, and the witness is ``None`` if it is at no one
      element.
    - ``vertices``, ``edges`` -- the size of the first crystal's graph, or
      ``None`` if the verdict came without reading it

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(3, [1])
        sage: result = compare_crystals(B, crystals.Letters("A2"))
        sage: bool(result), result.vertices, result.edges
        (True, 3, 2)
        sage: result.mapping[B.last()]
        3
    """

    def __init__(
        self,
        vertices: int | None,
        edges: int | None,
        map_given: bool,
        mapping: dict[Any, Any] | None,
        reason: str | None,
        witness: tuple[Any, Any] | None,
    ) -> None:
        self.vertices = None if vertices is None else Integer(vertices)
        self.edges = None if edges is None else Integer(edges)
        self._map_given = map_given
        self.mapping = mapping
        self.reason = reason
        self.witness = witness

    def __bool__(self) -> bool:
        return self.reason is None

    def __reduce__(self) -> tuple[Any, ...]:
        sizes = [None if size is None else int(size) for size in (self.vertices, self.edges)]
        return type(self), (*sizes, self._map_given, self.mapping, self.reason, self.witness)

    def _repr_(self) -> str:
        if self:
            lines = ["The crystals are isomorphic" + (" by the given map" * self._map_given)]
        elif self._map_given:
            lines = ["The given map is not an isomorphism"]
        else:
            lines = ["The crystals are not isomorphic"]
        if self.vertices is not None:
            lines.append(f"  graph: {self.vertices} vertices, {self.edges} edges")
        if self:
            lines.append("  checked: bijection, e, f, epsilon, phi, weights")
        else:
            lines.append(f"  reason: {self.reason}")
        return "\n".join(lines)


class _Difference(NamedTuple):
    """Why a match failed, and at which vertex of the first table and which colour."""

    reason: str
    vertex: int | None = None
    colour: Any = None


def _data_difference(left: GraphTable, right: GraphTable, x: int, y: int) -> _Difference | None:
    """Compare the string lengths and the weights of two vertices."""
    if left.data[x] != right.data[y]:
        names = ("epsilon_{}", "phi_{}", "the pairing of the weight with coroot {}")
        step = len(left.colours)
        for k, i in enumerate(left.colours):
            for name, a, b in zip(names, left.data[x][k::step], right.data[y][k::step]):
                if a != b:
                    here, there = show(left.elements[x]), show(right.elements[y])
                    reason = f"{name.format(i)} is {a} at {here} but {b} at {there}"
                    return _Difference(reason, x, i)
    return None


def _arrow_difference(
    left: GraphTable, right: GraphTable, x: int, y: int, slot: int
) -> _Difference:
    """Describe two arrows that do not correspond."""
    i = left.colours[slot // 2]

    def arrow(table: GraphTable, k: int) -> str:
        image = table.arrows[k][slot]
        words = {UNDEFINED: "None", OUTSIDE: "something outside the crystal"}
        return f"{show(table.elements[k])} to {words.get(image) or show(table.elements[image])}"

    name = f"{'fe'[slot % 2]}_{i}"
    reason = f"{name} sends {arrow(left, x)} and {arrow(right, y)}, which do not correspond"
    return _Difference(reason, x, i)


def _walk(
    left: GraphTable, right: GraphTable, root: int, image: int
) -> tuple[dict[int, int], _Difference | None]:
    """Extend ``root -> image`` along the arrows, until done or contradicted."""
    match, taken, queue = {root: image}, {image}, [root]
    for x in queue:
        y = match[x]
        if difference := _data_difference(left, right, x, y):
            return match, difference
        for slot, (a, b) in enumerate(zip(left.arrows[x], right.arrows[y])):
            if a == b == UNDEFINED or match.get(a) == b:
                continue
            if a < 0 or b < 0 or a in match or b in taken:
                return match, _arrow_difference(left, right, x, y, slot)
            match[a] = b
            taken.add(b)
            queue.append(a)
    return match, None


def _match_component(
    left: GraphTable, right: GraphTable, ours: list[int], theirs: list[int]
) -> dict[int, int] | None:
    """Return an isomorphism between two components of one size, if there is one."""
    frequency = Counter(left.data[x] for x in ours)
    root = min(ours, key=lambda x: frequency[left.data[x]])
    for image in theirs:
        if right.data[image] == left.data[root]:
            match, difference = _walk(left, right, root, image)
            if difference is None and len(match) == len(ours):
                return match
    return None


def _diagnose(
    left: GraphTable, right: GraphTable, ours: list[int], spare: list[int]
) -> _Difference:
    """Say where a component without a partner first differs from its nearest rival."""
    root = next(filter(left.is_source, ours), ours[0])
    images = [y for y in spare if right.data[y] == left.data[root]]
    images = images or list(filter(right.is_source, spare))
    attempts = (_walk(left, right, root, y) for y in images[:20])
    _, difference = max(attempts, key=lambda attempt: len(attempt[0]), default=({}, None))
    return difference or _Difference(
        f"nothing is left to match the component of {show(left.elements[root])}", root
    )


def _find_isomorphism(left: GraphTable, right: GraphTable) -> dict[int, int] | _Difference:
    """Pair off the components of two tables."""

    def invariant(table: GraphTable, component: list[int]) -> frozenset[Any]:
        return frozenset(Counter(table.data[k] for k in component).items())

    def listed(table: GraphTable) -> list[list[int]]:
        return [c for c in table.components() for _ in range(min(table.copies[k] for k in c))]

    rivals = defaultdict(list)
    for theirs in reversed(listed(right)):
        rivals[invariant(right, theirs)].append(theirs)
    result: dict[int, int] = {}
    unmatched = []
    for ours in listed(left):
        group = rivals[invariant(left, ours)]
        for position in reversed(range(len(group))):
            if match := _match_component(left, right, ours, group[position]):
                result.update(match)
                del group[position]
                break
        else:
            unmatched.append(ours)
    spare = sorted(y for group in rivals.values() for theirs in group for y in theirs)
    if not unmatched and not spare:
        return result
    if not left.operators_are_inverse() and not right.operators_are_inverse():
        raise ValueError("neither argument is a crystal: in both, some e_i does not undo f_i")
    if unmatched:
        return _diagnose(left, right, unmatched[0], spare)
    return _Difference(f"nothing maps to the component of {show(right.elements[spare[0]])}")


def _check_map(
    left: GraphTable, right: GraphTable, function: Callable[[Any], Any], tick: Callable[[], Any]
) -> dict[int, int] | _Difference:
    """Check that ``function`` is an isomorphism between two tables."""
    match: dict[int, int] = {}
    source: dict[int, int] = {}
    for x, element in enumerate(left.elements):
        image = function(element)
        try:
            y = right.number[image]
        except (KeyError, TypeError):
            reason = f"{show(element)} goes to {show(image)}, which is not in the second crystal"
            return _Difference(reason, x)
        if y in source:
            both = f"{show(left.elements[source[y]])} and {show(element)}"
            return _Difference(f"{both} both go to {show(image)}", x)
        match[x], source[y] = y, x
        tick()
    for x, y in match.items():
        if difference := _data_difference(left, right, x, y):
            return difference
        for slot, (a, b) in enumerate(zip(left.arrows[x], right.arrows[y])):
            if not (a == b == UNDEFINED or match.get(a) == b):
                return _arrow_difference(left, right, x, y, slot)
    if left.size() != right.size():
        return _Difference("the map is not a bijection")
    return match


def _cardinality(crystal: Any, which: str) -> int:
    """Return the size of a finite crystal; refuse anything else."""
    if not is_crystal(crystal):
        raise TypeError(f"the {which} argument must be a crystal, not {show(crystal)}")
    try:
        return int(Integer(crystal.cardinality()))
    except (AttributeError, NotImplementedError, TypeError):
        if crystal in Crystals().Finite():
            raise
    raise ValueError(f"the {which} crystal must be finite, but {show(crystal)} is not known to be")


def require_comparable(size: int, colours: int, boxes: int) -> None:
    """Refuse a comparison whose two tables, ``size`` elements in all, would not fit."""
    require_memory(
        size,
        500 + 200 * colours + 8 * boxes,
        "comparing crystals with {} elements in all",
        "check a sample with TestSuite(B).run() or compare subcrystals",
    )


def compare_crystals(C: Any, D: Any, map: Any = None, progress: bool = False) -> CrystalComparison:
    r"""
    Decide whether two finite crystals are isomorphic.

    An isomorphism is a bijection that commutes with every `e_i` and `f_i` and
    preserves `\varepsilon_i`, `\varphi_i` and the pairings of the weight with
    the simple coroots. The crystals may have several components, and need not
    have a highest weight.

    INPUT:

    - ``C``, ``D`` -- finite crystals
    - ``map`` -- (optional) a function or dictionary from ``C`` to ``D``; check
      this map instead of looking for one
    - ``progress`` -- boolean (default: ``False``); whether to show a progress bar

    OUTPUT: a :class:`~sage_gtcrystal.compare.CrystalComparison`

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(['A', 2], shape=[3, 1])
        sage: La = RootSystem(['A', 2]).weight_space().fundamental_weights()
        sage: compare_crystals(B, crystals.LSPaths(2*La[1] + La[2]))
        The crystals are isomorphic
          graph: 15 vertices, 18 edges
          checked: bijection, e, f, epsilon, phi, weights

    The dual crystal is as large, but different::

        sage: result = compare_crystals(B, crystals.Tableaux(['A', 2], shape=[3, 2]))
        sage: bool(result)
        False
        sage: result.reason
        'phi_1 is 2 at [[3, 1, 0], [3, 1], [3]] but 1 at [[1, 1, 1], [2, 2]]'
        sage: result.witness
        ([[3, 1, 0], [3, 1], [3]], 1)

    TESTS::

        sage: compare_crystals(B, crystals.infinity.Tableaux("A2"))
        Traceback (most recent call last):
        ...
        ValueError: the second crystal must be finite, but ... is not known to be
    """
    sizes = _cardinality(C, "first"), _cardinality(D, "second")
    function = map.get if isinstance(map, Mapping) else map
    given = function is not None
    if given and not callable(function):
        raise TypeError(f"the map must be a function or a dictionary, not {show(map)}")
    colours = tuple(C.index_set())
    if set(colours) != set(D.index_set()):
        reason = f"the index sets differ: {colours} and {tuple(D.index_set())}"
        return CrystalComparison(None, None, given, None, reason, None)

    def sizes_differ(first: int, second: int) -> str:
        return f"the crystals have {figure(first)} and {figure(second)} elements"

    shapes = [shape for X in (C, D) for shape in getattr(X, "shapes", ())]
    try:
        boxes = max((int(sum(shape)) for shape in shapes), default=0)
        require_comparable(sum(sizes), len(colours), boxes)
    except ValueError:
        if sizes[0] == sizes[1]:
            raise
        return CrystalComparison(None, None, given, None, sizes_differ(*sizes), None)

    room = 2 * max(sizes) + 1000
    total = sum(sizes) + given * sizes[0]
    with tqdm(total=total, disable=not progress, desc="comparing", unit="step") as bar:
        left = GraphTable(C, colours, room, bar.update)
        right = GraphTable(D, colours, room, bar.update)
        if given:
            outcome = _check_map(left, right, function, bar.update)
        else:
            outcome = _find_isomorphism(left, right)

    if isinstance(outcome, dict):
        if left.size() >= room:  # the tables were cut short, so the match proves nothing
            raise ValueError("the crystals have more elements than their cardinality() says")
        mapping = {left.elements[x]: right.elements[y] for x, y in outcome.items()}
        return CrystalComparison(left.size(), left.edges(), given, mapping, None, None)
    reason = outcome.reason
    if left.size() != right.size():
        reason = f"{sizes_differ(left.size(), right.size())}; {reason}"
    witness = None if outcome.vertex is None else (left.elements[outcome.vertex], outcome.colour)
    return CrystalComparison(left.size(), left.edges(), given, None, reason, witness)
