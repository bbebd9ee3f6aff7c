r"""
Kostka and Littlewood-Richardson numbers, and tensor products, in type A

:mod:`.routes` reduces a problem and chooses one of the methods in the other modules.
"""
