r"""
The families that there are, by Cartan type
"""

from __future__ import annotations

from functools import cache

from .family import Family
from .type_a.family import TypeA

FAMILIES: dict[str, type[Family]] = {"A": TypeA}


@cache
def family_of(letter: str, rank: int) -> Family:
    """Return the one family of a Cartan type."""
    return FAMILIES[letter](rank)
