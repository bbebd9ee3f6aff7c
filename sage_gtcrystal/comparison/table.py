r"""
A finite crystal written out as a table of integers

Each operator of each element is called once here. All the comparing is then
done on list indices, whatever the elements cost to hash.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from sage.categories.classical_crystals import ClassicalCrystals

UNDEFINED = -1
OUTSIDE = -2


def _listing(crystal: Any) -> Any:
    """Return the elements, or just the generators where Sage would search from those anyway."""
    if type(crystal).__iter__ is ClassicalCrystals().parent_class.__iter__:
        generators = list(crystal.module_generators)
        if len(set(generators)) == len(generators):
            return generators
    return crystal


class GraphTable:
    """
    The elements of a crystal, numbered, with their arrows and their data.

    For element number ``k``, ``arrows[k]`` holds the numbers of its images
    under `f_i` and `e_i`, colour after colour, and ``data[k]`` holds all
    `\\varepsilon_i`, then all `\\varphi_i`, then the pairings of the weight with the
    coroots. ``copies[k]`` is how often the crystal lists it, which exceeds 1
    in a direct sum of a crystal with itself.

    The table follows the operators from the elements listed, which may be only
    the generators, up to ``room`` elements. Further images are ``OUTSIDE``.
    """

    def __init__(
        self, crystal: Any, colours: Sequence[Any], room: int, tick: Callable[[], Any]
    ) -> None:
        self.colours = colours
        self.elements: list[Any] = []
        self.number: dict[Any, int] = {}
        self.copies: list[int] = []
        self.arrows: list[tuple[int, ...]] = []
        self.data: list[tuple[Any, ...]] = []
        self._room = room
        self._pairings: dict[Any, list[Any]] = {}
        self._coroots: dict[Any, list[Any]] = {}
        number_of = self._number_of
        for _, x in zip(range(room), _listing(crystal)):
            known = len(self.elements)
            if (k := number_of(x)) < known:
                self.copies[k] += 1
        for x in self.elements:  # grows while we go
            f, e = x.f, x.e
            images = [y for i in colours for y in (f(i), e(i))]
            self.arrows.append(tuple([UNDEFINED if y is None else number_of(y) for y in images]))
            self.data.append(self._data_of(x))
            tick()

    def _number_of(self, x: Any) -> int:
        """Return the number of an element, giving it one if it is new."""
        k = self.number.get(x)
        if k is None:
            k = len(self.elements)
            if k >= self._room:
                return OUTSIDE
            self.number[x] = k
            self.elements.append(x)
            self.copies.append(1)
        return k

    def _data_of(self, x: Any) -> tuple[Any, ...]:
        """Return what an isomorphism must preserve at ``x``."""
        if not self.colours:
            return ()
        weight = x.weight()
        pairings = self._pairings.get(weight)
        if pairings is None:
            space = weight.parent()
            if space not in self._coroots:
                self._coroots[space] = [space.simple_coroot(i) for i in self.colours]
            pairings = self._pairings[weight] = list(map(weight.scalar, self._coroots[space]))
        return (*map(x.epsilon, self.colours), *map(x.phi, self.colours), *pairings)

    def size(self) -> int:
        """Count the vertices."""
        return sum(self.copies)

    def edges(self) -> int:
        """Count the arrows of the operators `f_i`."""
        return sum(
            copies * sum(k != UNDEFINED for k in arrows[::2])
            for copies, arrows in zip(self.copies, self.arrows)
        )

    def components(self) -> list[list[int]]:
        """Return the connected components, each in the order of the listing."""
        leader = list(range(len(self.elements)))

        def find(k: int) -> int:
            while leader[k] != k:
                leader[k] = leader[leader[k]]
                k = leader[k]
            return k

        for k, arrows in enumerate(self.arrows):
            for image in arrows:
                if image >= 0:
                    a, b = find(k), find(image)
                    leader[max(a, b)] = min(a, b)
        members: dict[int, list[int]] = {}
        for k in range(len(leader)):
            members.setdefault(find(k), []).append(k)
        return list(members.values())

    def is_source(self, k: int) -> bool:
        """Return whether no `e_i` is defined on element ``k``."""
        return all(image == UNDEFINED for image in self.arrows[k][1::2])

    def operators_are_inverse(self) -> bool:
        """Return whether `e_i` undoes `f_i` and `f_i` undoes `e_i` everywhere."""
        return all(
            image == UNDEFINED or (image >= 0 and self.arrows[image][slot ^ 1] == k)
            for k, arrows in enumerate(self.arrows)
            for slot, image in enumerate(arrows)
        )
