r"""
The Gelfand-Tsetlin polytope as a polyhedron of Sage

``Polyhedron(ieqs=...)`` hands all constraints to the Parma Polyhedra Library at
once, which sorts them and may then pass through exponentially many vertices,
deaf to Ctrl-C. Added one at a time from the top row down, they keep every
stage small.
"""

from __future__ import annotations

from typing import Any

from ppl import C_Polyhedron, Linear_Expression
from sage.geometry.polyhedron.parent import Polyhedra
from sage.rings.rational_field import QQ

from .checks.limits import limit, require, require_memory
from .patterns import Row, polytope

_WAY_ROUND = "use weight_space() or batches() for its integral points"


def polyhedron(top: Row, weight: Row | None) -> Any:
    """Return the polytope of a top row, or its slice at a weight."""
    dimension = polytope.row_start(len(top), 0)
    require_memory(dimension**2, 200, "constraints with {} coefficients", _WAY_ROUND)
    if weight is None:
        vertices = polytope.count_vertices(top, limit("polytope"))
        require("polytope", vertices, "the polytope would have at least {} vertices", _WAY_ROUND)
    parent = Polyhedra(QQ, dimension, backend="ppl")
    result = C_Polyhedron(dimension, "universe")
    for constant, *coefficients in polytope.equations(top, weight):
        result.add_constraint(Linear_Expression(coefficients, constant) == 0)
    for constant, *coefficients in polytope.inequalities(top):
        result.add_constraint(Linear_Expression(coefficients, constant) >= 0)
        if result.is_empty():  # asking also makes the library take in the constraint now
            return parent.empty()
        if weight is not None:  # a slice has no count in advance
            vertices = len(result.minimized_generators())
            require("polytope", vertices, "cutting the slice has reached {} vertices", _WAY_ROUND)
    return parent.element_class(parent, None, None, ppl_polyhedron=result)
