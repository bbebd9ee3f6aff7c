"""What is saved opens again: here, in a new process, and from earlier releases."""

import pickle

import pytest
from sage.combinat.free_module import CombinatorialFreeModule_CartesianProduct
from sage.modules.with_basis.subquotient import QuotientModuleWithBasis, SubmoduleWithBasis
from stored import objects, same
from support import GT, ROOT, python

from sage_gtcrystal.session import cartesian_product, dumps, loads

OBJECTS = objects()
GOLDEN = sorted((ROOT / "tests" / "golden").glob("*/*.sobj"))


@pytest.mark.parametrize("name", OBJECTS)
def test_round_trip(name):
    x = OBJECTS[name]
    assert same(loads(dumps(x)), x) and same(pickle.loads(pickle.dumps(x)), x)


@pytest.mark.parametrize("path", GOLDEN, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_golden(path):
    assert same(loads(path.read_bytes()), OBJECTS[path.stem])


def test_every_kind_has_a_golden_pickle():
    assert {path.stem for path in GOLDEN} == set(OBJECTS)


def test_a_new_process(tmp_path):
    B = GT(3, 1, 0)
    psi = B.tableaux_isomorphism()
    path = tmp_path / "stored.pickle"
    path.write_bytes(pickle.dumps((B, B[4], psi, ~psi)))
    program = (
        "import pickle, sys; B, b, psi, back = pickle.load(open(sys.argv[1], 'rb'));"
        "print(b.parent() is B, psi(b), back(psi(b)), psi == B.tableaux_isomorphism())"
    )
    assert python("-c", program, path).stdout == f"True {psi(B[4])} {B[4]} True\n"


def test_caches_are_not_stored():
    B = GT(5, 2, 0)
    before = pickle.dumps(B[3])
    assert B.list() and B.compare_with_tableaux()
    assert pickle.dumps(B[3]) == before


def test_vectors_that_were_saved_in_the_classes_of_sage():
    """Release 0.3.0 stored sums, subspaces and quotients of its modules in this way."""
    V = GT(2, 1, 0).representation()
    v = V.module_generator()
    ours = V.submodule([v, v.f(1)], unitriangular=True)
    theirs = SubmoduleWithBasis(ours._basis, ours._support_order, V, unitriangular=True)
    total = cartesian_product([V, V])
    for old, new in [
        (theirs, ours),
        (QuotientModuleWithBasis(theirs), V.quotient_module(ours)),
        (CombinatorialFreeModule_CartesianProduct((V, V), category=total.category()), total),
    ]:
        x = loads(dumps(old.an_element()))
        assert x == new.an_element() and x + new.an_element() == 2 * new.an_element()
    assert not V.submodule([v.f(1), v.f(2)]).has_coerce_map_from(theirs)
