"""String parameters, involutions, promotion and the cactus group."""

from itertools import combinations, product

import pytest
from hypothesis import given
from support import GT, HUGE, matched, patterns, tableaux_for, top_rows

from sage_gtcrystal.session import Permutation

TOPS = [*top_rows(4, 5, least_rows=2), (3, 2, 1, 0, 0)]


def long_words(n):
    return Permutation(list(range(n, 0, -1))).reduced_words()


@pytest.mark.parametrize("top", TOPS, ids=str)
def test_against_tableaux(top):
    n, T, pattern = len(top), tableaux_for(top), matched(top)
    datum_word = [i for k in range(1, n) for i in range(k, 0, -1)]
    for t in T:
        b = pattern[t]
        assert b.lusztig_involution() == pattern[t.lusztig_involution()]
        assert b.promotion() == pattern[t.promotion()]
        assert pattern[t.promotion()].promotion_inverse() == b
        assert b.string_datum() == t.string_parameters(datum_word)
        for i in range(1, n):
            assert b.bender_knuth_involution(i).to_tableau() == (
                t.to_tableau().bender_knuth_involution(i) if top[0] else t.to_tableau()
            )


@pytest.mark.parametrize("n", range(2, 8))
def test_the_default_word_is_sages(n):
    B = GT(*range(n, 0, -1))
    b = B[B.cardinality() // 3]
    assert b.string_parameters() == B.tableaux_isomorphism()(b).string_parameters()


@pytest.mark.parametrize("top, step", [((4, 2, 0), 1), ((3, 2, 1, 0), 1), ((3, 2, 1, 0, 0), 70)])
def test_every_reduced_word(top, step):
    B, pattern = GT(*top), matched(top)
    for t in tableaux_for(top).list()[step // 2 :: step]:
        for word in long_words(len(top)):
            parameters = t.string_parameters(word)
            assert pattern[t].string_parameters(word) == parameters
            assert B.from_string_parameters(parameters, word) == pattern[t]


@pytest.mark.parametrize("word", long_words(3), ids=str)
def test_only_true_parameters_are_accepted(word):
    true = {tuple(t.string_parameters(word)) for t in tableaux_for((3, 1, 0))}
    for parameters in set(product(range(-1, 5), repeat=3)) - true:
        with pytest.raises(ValueError, match="no element has"):
            GT(3, 1, 0).from_string_parameters(parameters, word)


@pytest.mark.parametrize("top", [(3, 2, 1, 0), (3, 1, 1, 0, 0)], ids=str)
def test_cactus_by_its_definition(top):
    pattern = matched(top)
    for p, q in combinations(range(1, len(top) + 1), 2):
        colours = list(range(p, q))
        for t in tableaux_for(top):
            path = [p + q - 1 - i for i in reversed(t.to_highest_weight(colours)[1])]
            assert pattern[t].cactus(p, q) == pattern[t.to_lowest_weight(colours)[0].e_string(path)]


@given(patterns(most_rows=5))
def test_cactus_relations(b):
    intervals = list(combinations(range(1, len(b) + 1), 2))
    for (p, q), (k, m) in product(intervals, repeat=2):
        if (p, q) == (k, m):
            assert b.cactus(p, q).cactus(p, q) == b
        elif q < k:
            assert b.cactus(p, q).cactus(k, m) == b.cactus(k, m).cactus(p, q)
        elif p <= k and m <= q:
            assert b.cactus(k, m).cactus(p, q) == b.cactus(p, q).cactus(p + q - m, p + q - k)


@given(patterns())
def test_huge_entries(b):
    B, n = b.parent(), len(b)
    assert B.from_string_parameters(b.string_parameters()) == b
    assert b.promotion().promotion_inverse() == b and list(b.promotion()) in B
    for i in B.index_set():
        assert b.bender_knuth_involution(i).to_pattern() in B
        assert b.bender_knuth_involution(i).bender_knuth_involution(i) == b
        if b.phi(i):
            assert b.f(i).lusztig_involution() == b.lusztig_involution().e(n - i)
            assert i == n - 1 or b.f(i).promotion() == b.promotion().f(i + 1)


def test_promotion_has_order_n_on_rectangles():
    B = GT(HUGE[0], HUGE[0], 0, 0, 0)
    orbit = [B[B.cardinality() // 7]]
    for _ in range(5):
        orbit.append(orbit[-1].promotion())
    assert orbit[5] == orbit[0] and len(set(orbit)) == 5


def test_one_row():
    b = GT(4).first()
    assert b.lusztig_involution() == b.promotion() == GT(4).from_string_parameters([]) == b
