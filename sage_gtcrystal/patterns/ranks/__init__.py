r"""
Ranks: the position of a pattern in the order of iteration, and the pattern at a position

:mod:`.ranking` fixes one entry after another. The modules ``rows*`` count the
patterns that this passes over.
"""
