r"""
The category of the affine crystals of patterns

Sage gives a tensor product the methods of the category that its factors share. So this is
where a product of our affine crystals gets a method of its own. Pickles name the class.
"""

from __future__ import annotations

from typing import Any

from sage.categories.category_singleton import Category_singleton
from sage.categories.loop_crystals import KirillovReshetikhinCrystals
from sage.categories.tensor import TensorProductsCategory


class KirillovReshetikhinPatternCrystals(Category_singleton):
    """The Kirillov-Reshetikhin crystals whose R-matrices have a closed form."""

    def super_categories(self) -> list[Any]:
        r"""
        Return a list of Sage's category of Kirillov-Reshetikhin crystals.

        EXAMPLES::

            sage: K = CrystalOfGelfandTsetlinPatterns(2, [1]).kirillov_reshetikhin()
            sage: K.category().super_categories()
            [Category of kirillov reshetikhin crystals]
        """
        return [KirillovReshetikhinCrystals()]

    class TensorProducts(TensorProductsCategory):
        class ElementMethods:
            def energy_function(self, algorithm: str | None = None) -> Any:
                r"""
                Return the energy of this element of a tensor product.

                INPUT:

                - ``algorithm`` -- ``"definition"`` (default) adds up local energies, at
                  a cost that does not depend on the entries; ``"grading"`` is Sage's
                  walk to the ground state, one arrow at a time

                EXAMPLES::

                    sage: K = CrystalOfGelfandTsetlinPatterns(2, [10^9]).kirillov_reshetikhin()
                    sage: K.last().tensor(K.first()).energy_function()
                    1000000000
                """
                methods = KirillovReshetikhinCrystals.TensorProducts.ElementMethods
                return methods.energy_function(
                    self, "definition" if algorithm is None else algorithm
                )
