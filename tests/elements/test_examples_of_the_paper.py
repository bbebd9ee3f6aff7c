"""The figure and the worked examples of Hartwig and Kingston's paper."""

from hypothesis import given
from support import GT, patterns, signature_rule, small_patterns

from sage_gtcrystal.session import Tableau, ascii_art, latex, unicode_art

# The figure's vertices: the lower entries of the pattern, and the tableau beside it.
VERTICES = {
    1: ("313", "111/2"), 2: ("312", "112/2"), 3: ("303", "111/3"), 4: ("311", "122/2"),
    5: ("212", "113/2"), 6: ("302", "112/3"), 7: ("211", "123/2"), 8: ("202", "113/3"),
    9: ("301", "122/3"), 10: ("111", "133/2"), 11: ("201", "123/3"), 12: ("300", "222/3"),
    13: ("101", "133/3"), 14: ("200", "223/3"), 15: ("100", "233/3"),
}  # fmt: skip
ARROWS = {
    1: [(1, 2), (2, 4), (3, 6), (5, 7), (6, 9), (8, 11), (9, 12), (11, 14), (13, 15)],
    2: [(1, 3), (2, 5), (4, 7), (5, 8), (7, 10), (9, 11), (10, 13), (12, 14), (14, 15)],
}


def vertex(k):
    a, b, c = map(int, VERTICES[k][0])
    return GT(3, 1, 0)([[3, 1, 0], [a, b], [c]])


def test_figure():
    G = GT(3, 1, 0).digraph()
    assert (G.order(), G.size()) == (15, 18)
    assert set(G) == set(map(vertex, VERTICES))
    expected = {(vertex(a), vertex(b), i) for i in ARROWS for a, b in ARROWS[i]}
    assert set(G.edge_iterator()) == expected
    for k, (_, tableau) in VERTICES.items():
        assert vertex(k).to_tableau() == Tableau([list(map(int, r)) for r in tableau.split("/")])


def test_worked_example():
    b = vertex(2)
    assert (b.diamond_a(1, 1), b.diamond_sum_a(1, 1), b.phi(1), b.f(1)) == (1, 1, 1, vertex(4))
    assert (b.diamond_a(2, 1), b.diamond_a(2, 2)) == (1, 1)
    assert (b.diamond_sum_a(2, 1), b.diamond_sum_a(2, 2), b.phi(2)) == (2, 1, 2)
    assert repr(b.f(2)) == "[[3, 1, 0], [2, 1], [2]]"


def test_bracketing_example():
    b = GT(5, 2, 2, 0)(Tableau([[1, 2, 2, 2, 3], [3, 3], [4, 4]]))
    assert b.far_eastern_word() == [3, 2, 2, 2, 3, 4, 1, 3, 4]
    assert b.bracketing(2).crossed_out() == [2, 3, 4, 7]
    assert b.phi(2) == 1
    assert b.f(2).to_tableau() == Tableau([[1, 2, 2, 3, 3], [3, 3], [4, 4]])


@given(small_patterns(most_rows=5))
def test_signature_rule(b):
    columns = b.to_tableau().conjugate()
    word = [letter for column in reversed(columns) for letter in column]
    assert b.far_eastern_word() == word
    for i in b.index_set():
        low, high = signature_rule(word, i)
        assert (b.phi(i), b.epsilon(i)) == (len(low), len(high))
        crossed = [k for k, x in enumerate(word) if x in (i, i + 1) and k not in low + high]
        assert b.bracketing(i).crossed_out() == crossed
        for image, places, letter in ((b.f(i), low[:1], i + 1), (b.e(i), high[-1:], i)):
            expected = [letter if k in places else x for k, x in enumerate(word)]
            assert image.far_eastern_word() == expected if places else image is None


@given(small_patterns())
def test_counting_lemma(b):
    lines = [[], *map(list, b.to_tableau()), *[[]] * (len(b) + 1)]

    def count(letter, rows):
        return sum(line.count(letter) for line in rows)

    for i in b.index_set():
        for j in range(1, i + 1):
            assert b.entry(i, j) - b.entry(i - 1, j) == lines[j].count(i)
            assert b.diamond_a(i, j) == lines[j].count(i) - lines[j + 1].count(i + 1)
            assert b.diamond_b(i, j) == lines[j].count(i + 1) - lines[j - 1].count(i)
            assert b.diamond_sum_a(i, j) == count(i, lines[j:]) - count(i + 1, lines[j + 1 :])
            assert b.diamond_sum_b(i, j) == count(i + 1, lines[: j + 1]) - count(i, lines[:j])


@given(patterns())
def test_relations_between_the_sums(b):
    for i in b.index_set():
        whole = b.diamond_sum_a(i, 0)
        assert whole == b.weight()[i - 1] - b.weight()[i]
        assert {b.diamond_sum_a(i, j) - b.diamond_sum_b(i, j) for j in range(i + 2)} == {whole}
        assert b.diamond_a(i, i + 1) == b.diamond_b(i, i + 2) == 0
        assert b.phi(i) == max(b.diamond_sum_a(i, j) for j in range(1, i + 1))
        assert b.epsilon(i) == max(b.diamond_sum_b(i, j) for j in range(1, i + 1))


@given(patterns(most_rows=5))
def test_tropical_polynomials(b):
    B, entries = b.parent(), [x for row in b for x in row]
    for i in B.index_set():
        for p, value in ((B.tropical_phi(i), b.phi(i)), (B.tropical_epsilon(i), b.epsilon(i))):
            assert p(b) == p(list(b)) == value
            laurent = p.laurent_polynomial()
            assert laurent.coefficients() == [1] * i
            assert max(sum(c * x for c, x in zip(e, entries)) for e in laurent.exponents()) == value
            assert eval(repr(p).replace("max(", "max([").replace(")", "])"), names(b)) == value


def names(b):
    return {f"x{len(row)}_{j}": x for row in b for j, x in enumerate(row, start=1)}


@given(small_patterns())
def test_explain_names_the_entry_that_moves(b):
    for i in b.index_set():
        text = str(b.explain(i))
        for name, verb, image in (("f", "lowers", b.f(i)), ("e", "raises", b.e(i))):
            if image is None:
                assert f"{name}_{i} is undefined" in text
                continue
            [j] = [j for j in range(1, i + 1) if image.entry(i, j) != b.entry(i, j)]
            change = f"from {b.entry(i, j)} to {image.entry(i, j)}"
            assert f"{name}_{i} {verb} entry ({i}, {j}) {change}" in text


def test_printing_agrees_with_sages_patterns():
    for b in GT(12, 3, -1)[::7]:
        theirs = b.to_pattern()
        assert (repr(b), latex(b)) == (repr(theirs), latex(theirs))
        for art in (ascii_art, unicode_art):
            assert [x.rstrip() for x in art(b)] == theirs._repr_diagram().splitlines()


def test_very_long_entries_print():
    assert repr(GT(10**5000, 0).last()) == f"[[1{'0' * 5000}, 0], [0]]"
