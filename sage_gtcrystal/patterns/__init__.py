r"""
The mathematics of Gelfand-Tsetlin patterns, on Python integers and NumPy arrays

A pattern is a tuple of rows, the top row first. :mod:`.family` says what a type
of pattern must supply, each subpackage supplies it, and the other modules are
written against it. Nothing here imports Sage or checks its arguments; the
callers have done that. It is internal and may change in any release.
"""

Row = tuple[int, ...]
Rows = tuple[Row, ...]
