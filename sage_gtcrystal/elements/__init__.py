r"""
The element class, :class:`~sage_gtcrystal.elements.element.Pattern`, by subject
"""
