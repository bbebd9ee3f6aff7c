"""The affine crystals at any size, against Sage's own Kirillov-Reshetikhin crystals."""

from itertools import combinations, permutations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sage.dynamics.cellular_automata.solitons import SolitonCellularAutomata
from support import GT

from sage_gtcrystal import compare_crystals, component_embedding
from sage_gtcrystal.session import RiggedConfigurations, TestSuite, crystals, dumps, loads

TestSuite.__test__ = False


def ours(n, r, s):
    return GT(*[s] * r, *[0] * (n - r)).kirillov_reshetikhin()


def sages(n, r, s):
    return crystals.KirillovReshetikhin(["A", n - 1, 1], r, s)


PAIRS = [
    *((2, (1, s), (1, t)) for s, t in product([1, 3], repeat=2)),
    *((3, a, b) for a, b in product([(1, 1), (1, 3), (2, 2)], repeat=2)),
    *((4, a, b) for a, b in permutations([(1, 2), (2, 2), (3, 1)], 2)),
    (4, (2, 2), (2, 1)),
    (5, (2, 1), (3, 2)),
]


@pytest.mark.parametrize("n, first, second", PAIRS, ids=str)
def test_r_matrix_and_energy(n, first, second):
    K, L, X, Y = (make(n, *shape) for make in (ours, sages) for shape in (first, second))
    R, H = K.R_matrix(L), K.local_energy_function(L)
    assert R.domain() is H.domain() is K.tensor(L) and R.codomain() is L.tensor(K)
    for x in X.tensor(Y):
        y, b = X.R_matrix(Y)(x), K(x[0]).tensor(L(x[1]))
        assert R(b) == L(y[0]).tensor(K(y[1])) and H(b) == X.local_energy_function(Y)(x)
    assert loads(dumps(R)) == R != H == loads(dumps(H)) and R.im_gens() == (R(R.domain()[0]),)
    assert K.b_sharp() == K(X.b_sharp()) and K.maximal_vector() == K(X.maximal_vector())
    assert all(K(x).energy_function() == x.energy_function() for x in X)


def test_other_partners_and_longer_products():
    K, L, Y = ours(3, 1, 2), ours(3, 2, 1), sages(3, 2, 1)
    for k, y in product(K, Y):
        image = K.R_matrix(Y)(k.tensor(y))
        assert L(image[0]).tensor(image[1]) == K.R_matrix(L)(k.tensor(L(y)))
        assert K.local_energy_function(Y)(k.tensor(y)) == K.local_energy_function(L)(k.tensor(L(y)))
    assert type(K.R_matrix(ours(3, 1, 5))) is type(K.R_matrix(L)) is not type(K.R_matrix(Y))
    for x in sages(3, 1, 2).tensor(Y, Y):
        found = K(x[0]).tensor(L(x[1]), L(x[2])).energy_function(algorithm="definition")
        assert found == x.energy_function()
    with pytest.raises(ValueError, match="same Cartan type"):
        K.R_matrix(ours(4, 1, 1))


@st.composite
def elements(draw, count):
    n, random = draw(st.integers(2, 6)), draw(st.randoms(use_true_random=True))
    widths = st.integers(1, 3) | st.integers(10**29, 10**30)
    parts = [ours(n, draw(st.integers(1, n - 1)), draw(widths)) for _ in range(count)]
    return [K[random.randrange(K.cardinality())] for K in parts]


def exchange(factors, k=0):
    b, c = factors[k : k + 2]
    return [*factors[:k], *b.parent().R_matrix(c.parent())(b.tensor(c)), *factors[k + 2 :]]


def scaled(k):
    rows = [[10**30 * x for x in row] for row in k.lift()]
    return GT(*rows[0]).kirillov_reshetikhin()(rows)


@given(elements(3))
def test_huge_r_matrices(x):
    assert exchange(exchange(exchange(x), 1)) == exchange(exchange(exchange(x, 1)), 1)
    (b, c, _), (left, right, _) = x, exchange(x)
    assert all(list(y.lift()) in y.lift().parent() for y in (left, right))
    assert exchange([scaled(b), scaled(c)]) == [scaled(left), scaled(right)]
    for i in b.index_set():
        lowered = b.tensor(c).f(i)
        assert left.tensor(right).f(i) == (
            lowered and left.parent().tensor(right.parent())(*exchange(list(lowered)))
        )
    flipped = c.lift().lusztig_involution().tensor(b.lift().lusztig_involution())
    psi = component_embedding(flipped)
    assert list(psi(psi.preimage(flipped).lusztig_involution())) == [left.lift(), right.lift()]
    energies = [
        p.parent().local_energy_function(q.parent())(p.tensor(q))
        for p, q in [(b, c), (left, right), (scaled(b), scaled(c))]
    ]
    assert energies == [energies[0], energies[0], 10**30 * energies[0]]


