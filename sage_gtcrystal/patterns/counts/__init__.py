r"""
Kostka and Littlewood-Richardson numbers, and tensor products, in type A

:mod:`.parts` reduces one count, and :mod:`.methods` lets the methods in the other modules compete.
:mod:`.products` finds all components of a product.
"""
