r"""
The methods of :class:`~sage_gtcrystal.CrystalOfGelfandTsetlinPatterns`, by subject
"""