@pytest.mark.parametrize("n, r, s", [(2, 1, 3), (3, 2, 2), (4, 2, 2)])
def test_powers_reflections_and_paths(n, r, s):
    K = ours(n, r, s)
    index_sets = [
        c for k in range(n) for part in combinations(range(n), k) for c in (part, part[::-1])
    ]
    for x in sages(n, r, s):
        k = K(x)
        for i, power, name in product(range(n), range(4), "ef"):
            image = getattr(x, f"{name}_string")([i] * power)
            assert getattr(k, name)(i, power=power) == (None if image is None else K(image))
        assert [k.s(i) for i in range(n)] == [K(x.s(i)) for i in range(n)]
        for colours in index_sets:
            for name in ("to_highest_weight", "to_lowest_weight"):
                end, path = getattr(x, name)(colours)
                assert getattr(k, name)(colours) == [K(end), path]
            paths = x.all_paths_to_highest_weight(colours)
            assert list(k.all_paths_to_highest_weight(colours)) == list(paths)


@pytest.mark.parametrize("index_set", [None, (1, 2, 3), (3, 0, 1), (0, 1)])
def test_dual_equivalence(index_set):
    K = ours(4, 2, 2)
    G, H = (X.dual_equivalence_graph(index_set=index_set) for X in (K, sages(4, 2, 2)))
    assert set(G) == set(map(K, H))
    assert set(G.edge_iterator()) == {(K(x), K(y), i) for x, y, i in H.edge_iterator()}


def test_as_an_enumerated_set():
    K = ours(3, 1, 3)
    listed = [x for x in K]  # noqa: C416
    assert [K[r] for r in range(-10, 10)] == listed * 2 and K[7:1:-2] == listed[7:1:-2]
    assert list(map(K.rank, listed)) == list(range(10)) and K.rank(listed[0].lift()) is None
    assert list(map(K.next, listed[:-1])) == listed[1:] and K.last() == listed[-1]
    for x in (listed[-1], 5):
        with pytest.raises(StopIteration):
            K.next(x)
    with pytest.raises(IndexError):
        K[10]


def test_huge_entries():
    K = ours(4, 2, 10**9)
    k = K[10**20]
    assert K.rank(k) == 10**20 and k.s(0).s(0) == k and k.s(0).phi(0) == k.epsilon(0)
    assert k.f(0, power=k.phi(0)).f(0) is None is k.e(0, power=k.epsilon(0) + 1)
    end, path = ours(4, 2, 3000).last().to_highest_weight([1, 2, 3])
    assert end == end.parent().first() and len(path) == 12000
    assert len(next(end.all_paths_to_highest_weight([3, 0, 1]))) == 12000
    for call in (k.to_highest_weight, k.to_lowest_weight, k.all_paths_to_highest_weight):
        for index_set in (None, [3, 2, 1, 0]):
            with pytest.raises(ValueError, match="would never end"):
                call(index_set)
    with pytest.raises(ValueError, match=r"colour 4 is not in the index set \(0, 1, 2, 3\)"):
        k.f(4)
    K._test_rank()
    TestSuite(k).run(raise_on_failure=True)


@pytest.mark.parametrize("shapes", [[(1, 1)] * 3, [(2, 2), (1, 2)]], ids=str)
def test_sages_rigged_configurations_take_our_elements(shapes):
    configurations = RiggedConfigurations(["A", 2, 1], shapes)
    Ks, Xs = ([make(3, *shape) for shape in shapes] for make in (ours, sages))
    images = set()
    for x in Xs[0].tensor(*Xs[1:]):
        b = Ks[0].tensor(*Ks[1:])(*(K(y) for K, y in zip(Ks, x)))
        assert configurations(b) == configurations(x)
        assert b.energy_function() == x.energy_function()
        images.add(configurations(b))
    assert len(images) == configurations.cardinality()


def test_sages_tableaux_and_solitons_take_our_elements():
    K, X = ours(4, 2, 2), sages(4, 2, 2)
    tableaux = K.kirillov_reshetikhin_tableaux()
    assert tableaux is X.kirillov_reshetikhin_tableaux()
    for x in X:
        t = K(x).to_kirillov_reshetikhin_tableau()
        assert t == tableaux(K(x)) == x.to_kirillov_reshetikhin_tableau() and X(t) == x
        assert K(t) == K(x) != x
        for name in ("promotion", "promotion_inverse"):
            image = getattr(K, name)()(K(x).lift())
            assert image.to_tableau() == getattr(X, name)()(x.lift()).to_tableau()
    assert all(
        K.dynkin_diagram_automorphism(i) == X.dynkin_diagram_automorphism(i) for i in range(4)
    )
    assert loads(dumps(K.promotion())) == K.promotion() != K.promotion_inverse()
    K, X = ours(3, 1, 1), sages(3, 1, 1)
    assert RiggedConfigurations(["A", 2, 1], [[1, 1]] * 3)(K(3).tensor(K(2), K(1))).cc() == 3
    automata = [SolitonCellularAutomata([C(k) for k in (1, 1, 3, 2, 1)], 3) for C in (K, X)]
    for automaton in automata:
        automaton.evolve()
    assert automata[0] == automata[1]


