"""The polytopes of type A, against their listed points and vertices."""

import pytest
from support import GT, HUGE, flat

from sage_gtcrystal import limits
from sage_gtcrystal.patterns.type_a.vertices import count_vertices


@pytest.mark.parametrize("top", [(2,), (1, 1), (3, 1, 0), (1, 0, -1), (3, 2, 2, 0)], ids=str)
@pytest.mark.filterwarnings("ignore:.*is a weight of GL")
def test_polytope(top):
    B = GT(*top)
    P = B.polytope()
    assert sorted(map(list, P.integral_points())) == sorted(map(flat, B))
    assert len(P.vertices()) == count_vertices(top, 1000)
    for mu in {b.weight() for b in B}:
        expected = sorted(flat(b) for b in B if b.weight() == mu)
        assert sorted(map(list, B.polytope(mu).integral_points())) == expected
    assert B.polytope([9] * len(top)).is_empty()


def test_polytopes_with_many_rows():
    assert len(GT(*[1] * 6, *[0] * 6).polytope().vertices()) == 924
    B = GT(6, 5, 4, 3, 2, 1, 0)
    assert B.polytope(B.first().weight()).dimension() == 0
    limits.polytope = 100
    with pytest.raises(ValueError, match="cutting the slice"):
        B.polytope([3] * 7)


def test_huge_polytope():
    B = GT(*HUGE[:4])
    assert B.polytope().contains(flat(B[B.cardinality() // 3]))
