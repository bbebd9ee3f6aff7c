r"""
Characters: multiplicities of weights and of components, found without listing patterns

Many weights at once are an array with one line for each coordinate, so that a
weight is a column.
"""