def test_the_default_energy_needs_no_walk():
    K, box = ours(2, 1, 500), ours(3, 1, 1)
    assert K[0].tensor(K[0]).energy_function() == 0
    letters = [1 + k * k % 3 if k % 4 else 3 for k in range(20)]
    x = box(letters[0]).tensor(*map(box, letters[1:]))
    # On single boxes the energy is a major index.
    assert x.energy_function() == sum(k for k in range(1, 20) if letters[k - 1] > letters[k])
    for x in box.tensor(box, box):
        assert x.energy_function() == x.energy_function(algorithm="grading")


def test_foreign_elements_are_converted_or_refused():
    K, L = ours(3, 1, 1), ours(3, 1, 2)
    t = crystals.Tableaux("A2", shape=[2])(rows=[[1, 3]])
    assert L.retract(t) == L(t) and L.retract(t).f(0) == L.first()
    for call in (lambda: L.retract(GT(3, 0, 0)[1]), lambda: L.lift(K[0])):
        with pytest.raises(ValueError, match="highest weight"):
            call()
    R, T = K.R_matrix(L), K.tensor(L)
    for function in (R, K.local_energy_function(L), R.to_module_generator):
        for x in (T(L[1], K[0]), L[1].tensor(K[0])):
            with pytest.raises(ValueError, match=r"factor 1 must be an element of .*\(1,1\)"):
                function(x)
        with pytest.raises(ValueError, match="must have 2 factors, not 3"):
            function(K[0].tensor(L[0], L[0]))
    B, C = K.classical_crystal, L.classical_crystal
    psi = component_embedding(B[0].tensor(C[0]))
    for function in (component_embedding, psi.preimage):
        with pytest.raises(ValueError, match="factor 2 must be an element of"):
            function(B.tensor(C)(B[0], B[0]))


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


@pytest.fixture(params=["antiKashiwara", "Kashiwara"])
def convention(request):
    def choose():
        crystals.TensorProduct.options.convention = request.param

    yield choose
    crystals.TensorProduct.options._reset()


PRODUCTS = [[(1, 1)] * 3, [(1, 2), (2, 2)], [(1, 2), (2, 1), (1, 1)], [(2, 1), (1, 3)]]


@pytest.mark.parametrize("shapes", PRODUCTS, ids=str)
def test_energy_and_grading_under_any_brackets_and_convention(shapes, convention):
    Ks, Xs = ([make(3, *shape) for shape in shapes] for make in (ours, sages))
    T, theirs = Ks[0].tensor(*Ks[1:]), Xs[0].tensor(*Xs[1:])
    total, cases = theirs.one_dimensional_configuration_sum(), []
    for x in theirs:
        b = [K(y) for K, y in zip(Ks, x)]
        forms = [T(*b), b[0].tensor(b[1].tensor(*b[2:])), b[0].tensor(*b[1:-1]).tensor(b[-1])]
        cases.append((forms, x.energy_function(), x.affine_grading(), x.e_string_to_ground_state()))
    convention()
    for forms, energy, grading, path in cases:
        assert {(b.energy_function(), b.affine_grading()) for b in forms} == {(energy, grading)}
        assert forms[0].e_string_to_ground_state() == forms[1].e_string_to_ground_state() == path
    for b in T:  # these are made under the convention
        assert {c.energy_function() for c in (b, b.f(1), b.f(2)) if c} == {b.energy_function()}
        if len({s for _, s in shapes}) == 1:
            assert b.energy_function("grading") == b.energy_function()
    assert T.one_dimensional_configuration_sum() == total
    assert T.one_dimensional_configuration_sum(group_components=False) == total
    assert T.cardinality() == len(cases)


def test_the_r_matrix_commutes_with_the_operators_under_any_convention(convention):
    convention()
    K, L = ours(3, 1, 2), ours(3, 2, 1)
    R, H = K.R_matrix(L), K.local_energy_function(L)
    for x, i in product(K.tensor(L), range(3)):
        assert R(x).parent() is L.tensor(K) and H(x) == x.energy_function()
        assert R(x).f(i) == (x.f(i) and R(x.f(i)))


@pytest.mark.parametrize("s", [300, 10**30])
def test_the_grading_at_any_size(s):
    L = ours(3, 1, s)
    for x in (L.first().tensor(L.last()), L[s].tensor(L[-7], L[s * s // 5], L.first())):
        assert x.energy_function("grading") == x.energy_function()
    x = L.first().tensor(L.first())
    if s == 300:
        assert x.e_string_to_ground_state().count(0) == x.affine_grading() == s
    else:
        with pytest.raises(ValueError, match=r"use affine_grading\(\), or raise"):
            x.e_string_to_ground_state()
    for call in (L[0].epsilon, L[0].phi):
        with pytest.raises(ValueError, match=r"index set \(0, 1, 2\)"):
            call(3)
