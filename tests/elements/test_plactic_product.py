"""Elements of tensor products, against Sage's own ways through them."""

from copy import copy
from itertools import product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import GT, HALF, HUGE, classical, classical_patterns, classical_tableaux, patterns

from sage_gtcrystal import CrystalOfGelfandTsetlinPatterns as Crystal
from sage_gtcrystal import component_embedding
from sage_gtcrystal.session import RSK, crystals, dumps, loads, matrix

FACTORS = {
    "A0": [[3], [-1]],
    "A1": [[2], [1, -2], [1], [3]],
    "A2": [[2, 1], [1, 0, -1], [2]],
    "A3": [[2, 1, 1], [2, 2]],
    "B1": [[3 * HALF], [1], [HALF]],
    "B2": [[3 * HALF, HALF], [1, 1], [1]],
    "B3": [[HALF] * 3, [2, 1]],
    "C1": [[2], [3]],
    "C2": [[2, 1], [1, 1], [2]],
    "C3": [[1, 1, 1], [2, 1]],
    "D2": [[2, -1], [HALF, HALF]],
    "D3": [[1, 1, -1], [HALF] * 3, [1]],
    "D4": [[HALF, HALF, HALF, -HALF], [2, 1]],
}


@pytest.mark.parametrize("name", FACTORS)
def test_against_sages_paths(name):
    parts, random = [Crystal(name, top) for top in FACTORS[name]], Random(0)
    for _ in range(60):
        b, *others = (random.choice(B.list()) for B in parts)
        x, d = b.tensor(*others), b.plactic_product(*others)
        psi, (highest, path) = component_embedding(x), x.to_highest_weight()
        assert d.parent().first().weight() == highest.weight()
        assert d == d.parent().first().f_string(reversed(path)) == d.parent()(x) == psi.preimage(x)
        assert psi(d) == x and psi(d.parent().first()) == highest
        assert psi == component_embedding(highest) and psi.codomain() is x.parent()
        for i in d.index_set():
            assert (psi(d.e(i)), psi(d.f(i))) == (x.e(i), x.f(i))
        if name not in ("A0", "B1", "C1", "D2"):  # where Sage has no involution
            assert psi(d.lusztig_involution()) == x.lusztig_involution()


@pytest.mark.parametrize("name", ["A2", "B2", "C2", "D3"])
def test_against_products_of_tableaux(name):
    B, C = (Crystal(name, top) for top in FACTORS[name][::2])
    T = classical_tableaux(B).tensor(classical_tableaux(C))
    for x in T:
        highest, path = x.to_highest_weight()
        expected = Crystal(highest.weight()).first().f_string(reversed(path))
        assert B(x[0]).plactic_product(C(x[1])) == expected


def small(n):
    return patterns(n, n, gaps=st.integers(0, 3), lowest=st.integers(0, 2))


@given(st.integers(2, 5).flatmap(lambda n: st.tuples(small(n), small(n))))
def test_against_row_insertion(pair):
    b, c = pair
    assert b.plactic_product(c).to_tableau() == b.to_tableau().bump_multiply(c.to_tableau())


@given(st.lists(st.lists(st.integers(0, 4), min_size=3, max_size=3), min_size=1, max_size=5))
def test_against_rsk(lines):
    def insertion(M):
        rows = [Crystal(len(r), [sum(r)]).weight_space(r)[0] for r in M]
        return rows[0].plactic_product(*rows[1:]).to_tableau()

    M = matrix(lines)
    assert [insertion(M), insertion(M.T)] == RSK(M)


def scaled(b, factor):
    rows = [[factor * x for x in row] for row in b]
    return Crystal(b.cartan_type(), rows[0])(rows)


@given(patterns() | classical_patterns(most_rank=4), st.randoms(use_true_random=True))
def test_huge_entries(a, random):
    B = a.parent()
    b, c = B[random.randrange(B.cardinality())], scaled(B[random.randrange(B.cardinality())], 2)
    d = a.plactic_product(b, c)
    assert list(d) in d.parent() and a.plactic_product() == a
    assert d == a.plactic_product(b).plactic_product(c) == a.plactic_product(b.plactic_product(c))
    assert scaled(d, 10**30) == scaled(a, 10**30).plactic_product(
        *(scaled(x, 10**30) for x in (b, c))
    )
    x = a.tensor(b, c)
    psi = component_embedding(x)
    assert psi(d) == x and psi(d.parent().first()).is_highest_weight()
    assert all(psi(d.f(i)) == x.f(i) for i in B.index_set())


B, C = GT(2, 1, 0), GT(1, 0, 0)


