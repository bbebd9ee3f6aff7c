"""At entries of 10^12, every public method answers or is refused with our message."""

import re
from collections.abc import Iterator
from inspect import Parameter, signature
from operator import methodcaller

import pytest
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from sage.structure.element import Element
from support import GT, HALF, ROOT, classical

from sage_gtcrystal import limits
from sage_gtcrystal.session import QQ, Crystals, Parent

M = 10**12
# What they return is not listed here, or they have an argument or a case that is not checked.
EXCEPTIONS = {
    *("tensor", "direct_sum", "subcrystal", "affinization"),
    *("crystal_morphism", "digraph", "character"),
}
REFUSALS = "sage_gtcrystal.limits|needs a rectangular shape|the way has no end|spin shape"
# Sage's plumbing, which knows nothing of sizes and much of which has no meaning for a crystal
GENERAL = {*dir(Parent), *dir(Element), "element_class", "is_parent_of"}

CRYSTALS = {
    "A2": GT(2 * M, M, 0),
    "A3": GT(3 * M, 2 * M, M, 0),
    "B2": classical("B2", 2 * M, M),
    "B3 spin": classical("B3", 3 * M + HALF, M + HALF, HALF),
    "C3": classical("C3", 3 * M, 2 * M, M),
    "D4": classical("D4", 4 * M, 3 * M, 2 * M, -M),
    "affine": GT(M, M, 0, 0).kirillov_reshetikhin(),
}


def subjects():
    for name, B in CRYSTALS.items():
        inside = B[B.cardinality() // 3]
        yield pytest.param(B, B, inside, id=name)
        yield pytest.param(inside, B, inside, id=f"{name} element")
        if name != "affine":
            sets = {
                "weight space": B.weight_space(inside.weight()),
                "Levi": B.levi_highest_weight_vectors([1]),
                "Littlewood-Richardson": B.littlewood_richardson_patterns(B),
            }
            for kind, S in sets.items():
                yield pytest.param(S, B, S[1], id=f"{name} {kind}")


def arguments(B, x, folder):
    """Return the values to try for each name of a parameter."""
    word = [i for i in B.index_set() if i] * 2
    colour, weight = B.index_set()[0], x.weight()
    return {
        **dict.fromkeys(["x", "obj", "element", "affine_elt"], x),
        **dict.fromkeys(["C", "K", "B", "X"], B),
        **dict.fromkeys(["w", "reduced_word", "list"], word),
        **dict.fromkeys(["i", "p"], colour),
        **{"j": 2, "q": 2, "r": 10**11, "size": 5, "index_set": word[:1], "mu": weight},
        **{"base_ring": QQ, "f": str, "filename": str(folder / "file"), "on_gens": [B.first()]},
    }


def special(name, B, x):
    """Return the arguments of the methods whose parameters have no usual names."""
    return {
        "demazure_operator": lambda: [B.algebra(QQ).monomial(B.first()), [1, 2]],
        "from_king_tableau": lambda: [[[1]]],
        "from_orthogonal_pattern": lambda: [x.to_orthogonal_pattern()],
        "from_string_parameters": lambda: [x.string_parameters()],
        "plactic_product": lambda: [x, x],
        "retract": lambda: [x.lift()],
        "tensor_decomposition": lambda: [B],
    }.get(name, lambda: None)()


def calls(method, name, B, x, folder):
    """Yield the required arguments, and those again with an index set if the method takes one."""
    if (given := special(name, B, x)) is not None:
        yield given, {}
        return
    values = arguments(B, x, folder)
    try:
        parameters = signature(getattr(method, "f", method)).parameters
    except ValueError:  # compiled
        parameters = {}
    required = [
        values[p.name]
        for p in parameters.values()
        if p.default is p.empty and p.kind is Parameter.POSITIONAL_OR_KEYWORD and p.name != "self"
    ]
    yield required, {}
    optional = "index_set" in parameters and parameters["index_set"].default is None
    if optional and name not in EXCEPTIONS:
        yield required, {"index_set": values["index_set"]}


def use(result, name):
    """Take the first step of what is lazy, and list a crystal."""
    if isinstance(result, Iterator) and not isinstance(result, Element):
        next(result, None)
    elif isinstance(result, Parent) and result in Crystals() and name not in EXCEPTIONS:
        result.list()


def is_expected(name, error):
    """Some arguments here are wrong whatever the size, and the method says so."""
    wrong = {
        "dual_equivalence_class": "not weight 0",
        "from_king_tableau": "shape",
        "metapost": "^$",  # Sage draws only rank 2
    }
    return re.search(wrong.get(name, REFUSALS), str(error)) or re.search(REFUSALS, str(error))


@pytest.mark.parametrize("subject, B, x", list(subjects()))
def test_no_method_hangs(subject, B, x, tmp_path):
    limits.steps, faults, called = 10**4, {}, 0
    for name in set(dir(subject)) - GENERAL:
        method = None if name.startswith("_") else getattr(subject, name)
        if not callable(method) or isinstance(method, (type, Parent, methodcaller)):
            continue
        for required, options in calls(method, name, B, x, tmp_path):
            called += 1
            try:
                alarm(60)  # only so that a hang fails by name
                use(method(*required, **options), name)
            except (AlarmInterrupt, Exception) as error:
                if isinstance(error, AlarmInterrupt) or not is_expected(name, error):
                    faults[name] = repr(error)
            finally:
                cancel_alarm()
    assert not faults and called > 15


def test_the_exceptions_are_those_of_the_manual():
    page = (ROOT / "doc" / "limits.rst").read_text(encoding="utf-8")
    section = page.split("What is not covered")[1].split("Promises")[0]
    assert set(re.findall(r"``(\w+)``", section)) == EXCEPTIONS
