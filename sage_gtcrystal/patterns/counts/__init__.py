r"""
Kostka and Littlewood-Richardson numbers, and tensor products, in type A

:mod:`.parts` reduces one count, and :mod:`.routes` chooses among the methods in the other modules.
:mod:`.products` finds all components of a product.
"""
