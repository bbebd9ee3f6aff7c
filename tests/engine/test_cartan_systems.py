"""Characters from a Cartan matrix, against Sage's ring and the classical root systems."""

from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, product
from math import prod

import numpy as np
import pytest
from sage.combinat.root_system.branching_rules import maximal_subgroups
from support import exceptional_weights, only

from sage_gtcrystal import CrystalOfGelfandTsetlinPatterns as Crystal
from sage_gtcrystal.engine import decompositions
from sage_gtcrystal.engine.characters import backwards, multiplicities
from sage_gtcrystal.engine.characters.plethysm import plethysm
from sage_gtcrystal.engine.core.budget import Budget
from sage_gtcrystal.engine.roots.cartan import of_matrix
from sage_gtcrystal.engine.roots.classical import roots_of
from sage_gtcrystal.session import QQ, RR, ZZ, CartanType, RootSystem, WeylCharacterRing

SIZES = {"G2": 200, "F4": 330, "E6": 360, "E7": 140, "E8": 250}
t = ZZ["t"].gen()


def in_labels(terms, ring):
    coroots = list(ring.space().simple_coroots())
    return {tuple(weight.scalar(x) for x in coroots): count for weight, count in terms}


def run(job):
    return dict(Budget().finish(job))


def multiply(roots, *tops):
    return run(decompositions.product(roots, [{top: 1} for top in tops], Budget()))


@pytest.mark.parametrize("name", SIZES)
def test_against_sages_ring(name, monkeypatch):
    monkeypatch.setattr(backwards, "_CHUNK", 50)
    ring, weights = WeylCharacterRing(name, style="coroots"), exceptional_weights(name, SIZES[name])
    for top in weights:
        B, chi = Crystal(name, top), ring(*top)
        table = in_labels(chi.weight_multiplicities().items(), ring)
        assert B.weight_multiplicities() == table == B.weight_multiplicities(style="coroots")
        assert all(B.weight_multiplicity(mu) == table.get(mu, 0) for mu in [*weights, *table][:30])
        x = [QQ(k + 2) / 3 for k in range(len(top))]
        value = sum(n * prod(map(pow, x, row)) for row, n in table.items())
        assert B.character_value(x) == value
        assert abs(B.character_value(map(RR, x)) / value - 1) < 1e-13
        depths = Counter(sum(map(sum, b[1:])) for b in B)
        assert B.q_dimension().list() == [depths[k] for k in range(len(depths))]
        if B.cardinality() < 80:
            assert B.plethysm([3]) == in_labels(chi.symmetric_power(3), ring)
            assert B.plethysm([1, 1]) == in_labels(chi.exterior_power(2), ring)
    for first, second in combinations_with_replacement(weights, 2):
        expected, B = in_labels(ring(*first) * ring(*second), ring), Crystal(name, first)
        for method in ("weights", "backwards"):
            with only(method, "table" if method == "weights" else method):
                assert B.tensor_decomposition(second) == expected
                for top in [*expected, *weights]:
                    S = B.littlewood_richardson_patterns(second, top)
                    assert S.cardinality() == expected.get(top, 0), (first, second, top)


@pytest.mark.parametrize("name", ["A1", "A3", "B2", "B3", "C3", "D2", "D4"])
def test_against_the_classical_coordinates(name):
    classical = roots_of(name[0], int(name[1]))
    general = of_matrix(classical.cartan_matrix)

    def labelled(table):
        return {tuple(classical.labels(row)): count for row, count in table.items()}

    tops = [x for x in product(range(3), repeat=classical.rank) if sum(x) <= 2 + (len(x) < 3)]
    for labels in tops:
        top = classical.from_labels(labels)
        expected = labelled(run(multiplicities.of_all(classical, top, False)))
        assert run(multiplicities.of_all(general, labels, False)) == expected
        expected = labelled(run(plethysm(classical, {top: 1}, (2, 1))))
        assert run(plethysm(general, {labels: 1}, (2, 1))) == expected
    for pair in combinations_with_replacement(tops, 2):
        expected = labelled(multiply(classical, *map(classical.from_labels, pair)))
        for method in ("weights", "backwards"):
            with only(method):
                assert multiply(general, *pair) == expected


@pytest.mark.parametrize("method", ["weights", "backwards"])
@pytest.mark.parametrize("name", ["G2", "F4", "E8"])
def test_labels_near_each_machine_integer(name, method):
    """A label above every string bounds nothing, so the components only move with it."""
    n, small = int(name[1]), Crystal(name, exceptional_weights(name, 250)[1])
    for k in range(n):
        expected = None
        for label in [
            6,
            *(
                2**bits // d + e
                for bits in (7, 15, 31, 63)
                for d, e in ((1, -1), (1, 0), (2, -9), (6, 0))
            ),
        ][:: 1 + 2 * (n > 4)]:
            top = [label * (j == k) for j in range(n)]
            with only(method):
                found = Crystal(name, top).tensor_decomposition(small)
            moved = {tuple(x - y for x, y in zip(row, top)): count for row, count in found.items()}
            assert moved == (expected := expected or moved)


