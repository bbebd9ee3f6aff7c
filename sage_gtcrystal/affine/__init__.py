r"""
The Kirillov-Reshetikhin crystals on patterns of rectangular shape, and their R-matrices
"""

from .crystal import KirillovReshetikhinPatterns, kirillov_reshetikhin

__all__ = ["KirillovReshetikhinPatterns", "kirillov_reshetikhin"]
