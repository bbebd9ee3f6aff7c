r"""
A dictionary that fills itself, for hot loops where a look-up must cost less than a call
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any


class LazyDict(dict):
    """The values of a function, each computed when it is first looked up."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function = function

    def __missing__(self, argument: Any) -> Any:
        value = self[argument] = self._function(argument)
        return value
