r"""
The Kirillov-Reshetikhin crystal on the patterns of a rectangular shape
"""

from __future__ import annotations

import builtins
from operator import methodcaller
from typing import Any

from sage.categories.crystals import Crystals
from sage.categories.loop_crystals import KirillovReshetikhinCrystals
from sage.combinat.crystals.affine import (
    AffineCrystalFromClassical,
    AffineCrystalFromClassicalAndPromotion,
)
from sage.combinat.root_system.cartan_type import CartanType
from sage.rings.integer import Integer
from sage.structure.element import parent

from .checks.arguments import is_crystal
from .checks.limits import allows
from .comparison.reading import members
from .drawing import composition, style
from .drawing.methods import LayeredPictures
from .models.other_crystals import from_other_crystal, unwrapped


class KirillovReshetikhinPatterns(LayeredPictures, AffineCrystalFromClassicalAndPromotion):
    r"""
    The affine crystal `B^{r,s}` on patterns: `f_0` is `f_1` conjugated by promotion.

    Get one from :meth:`~sage_gtcrystal.CrystalOfGelfandTsetlinPatterns.kirillov_reshetikhin`.
    Calling it takes whatever the classical crystal takes, and the elements of
    Sage's own models of `B^{r,s}`. An element's ``lift()`` is the classical pattern.

    EXAMPLES::

        sage: K = CrystalOfGelfandTsetlinPatterns(3, [2]).kirillov_reshetikhin()
        sage: K([[2, 0, 0], [0, 0], [0]]).f(0).to_tableau()
        [[1, 3]]

    TESTS::

        sage: TestSuite(K).run()
    """

    _is_exact = True

    def __init__(self, cartan_type: Any, classical: Any) -> None:
        there, back = methodcaller("promotion"), methodcaller("promotion_inverse")
        super().__init__(cartan_type, classical, there, back, 1, KirillovReshetikhinCrystals())

    def _repr_(self) -> str:
        return (
            f"Kirillov-Reshetikhin crystal of Gelfand-Tsetlin patterns of type "
            f"{self.cartan_type()} with (r,s)=({self.r()},{self.s()})"
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("kirillov_reshetikhin"), (self.classical_crystal,)

    def __contains__(self, x: Any) -> bool:
        return parent(unwrapped(x)) is self

    def __call__(self, *args: Any, **options: Any) -> Any:
        if len(args) == 1 and not options:
            x = unwrapped(args[0])
            if parent(x) is self:
                return x
            args = (self._classical(x),)
        return self.retract(self.classical_crystal(*args, **options))

    def _classical(self, x: Any) -> Any:
        """Return the pattern for an element of any model of this crystal; leave others alone."""
        source = parent(x)
        if not is_crystal(source) or source.cartan_type() != self.cartan_type():
            return x
        B = self.classical_crystal
        if isinstance(source, AffineCrystalFromClassical):
            return B(x.lift())
        return B._wrap(from_other_crystal(x, B._family, B._top))

    def __len__(self) -> int:
        return len(self.classical_crystal)

    def list(self) -> builtins.list[Any]:
        r"""
        Return the elements in the order of the patterns, if they fit in memory.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(2, [1]).kirillov_reshetikhin().list()
            [[[1, 0], [1]], [[1, 0], [0]]]
        """
        return builtins.list(self)

    def digraph(self, subset: Any = None, index_set: Any = None) -> Any:
        r"""
        Return the crystal graph, as Sage's affine crystals do, if it fits in memory.

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(3, [1]).kirillov_reshetikhin()
            sage: sorted(K.digraph().edge_labels())
            [0, 1, 2]
        """
        if subset is None:
            B = self.classical_crystal
            B._require_elements(B._size, "a graph", "give subset=", 400 * len(B._top))
        else:
            subset = dict.fromkeys(map(self, members(subset)))
        return super().digraph(subset, None if index_set is None else tuple(index_set))

    def _left_to_sage(self, args: tuple[Any, ...], options: dict[str, Any]) -> bool:
        """Return whether a call is one that only Sage's own drawing of a graph can serve."""
        if args or {"labels", "index_set", "subset", "depth"} & options.keys():
            return False
        return bool(style.foreign(options)) or not allows("picture", self.cardinality())

    def plot(self, *args: Any, **options: Any) -> Any:
        r"""
        Draw the classical crystal in layers, with curved arrows of colour 0.

        The arguments are those of :func:`~sage_gtcrystal.plot_crystal`. With
        another of Sage's options for graphs, or too many vertices, the picture
        is Sage's plot of :meth:`digraph`.

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(3, [2]).kirillov_reshetikhin()
            sage: pictures = [K.plot(labels='tableaux'), K.plot(layout='circular')]
        """
        if self._left_to_sage(args, composition.plot_options(options)[0]):
            return Crystals().parent_class.plot(self, **options)
        return super().plot(*args, **options)

    def latex(self, *args: Any, **options: Any) -> str:
        r"""
        Return the picture of :meth:`plot` as TikZ code.

        EXAMPLES::

            sage: print(CrystalOfGelfandTsetlinPatterns(3, [2]).kirillov_reshetikhin().latex())
            \begin{tikzpicture}...controls...
        """
        if self._left_to_sage(args, {k: v for k, v in options.items() if k != "scale"}):
            return Crystals().parent_class._latex_(self, **options)
        return super().latex(*args, **options)

    def r(self) -> Integer:
        r"""
        Return the height of the rectangle.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(4, [5, 5]).kirillov_reshetikhin().r()
            2
        """
        return Integer(self.classical_crystal.top_row().index(0))

    def s(self) -> Integer:
        r"""
        Return the width of the rectangle.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(4, [5, 5]).kirillov_reshetikhin().s()
            5
        """
        return self.classical_crystal.top_row()[0]

    def classical_decomposition(self) -> Any:
        r"""
        Return the crystal without its arrows of colour 0.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(4, [5, 5])
            sage: B.kirillov_reshetikhin().classical_decomposition() is B
            True
        """
        return self.classical_crystal

    def classically_highest_weight_vectors(self) -> tuple[Any, ...]:
        r"""
        Return the one element that no `e_i` with `i \neq 0` raises.

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin()
            sage: K.classically_highest_weight_vectors()
            ([[1000000000, 0], [1000000000]],)
        """
        return tuple(self.module_generators)

    class Element(AffineCrystalFromClassicalAndPromotion.Element):
        """A pattern with the operators of colour 0 added."""

        def __reduce__(self) -> tuple[Any, ...]:
            return self.parent(), (self.value,)

        def to_tableau(self) -> Any:
            r"""
            Return the semistandard tableau of the pattern.

            EXAMPLES::

                sage: K = CrystalOfGelfandTsetlinPatterns(3, [2]).kirillov_reshetikhin()
                sage: K(rows=[[1, 3]]).e(0).to_tableau()
                [[3, 3]]
            """
            return self.lift().to_tableau()

        def pp(self) -> None:
            r"""
            Print the pattern as a triangle.

            EXAMPLES::

                sage: CrystalOfGelfandTsetlinPatterns(2, [2]).kirillov_reshetikhin()(1, 2).pp()
                  2     0
                     1
            """
            self.lift().pp()

        def lusztig_involution(self) -> Any:
            r"""
            Return the image under the Lusztig involution of the classical crystal.

            EXAMPLES::

                sage: K = CrystalOfGelfandTsetlinPatterns(3, [2]).kirillov_reshetikhin()
                sage: K(1, 2).lusztig_involution().to_tableau()
                [[2, 3]]
            """
            return self.parent().retract(self.lift().lusztig_involution())


def kirillov_reshetikhin(classical: Any) -> KirillovReshetikhinPatterns:
    """Return the affine crystal on a crystal of patterns, if the shape is a rectangle."""
    top = classical.top_row()
    if len(set(top)) != 2 or top[-1] != 0:
        hint = f"; shift it to {[x - top[-1] for x in top]}" if len(set(top)) == 2 else ""
        raise ValueError(
            f"a Kirillov-Reshetikhin crystal needs a rectangular shape, with a top row "
            f"[s, ..., s, 0, ..., 0] that has both s > 0 and 0, not {list(top)}{hint}"
        )
    return KirillovReshetikhinPatterns(CartanType(["A", len(top) - 1, 1]), classical)
