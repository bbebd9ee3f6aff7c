r"""
Deciding whether two finite crystals are isomorphic; nothing here knows a pattern
"""
