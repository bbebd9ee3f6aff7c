r"""
The representations of `gl_n` and of its quantum group, in the Gelfand-Tsetlin basis
"""

from .module import PatternRepresentation
from .tensor import TensorProduct

__all__ = ["PatternRepresentation", "TensorProduct"]
