"""Lusztig data against Sage's PBW crystal, and the involutions against their definition."""

from itertools import combinations, islice, product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import GT, HALF, SAMPLE, classical, classical_patterns, patterns

from sage_gtcrystal.session import Integer, RootSystem, WeylGroup, crystals

SHAPES = [("A1", 4, 1), ("A2", 3, 1, 0), ("A3", 3, 2, 1), ("A4", 2, 1, 1), *SAMPLE]
ANY = patterns() | classical_patterns(5)


def subsets(colours):
    return [J for k in range(len(colours) + 1) for J in combinations(colours, k)]


def duals(cartan_type, J):
    """Return the map i -> i* of some colours, by Sage's roots."""
    roots = RootSystem(cartan_type).root_lattice().simple_roots()
    group = RootSystem(cartan_type).root_lattice().weyl_group()
    w = group.long_element(J) if J else group.one()
    return {i: j for i in J for j in J if w.action(roots[i]) == -roots[j]}


@pytest.mark.parametrize("shape", [s for s in SHAPES if s[0] not in ("B1", "C1", "D2")], ids=str)
def test_data_against_sages_pbw_crystal(shape):
    B = classical(*shape)
    top, w0 = crystals.infinity.PBW(shape[0]).highest_weight_vector(), WeylGroup(shape[0]).w0
    word = w0.reduced_word()
    words = [
        None,
        word,
        word[::-1],
        [2, *(w0.apply_simple_reflection(2, "left")).reduced_word()] if len(word) > 1 else word,
    ]
    for b in B[:: 1 + B.cardinality() // 40]:
        image = top.f_string(b.to_highest_weight()[1][::-1])
        assert image.parent()(b.lusztig_datum()) == image
        for word in words:
            datum = b.lusztig_datum(word)
            assert datum == tuple(image.lusztig_datum(word and tuple(word)))
            assert B.from_lusztig_datum(datum, word) == b and type(datum[0]) is Integer


@pytest.mark.parametrize(
    "shape", [("A2", 2, 1), ("B2", 3 * HALF, HALF), ("C2", 2, 1), ("D2", 2, -1), ("B1", 1)], ids=str
)
def test_only_the_data_of_patterns_are_taken(shape):
    B = classical(*shape)
    known = {b.lusztig_datum(): b for b in B}
    assert len(known) == B.cardinality()
    for datum in product(range(-1, 5), repeat=len(B[0].lusztig_datum())):
        if datum in known:
            assert B.from_lusztig_datum(datum) == known[datum]
        else:
            with pytest.raises(ValueError, match=r"no element has the Lusztig datum.* entry \d"):
                B.from_lusztig_datum(datum)


def test_bad_arguments():
    B = GT(2, 1, 0)
    assert GT(5).from_lusztig_datum(GT(5)[0].lusztig_datum()).lusztig_involution([]) == GT(5)[0]
    for call, message in [
        (lambda: B[0].lusztig_datum([1, 2]), "longest element"),
        (lambda: B[0].lusztig_datum([1, 1, 2]), "not reduced"),
        (lambda: B.from_lusztig_datum([0, 0]), "length 3"),
        (lambda: B[0].lusztig_involution([3]), "not in the index set"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("shape", SHAPES, ids=str)
def test_involutions_against_their_definition_on_tableaux(shape):
    B = classical(*shape)
    psi = B.tableaux_isomorphism()
    for J in subsets(B.index_set()):
        dual = duals(B.cartan_type(), J)
        for b in B[:: 1 + B.cardinality() // 12]:
            high, path = psi(b).to_highest_weight(J)
            expected = high.to_lowest_weight(J)[0].e_string([dual[i] for i in reversed(path)])
            assert b.lusztig_involution(J) == B(expected)


@given(ANY, st.data())
def test_the_relations_of_the_cactus_group(b, data):
    B = b.parent()
    J = data.draw(st.sampled_from(subsets(B.index_set())))
    K, dual = data.draw(st.sampled_from(subsets(J))), duals(B.cartan_type(), J)
    assert b.lusztig_involution(J).lusztig_involution(J[::-1] * 2) == b
    left = b.lusztig_involution(K).lusztig_involution(J)
    assert left == b.lusztig_involution(J).lusztig_involution([dual[i] for i in K])
    assert B.from_lusztig_datum(b.lusztig_datum()) == b


@given(patterns(), st.data())
def test_intervals_in_type_a(b, data):
    p, q = data.draw(st.sampled_from([*combinations(range(1, len(b) + 1), 2)]))
    assert b.lusztig_involution(range(p, q)) == b.cactus(p, q)


@pytest.mark.parametrize("shape", [("A3", 3, 1, 1), ("C3", 2, 2, 1), ("D4", 2, 1, 1, -1)], ids=str)
def test_scaling(shape):
    B, M = classical(*shape), 10**30
    H = classical(shape[0], *[M * x for x in shape[1:]])

    def scaled(b):
        return H([[M * x for x in row] for row in b])

    for b in islice(B, 0, None, 7):
        assert scaled(b).lusztig_datum() == tuple(M * x for x in b.lusztig_datum())
        assert scaled(b).lusztig_involution([2, 3]) == scaled(b.lusztig_involution([2, 3]))