def test_the_embedding_as_an_object():
    T = B.tensor(B)
    maps = {component_embedding(x) for x in T}
    assert len(maps) == 6 and sorted(x for psi in maps for x in map(psi, psi.domain())) == sorted(T)
    for psi in maps:
        assert loads(dumps(psi)) == psi == copy(psi) and psi(None) is psi.preimage(None) is None
        assert {x.value for x in psi.image()} == set(map(psi, psi.domain()))
        assert psi.is_injective() and not psi.is_surjective() and "|-->" in repr(psi)
    H = GT(*HUGE)
    psi = component_embedding(H.last().tensor(H[10**40]))
    assert loads(dumps(psi)) == psi and psi.is_strict() and not psi.is_isomorphism()
    assert next(iter(psi.image())).value == psi(psi.domain().first())


def test_sages_odd_products():
    b, c, d = B[3], C[2], B[3].plactic_product(C[2])
    part = B.subcrystal()
    for x in [
        b.tensor(c).tensor(C.first()),
        b.tensor(c.tensor(C.first())),
    ]:
        assert component_embedding(x)(d.plactic_product(C.first())) == x
    for x in [
        part(b).tensor(c),
        crystals.TensorProduct(B + C, C)(b, c),
        crystals.TensorProduct(B, C, generators=[b.tensor(c).to_highest_weight()[0]])(b, c),
    ]:
        psi = component_embedding(x)
        assert psi(d) == x and psi.preimage(x) == d == d.parent()(x) == b.plactic_product(x[1])
    assert component_embedding(b.tensor())(b) == b.tensor()
    assert Crystal(3, [x + 1 for x in d[0]])(b.tensor(c)).string_datum() == d.string_datum()


def test_kashiwaras_convention_changes_nothing():
    pairs = [(b, c, b.tensor(c), b.plactic_product(c)) for b, c in product(B, C)]
    crystals.TensorProduct.options.convention = "Kashiwara"
    try:
        for b, c, x, d in pairs:
            psi = component_embedding(x)
            assert b.plactic_product(c) == d == d.parent()(x) and psi(d) == x
            y = b.tensor(c)
            assert component_embedding(y)(component_embedding(y).preimage(y)) == y
            assert loads(dumps(psi)) == psi
    finally:
        crystals.TensorProduct.options._reset()


TWICE = [b.tensor(B[0]) for b in B.littlewood_richardson_patterns(B, [3, 2, 1])]
LETTER = crystals.Letters("A2")(1)
BAD = [
    (lambda: B[0].plactic_product(classical("C2", 1)[0]), ValueError, "one Cartan type"),
    (lambda: B[0].plactic_product(B[1], GT(1, 0)[0]), ValueError, "one Cartan type"),
    (lambda: B[0].plactic_product(B[1], list(B[1])), TypeError, "factor 3 must be an element"),
    (lambda: B[0].plactic_product(None), TypeError, "factor 2 must be an element"),
    (lambda: B[0].plactic_product(B), TypeError, "factor 2 must be an element"),
    (lambda: component_embedding(B[0]), TypeError, "an element of a tensor product"),
    (lambda: component_embedding(B.tensor(B)), TypeError, "an element of a tensor product"),
    (lambda: component_embedding(B[0].tensor(LETTER)), TypeError, "factor 2 must be"),
    (
        lambda: component_embedding(TWICE[0]).preimage(TWICE[1]),
        ValueError,
        "another component, also",
    ),
    (lambda: component_embedding(TWICE[0]).preimage(B[0].tensor(C[0])), TypeError, "an element of"),
    (lambda: B(B[0].tensor(B[0])), ValueError, "highest weight"),
]


@pytest.mark.parametrize("call, kind, message", BAD)
def test_bad_input(call, kind, message):
    with pytest.raises(kind, match=message):
        call()


def test_the_image_lists_nothing():
    H = GT(2 * 10**12, 10**12, 0)
    x, highest = H[10**20].tensor(H[10**30]), H.first().tensor(H.first())
    image = component_embedding(x).image()
    assert x in image and x.f(1) in image and highest not in image and None not in image
    assert image.cardinality() == x[0].plactic_product(x[1]).parent().cardinality()
    with pytest.raises(ValueError, match="limits.memory"):
        image.list()
    B = GT(2, 1, 0)
    x, T = B[3].tensor(B[5]), B.tensor(B)
    image, sages = component_embedding(x).image(), T.subcrystal(generators=[x])
    assert [y in image for y in T] == [y in sages for y in T]
    assert {y.value for y in image} == {y.value for y in sages} and loads(dumps(image)) is image
