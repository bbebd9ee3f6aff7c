r"""
Passing between patterns and Sage's own objects: tableaux, other crystals, polyhedra
"""
