"""Crystals that are not ours: altered copies, featureless graphs, and Sage's odd cases."""

from sage_gtcrystal.session import (
    CartanType,
    DiGraph,
    ElementWrapper,
    FiniteCrystals,
    Parent,
    RootSystem,
    SymmetricGroup,
    crystals,
)
from support import GT


class Altered(Parent):
    """A copy of a crystal in which some of the methods are replaced."""

    def __init__(self, model, **changes):
        self.model, self.changes = model, changes
        self._cartan_type = model.cartan_type()
        Parent.__init__(self, category=FiniteCrystals())

    def __iter__(self):
        return (self.element_class(self, b) for b in self.model)

    class Element(ElementWrapper):
        def call(self, name, *args):
            change = self.parent().changes.get(name)
            return change(self.value, *args) if change else getattr(self.value, name)(*args)

        def wrap(self, b):
            return None if b is None else type(self)(self.parent(), b)

        def e(self, i):
            return self.wrap(self.call("e", i))

        def f(self, i):
            return self.wrap(self.call("f", i))

        def phi(self, i):
            return self.call("phi", i)

        def epsilon(self, i):
            return self.call("epsilon", i)

        def weight(self):
            return self.call("weight")


class Cycles:
    """A model whose colours act by permutations, so that no vertex stands out."""

    def __init__(self, permutations):
        self.permutations = permutations

    def cartan_type(self):
        return CartanType("A2")

    def __iter__(self):
        return iter(range(len(self.permutations[0])))

    def crystal(self):
        zero = GT(0, 0, 0).first().weight()
        return Altered(
            self,
            f=lambda x, i: self.permutations[i - 1][x],
            e=lambda x, i: self.permutations[i - 1].index(x),
            phi=lambda x, i: 0,
            epsilon=lambda x, i: 0,
            weight=lambda x: zero,
        )

    def graph(self):
        edges = [(x, y, i) for i, p in enumerate(self.permutations) for x, y in enumerate(p)]
        return DiGraph(edges, loops=True, multiedges=True)


def grothendieck():
    return crystals.FullyCommutativeStableGrothendieck(
        SymmetricGroup(3).from_reduced_word([1]), 3, 0
    )


def weight(cartan_type, *coefficients, lattice="weight_space"):
    space = getattr(RootSystem(cartan_type), lattice)()
    return space.sum(c * space.fundamental_weight(i + 1) for i, c in enumerate(coefficients))
