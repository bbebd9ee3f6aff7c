r"""
The mathematics of Gelfand-Tsetlin patterns, on tuples of Python integers

A pattern with `n` rows is a tuple of tuples with the top row first, so the
paper's entry `\lambda^{(i)}_j` is ``rows[n - i][j - 1]``. Nothing in this
subpackage imports Sage or checks its arguments; the callers have done that.
It is internal and may change in any release.
"""

Row = tuple[int, ...]
Rows = tuple[Row, ...]
