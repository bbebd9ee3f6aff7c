"""Affine crystals, polytopes and other models of the same crystal."""

import pytest
from support import GT, HUGE, flat, other_models, tableaux_for

from sage_gtcrystal import compare_crystals, limits
from sage_gtcrystal.patterns.type_a.vertices import count_vertices
from sage_gtcrystal.session import crystals


@pytest.mark.parametrize("n, r, s", [(2, 1, 3), (3, 1, 2), (3, 2, 3), (4, 2, 2), (5, 3, 2)])
def test_kirillov_reshetikhin(n, r, s):
    K = GT(*[s] * r, *[0] * (n - r)).kirillov_reshetikhin()
    theirs = crystals.KirillovReshetikhin(["A", n - 1, 1], r, s)
    result = compare_crystals(K, theirs)
    assert result and (K.r(), K.s()) == (r, s)
    assert all(x.lift().to_tableau() == y.to_tableau() for x, y in result.mapping.items())
    assert 3 not in K


def test_kirillov_reshetikhin_has_an_r_matrix():
    K, L = GT(2, 0, 0).kirillov_reshetikhin(), GT(1, 1, 0).kirillov_reshetikhin()
    assert compare_crystals(K.tensor(L), L.tensor(K), map=K.R_matrix(L))


def test_huge_kirillov_reshetikhin():
    x = GT(10**30, 10**30, 0, 0).kirillov_reshetikhin().module_generator()
    assert x.epsilon(0) == 10**30 and x.e(0).f(0) == x


@pytest.mark.parametrize("top", [(2, 1, 0), (0, 0), (2, 2), (3, 1, 1), (0, -1), (4,)], ids=str)
def test_other_shapes_have_no_affine_crystal(top):
    with pytest.raises(ValueError, match="rectangular"):
        GT(*top).kirillov_reshetikhin()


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


@pytest.mark.parametrize("top", [(3, 1, 0), (2, 1, 1, 0), (1, 0, -1)], ids=str)
def test_other_models(top):
    B = GT(*top)
    taller = [x + 2 for x in top]
    for C in [*other_models(top), GT(*taller), tableaux_for(taller)]:
        g = B.isomorphism_to(C)
        assert {b: g(b) for b in B} == compare_crystals(B, C).mapping
        assert all((~g)(g(b)) == b for b in B) and g.is_isomorphism()
    for C in other_models(top):
        assert {B(x): x for x in C} == compare_crystals(B, C).mapping


def test_a_component_of_a_tensor_product():
    V = crystals.Letters("A2")
    x = V.tensor(V)(V(2), V(1))
    assert GT(1, 1, 0)(x) == GT(1, 1, 0).first()
    with pytest.raises(ValueError, match="irreducible"):
        GT(1, 1, 0).isomorphism_to(V.tensor(V))
    assert GT(1, 1, 0).isomorphism_to(x.subcrystal()).is_isomorphism()


def test_another_weight_is_named():
    for C in other_models((3, 2, 0)):
        for call in (lambda C=C: GT(3, 1, 0)(C[4]), lambda C=C: GT(3, 1, 0).isomorphism_to(C)):
            with pytest.raises(ValueError, match=r"highest weight .*2.*top row \[3, 1, 0\]"):
                call()


def test_what_is_not_the_same_crystal():
    B, T = GT(1, 0, 0), tableaux_for((1, 0, 0))
    with pytest.raises(ValueError, match="type"):
        B(crystals.Letters("B2")(1))
    with pytest.raises(ValueError, match="has 2 elements"):
        B.isomorphism_to(T.subcrystal(max_depth=1))
    with pytest.raises(ValueError, match="highest weight"):
        B(crystals.infinity.Tableaux("A2").highest_weight_vector().f(1))


def test_long_walks():
    B, C = GT(1200, 0), other_models((1200, 0))[0]
    x = B.isomorphism_to(C)(B.last())
    assert B(x) == B.last()
    limits.steps = 1000
    for call in (lambda: B(x), lambda: B.isomorphism_to(C)(B.last())):
        with pytest.raises(ValueError, match="1,200 arrows"):
            call()
    assert GT(*HUGE).isomorphism_to(GT(*(x + 1 for x in HUGE)))(GT(*HUGE).last()).is_lowest_weight()
