"""The crystal data against Sage's tableaux, and the axioms where tableaux cannot go."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import (
    GT,
    HUGE,
    assert_axioms,
    matched,
    pattern_of,
    patterns,
    rows_of,
    small_patterns,
    top_rows,
)

from sage_gtcrystal.session import Integer, SemistandardTableau, TestSuite

TestSuite.__test__ = False


@pytest.mark.parametrize("top", top_rows(5, 7), ids=str)
def test_every_small_shape(top):
    B, pattern = GT(*top), matched(top)
    psi = B.tableaux_isomorphism()
    assert sorted(B) == sorted(b for b in pattern.values() if b is not None)
    for t in psi.codomain():
        b = pattern[t]
        assert b.weight() == t.weight() and b.weight().parent() is t.weight().parent()
        assert psi(b) == t and (~psi)(t) == b
        for i in B.index_set():
            assert (b.f(i), b.e(i), b.s(i)) == (pattern[t.f(i)], pattern[t.e(i)], pattern[t.s(i)])
            assert (b.phi(i), b.epsilon(i)) == (t.phi(i), t.epsilon(i))
    assert B.compare_with_tableaux()


@given(small_patterns())
def test_powers_against_tableaux(b):
    start = b.parent().tableaux_isomorphism()(b)
    for i in b.index_set():
        for name in "ef":
            t, k = start, 0
            while t is not None:
                assert rows_of(getattr(b, name)(i, power=k)) == pattern_of(t.to_tableau(), len(b))
                t, k = getattr(t, name)(i), k + 1
            assert getattr(b, name)(i, power=k) is None


@given(patterns())
def test_axioms(b):
    assert_axioms(b)
    assert b._test_stembridge_local_axioms()


@given(patterns(), st.data())
def test_huge_powers(b, data):
    for i in b.index_set():
        k = data.draw(st.integers(0, int(b.phi(i))))
        c = b.f(i, power=k)
        assert list(c) in b.parent() and c.e(i, power=k) == b
        assert c.f(i) == b.f(i, power=k + 1)
        assert b.s(i).s(i) == b and b.s(i).weight() == b.weight().simple_reflection(i)
        if i > 1:
            assert b.s(i).s(i - 1).s(i) == b.s(i - 1).s(i).s(i - 1)


@given(small_patterns(), st.integers(-(10**40), 10**40))
def test_a_shift_commutes_with_the_operators(b, shift):
    def shifted(c):
        if c is not None:
            return GT(*(x + shift for x in c[0]))([[x + shift for x in row] for row in c])

    for i in b.index_set():
        assert (shifted(b).f(i), shifted(b).e(i)) == (shifted(b.f(i)), shifted(b.e(i)))


@pytest.mark.parametrize(
    "top", [(5,), (0, 0, 0), (2, 2), (1, 0, -1), (3, 2, 1, 1), (40, 30, 20, 10, 0), HUGE], ids=str
)
def test_sages_test_suite(top):
    TestSuite(GT(*top)).run(raise_on_failure=True, max_runs=300)


@pytest.mark.parametrize("top", [(3, 1, 0), (1, 0, -1), (40, 30, 20, 10, 0)], ids=str)
def test_the_test_suite_sees_a_wrong_operator(top, monkeypatch):
    B = GT(*top)
    monkeypatch.setattr(B.element_class, "f", lambda b, i: b.e(i), raising=False)
    with pytest.raises(AssertionError):
        B._test_tableaux_isomorphism()


def test_results_are_sage_integers():
    B = GT(400, 1, 0)
    b = B.first()
    numbers = [b.phi(1), b.phi(2), b.epsilon(np.int8(1)), b.entry(1, 1), b.diamond_a(1, 1), *b[0]]
    numbers += [b.diamond_b(1, 1), b.diamond_sum_a(1, 1), b.diamond_sum_b(1, 1), *B.top_row()]
    numbers += [B.cardinality(), B.rank(b), B.weight_multiplicity([400, 1, 0]), *b.string_datum()]
    numbers += [*b.string_parameters(), *b.to_lowest_weight()[1], B.tropical_phi(1)(b)]
    numbers += [*b.far_eastern_word(), *b.to_tableau()[0], *b.to_pattern()[1]]
    assert {type(x) for x in numbers} == {Integer}
    assert isinstance(b.to_tableau(), SemistandardTableau)