@pytest.mark.parametrize("label", [15, 16, 127, 128, 200, 32767, 32768])
def test_the_width_comes_from_every_coordinate(label):
    for top in ((0, label), (label, 1)):
        found = run(multiplicities.of_all(of_matrix([[2, 0], [0, 2]]), top, False))
        assert found == dict.fromkeys(product(*(range(-x, x + 1, 2) for x in top)), 1)
    if label < 200:
        B = Crystal("G2", [1, label // 3])
        assert sum(B.weight_multiplicities().values()) == B.cardinality()


@pytest.mark.parametrize("name", ["A1", "A4", "B3", "C3", "D5", "G2", "F4", "E6", "A2xG2xB2"])
def test_orbits_and_their_bounds(name):
    """Each orbit is walked to its middle, and these have their middles at different levels."""
    kind = CartanType(name)
    roots, n = of_matrix(kind.cartan_matrix().rows(), charges=1), kind.rank()
    lattice = kind.root_system().weight_lattice()
    tops = [x for x in product(range(3), repeat=n) if sum(x) <= 2 and (n < 6 or 1 not in x)]
    weights, sources = roots.orbits(np.array([(*top, 1) for top in tops]).T)
    for k, top in enumerate(tops):
        orbit = lattice.sum(x * lattice.fundamental_weight(i) for i, x in enumerate(top, 1)).orbit()
        expected = sorted([*weight.to_vector(), 1] for weight in orbit)
        assert sorted(weights[:, sources == k].T.tolist()) == expected
        assert roots.bound((*top, 1)) == max(map(max, expected))


def test_multiplicities_beyond_a_machine_word():
    B = Crystal("E7", [2] * 7)
    table = B.weight_multiplicities(dominant=True)
    roots = RootSystem("E7").root_lattice().positive_roots()
    supports = [(set(x.support()), x.height()) for x in roots]

    @cache
    def orbit(moved):  # by Macdonald's formula
        return prod(QQ(h + 1) / h for support, h in supports if support & moved)

    sizes = (orbit(frozenset(i for i, x in enumerate(row, start=1) if x)) for row in table)
    assert sum(map(prod, zip(sizes, table.values()))) == 3**63 and max(table.values()) > 2**63


def test_known_values():
    found = Crystal("E6", [1, 0, 0, 0, 0, 0]).tensor_decomposition(power=2)
    assert found == {(2, 0, 0, 0, 0, 0): 1, (0, 0, 1, 0, 0, 0): 1, (0, 0, 0, 0, 0, 1): 1}
    adjoint = Crystal("E8", [0] * 7 + [1])
    assert [adjoint.plethysm([k]).get((0,) * 8, 0) for k in range(9)] == [1, 0, 1, 0, 1, 0, 1, 0, 2]
    assert Crystal("F4", [1, 0, 0, 0]).kostka_foulkes_polynomial([0] * 4) == t + t**5 + t**7 + t**11
    assert adjoint.kostka_foulkes_polynomial([0] * 8) == sum(
        t**k for k in (1, 7, 11, 13, 17, 19, 23, 29)
    )
    assert Crystal("G2", [10**30, 10**30]).weight_multiplicity([10**30 + 1, 10**30 - 1]) == 2


@pytest.mark.parametrize("name", ["G2", "F4", "E6", "E7"])
def test_the_rules_of_maximal_subgroups(name):
    ring = WeylCharacterRing(name, style="coroots")
    for rules in maximal_subgroups(name, mode="get_rule").values():
        for rule in rules if isinstance(rules, list) else [rules]:
            smaller = WeylCharacterRing(rule.Stype(), style="coroots")
            for top in exceptional_weights(name, 80):
                expected = in_labels(ring(*top).branch(smaller, rule=rule), smaller)
                assert Crystal(name, top).branch(rule.Stype(), rule) == expected, rule


def test_exactly_the_embeddings_of_sl2_in_g2_are_accepted():
    found = set()
    for a, b in product(range(12), repeat=2):
        if min(diagram := (2 * a - b, 2 * b - 3 * a)) >= 0:
            try:
                Crystal("G2", [0, 0]).branch("A1", [[a, b]])
                found.add(diagram)
            except ValueError as error:
                assert "is no restriction" in str(error)
    assert found == {(0, 0), (1, 0), (0, 1), (0, 2), (2, 2)}
