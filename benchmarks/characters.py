"""Multiplicities, decompositions of products and Demazure characters."""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Callable, Iterator
from importlib import import_module, util
from time import perf_counter
from typing import Any

from measure import Row, absent, agree, faster, race, shown, within
from peers import crystal, forget, name

from sage_gtcrystal.session import WeylCharacterRing, WeylGroup


def afresh(B: Any, method: str, *arguments: Any) -> Callable[[], Any]:
    return lambda: (forget(B), getattr(B, method)(*arguments))[1]


def lie(B: Any, call: str, repeats: int, summary: str = "0") -> int:
    """Have LiE set ``m`` to a call several times, and print a number. ``w`` is the top row."""
    letter, rank = B.cartan_type()
    program = [
        "maxobjects 9999999",
        f"setdefault {letter}{rank}",
        f"w={list(B.dynkin_labels())}",
        f"m={call}" if repeats else "",
        f"for i=2 to {repeats} do m={call} od",
        f"{summary}\n",
    ]
    return int(subprocess.check_output(["lie"], input="\n".join(program), text=True).split()[-1])


def beside_lie(work: str, B: Any, ours: Callable[[], Any], call: str, most: float = 0) -> Row:
    if not shutil.which("lie"):
        return absent(work, "LiE")
    result = ours()
    if isinstance(result, dict):
        total = "t=0; for j=1 to length(m) do t=t+coef(m,j) od; t"
        agree(len(result), lie(B, call, 1, "length(m)"))
        agree(sum(result.values()), lie(B, call, 1, total))
    else:
        agree(result, lie(B, call, 1, "m"))
    repeats = int(0.3 / race(ours, rounds=1)[0]) + 1
    own, start, all_calls = race(
        ours, lambda: lie(B, call, 0), lambda: lie(B, call, repeats), rounds=5, turn=0.2
    )
    times = [own, (all_calls - start) / repeats]
    return within(work, "LiE", times, most) if most else faster(work, "LiE", times)


def multiplicities() -> Iterator[Row]:
    C4 = crystal("C", 8, 6, 4, 2)
    ring, ours, start = (
        WeylCharacterRing("C4"),
        afresh(C4, "weight_multiplicity", []),
        perf_counter(),
    )
    theirs = ring(C4.first().weight()).weight_multiplicities()[ring.space().zero()]
    times = [perf_counter() - start, *race(ours)][::-1]
    agree(theirs, ours())
    yield faster(f"``weight_multiplicity`` of {name(C4)} at 0", "``WeylCharacterRing``", times, 50)
    for B, most in [
        (C4, 3),
        (crystal("B", 8, 6, 4, 2), 0),
        (crystal("D", 8, 6, 4, 2), 0),
        (crystal("C", 60, 40, 20), 0),
    ]:
        work, ours = (
            f"``weight_multiplicity`` of {name(B)} at 0",
            afresh(B, "weight_multiplicity", []),
        )
        row = beside_lie(work, B, ours, "dom_char(w,0*w)", most)
        yield shown(row) if most else row
    for B, most in [(crystal("D", 8, 6, 4, 2, 0), 2), (crystal("A", 200, 100, 0), 0.5)]:
        ours = afresh(B, "weight_multiplicities", True)
        yield beside_lie(f"dominant character of {name(B)}", B, ours, "dom_char(w)", most)


def square(B: Any) -> tuple[str, Callable[[], Any]]:
    return f"``tensor_decomposition`` of {name(B)} squared", afresh(B, "tensor_decomposition", B)


def beside_lrcalc(B: Any, target: float, rounds: int = 40) -> Row:
    work, ours = square(B)
    if not util.find_spec("lrcalc"):
        return absent(work, "lrcalc")
    shape, mult = [int(x) for x in B.top_row() if x], import_module("lrcalc").mult

    def theirs() -> Any:
        return mult(shape, shape, len(B.top_row()))

    agree(sorted(ours().values()), sorted(theirs().values()))
    return faster(work, "lrcalc", race(ours, theirs, rounds=rounds), target)


def beside_symfn(B: Any) -> Row:
    work, ours = square(B)
    if not util.find_spec("symfn"):
        return absent(work, "symfn")
    symfn, factor = import_module("symfn"), [([int(x) for x in B.top_row() if x], 1)]

    def theirs() -> Any:
        symfn.clear_caches()
        return symfn.schur_multiply(factor, factor)

    agree(sorted(ours().values()), sorted(count for _, count in theirs()))
    return faster(work, "symfn", race(ours, theirs, rounds=10, turn=1), 1)


def beside_ring(B: Any) -> Row:
    (work, ours), ring = square(B), WeylCharacterRing(B.cartan_type())
    character = ring(B.first().weight())
    times = race(ours, lambda: (ring._irr_weights.clear_cache(), character * character), rounds=10)
    return faster(work, "``WeylCharacterRing``", times)


def products() -> Iterator[Row]:
    for B, most in [
        (crystal("B", 7, 5, 3, 1), 1.5),
        (crystal("A", 18, 12, 6, 3, 0), 1.5),
        (crystal("D", 8, 6, 4, 2, 0), 1),
        (crystal("D", 5, 4, 3, 2, 1, 0), 1.5),
    ]:
        work, ours = square(B)
        row = beside_lie(work, B, ours, "tensor(w,w)", most)
        yield shown(row) if B.cartan_type().type() == "B" else row
    yield beside_lrcalc(crystal("A", 18, 12, 6, 3, 0), 1)
    yield shown(beside_lrcalc(crystal("A", 6, 4, 2, 1, 0), 0.2))
    yield beside_lrcalc(crystal("A", 3, 2, 1, *[0] * 37), 0)
    yield beside_lrcalc(crystal("A", *range(6, 0, -1), *[0] * 6), 2)
    staircase = crystal("A", *range(7, 0, -1), *[0] * 7)
    yield shown(beside_lrcalc(staircase, 15, rounds=3))
    yield shown(beside_symfn(staircase))
    yield beside_ring(crystal("A", 6, 4, 2, 1, 0))
    yield beside_ring(crystal("C", 4, 2, 1))


def demazure() -> Iterator[Row]:
    B = crystal("C", 4, 3, 2, 1)
    ring, word = (
        WeylCharacterRing("C4", style="coroots"),
        WeylGroup("C4").long_element().reduced_word(),
    )
    ours = afresh(B, "demazure_character", word)

    def theirs() -> Any:
        return ring.demazure_character(B.dynkin_labels(), word)

    agree(len(ours().operands()), len(theirs()))
    work = f"``demazure_character`` of {name(B)} at the long word"
    yield within(work, "``WeylCharacterRing``", race(ours, theirs, rounds=10), 2)
