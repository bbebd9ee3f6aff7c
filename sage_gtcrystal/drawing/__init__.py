r"""
Pictures of patterns and of their crystal graphs

A picture is first made as a :class:`~sage_gtcrystal.drawing.scene.Scene` of
plain shapes, and then written as a Sage graphic or as TikZ. So both show the
same layout.
"""

from __future__ import annotations

from typing import Any

from .diagram import Panel, crystal_graphs
from .labels import marked_pattern, stamps
from .scene import Scene
from .tikz import to_tikz

__all__ = ["Panel", "Scene", "crystal_graphs", "marked_pattern", "stamps", "to_graphics", "to_tikz"]


def to_graphics(scene: Scene, options: dict[str, Any]) -> Any:
    """Return a scene as a Sage graphic that is shown with these options."""
    # Plotting is slow to import, and is an optional part of a modular Sage.
    from .graphics import render

    return render(scene, options)
