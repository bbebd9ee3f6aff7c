"""Multiplicities and tensor products."""

from __future__ import annotations

import multiprocessing
import shutil
import subprocess
from collections.abc import Iterator
from importlib import import_module, util
from time import perf_counter
from typing import Any

from measure import Row, duration, faster, race, shown, within
from peers import crystal, forget_list, name, tableaux

from sage_gtcrystal.session import WeylCharacterRing

PATIENCE = 20  # seconds that Symmetrica gets for one number
KOSTKA = [  # a shape, a part of the weight, its parts, the target beside symfn, and Symmetrica
    ((10, 8, 6, 4, 2), 1, 30, 10, 1),
    ((12, 9, 7, 5, 3, 2), 2, 19, 10, 1),
    ((20, 15, 10, 5), 5, 10, 5, 1),
    ((21, 18, 15, 12, 9, 6, 3), 12, 7, 1, 20),
    ((60, 48, 36, 24, 12), 30, 6, 0.1, 1),
]


def agree(*values: Any) -> None:
    if any(value != values[0] for value in values):
        raise RuntimeError(f"the results differ: {values}")


def absent(work: str, peer: str) -> Row:
    return Row(work, peer, "", "not installed")


def symmetrica(shape: tuple[int, ...], weight: list[int]) -> int:
    return int(import_module("sage.libs.symmetrica.all").kostka_number(list(shape), weight))


def symmetrica_finishes(shape: tuple[int, ...], weight: list[int]) -> bool:
    """Try it in another process, since it cannot be interrupted."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        pool.apply(symmetrica, ((1,), [1]))
        result = pool.apply_async(symmetrica, (shape, weight))
        result.wait(PATIENCE)
        return result.ready()


def kostka_rows(
    shape: tuple[int, ...], part: int, n: int, most: float, lead: float
) -> Iterator[Row]:
    B, weight = crystal("A", *shape, *[0] * (n - len(shape))), [part] * n
    work = f"``weight_multiplicity`` of ({','.join(map(str, shape))}) at ({part}^{n})"

    def ours() -> Any:
        return B.weight_multiplicity(weight)

    if util.find_spec("symfn"):
        symfn = import_module("symfn")

        def theirs() -> Any:
            symfn.clear_caches()
            return symfn.kostka_number(list(shape), weight)

        agree(ours(), theirs())
        row = within(work, "symfn", race(ours, theirs, rounds=8, turn=0.2), most)
        yield row if part in (2, 5) else shown(row)
    else:
        yield absent(work, "symfn")
    if symmetrica_finishes(shape, weight):
        agree(ours(), symmetrica(shape, weight))
        yield faster(
            work, "Symmetrica", race(ours, lambda: symmetrica(shape, weight), rounds=5), lead
        )
    else:
        [time] = race(ours, rounds=3)
        figures, result = (
            f"{duration(time)} / stopped at {PATIENCE} s",
            f"over {PATIENCE / time:.0f}x faster",
        )
        yield Row(work, "Symmetrica", figures, result, "never slower", time < PATIENCE)


def kostka() -> Iterator[Row]:
    for case in KOSTKA:
        yield from kostka_rows(*case)


def lie(B: Any, repeats: int) -> int:
    """Have LiE compute the multiplicity of weight zero several times, and return it."""
    letter, rank = B.cartan_type()
    labels = [int(B.first().phi(i)) for i in B.index_set()]
    call = f"dom_char({labels},{[0] * rank},{letter}{rank})"
    program = f"maxobjects 999999\nm=0\nfor i=1 to {repeats} do m={call} od\nprint(m)\n"
    return int(subprocess.check_output(["lie"], input=program, text=True).split()[-1])


def multiplicity_row(B: Any) -> Row:
    work = f"``weight_multiplicity`` of {name(B)} at 0"
    if not shutil.which("lie"):
        return absent(work, "LiE")
    agree(B.weight_multiplicity([]), lie(B, 1))
    ours, start, ten = race(
        lambda: B.weight_multiplicity([]), lambda: lie(B, 0), lambda: lie(B, 10), rounds=5
    )
    return faster(work, "LiE", [ours, (ten - start) / 10])


def multiplicities() -> Iterator[Row]:
    C4 = crystal("C", 8, 6, 4, 2)
    ring, start = WeylCharacterRing("C4"), perf_counter()
    theirs = ring(C4.first().weight()).weight_multiplicities()[ring.space().zero()]
    times = [perf_counter() - start, *race(lambda: C4.weight_multiplicity([]))][::-1]
    agree(theirs, C4.weight_multiplicity([]))
    yield faster(f"``weight_multiplicity`` of {name(C4)} at 0", "``WeylCharacterRing``", times, 50)
    yield shown(multiplicity_row(C4))
    for B in (crystal("B", 8, 6, 4, 2), crystal("D", 8, 6, 4, 2), crystal("C", 60, 40, 20)):
        yield multiplicity_row(B)


def product_rows(B: Any, target: float) -> Iterator[Row]:
    T, ring = tableaux(B), WeylCharacterRing(B.cartan_type())
    product, character = T.tensor(T), ring(B.first().weight())

    def vectors() -> list[Any]:  # what highest_weight_vectors() does, and then caches
        return list(product.highest_weight_vectors_iterator())

    def patterns() -> list[Any]:
        return B.littlewood_richardson_patterns(B).list()

    agree(len(patterns()), len(vectors()))
    ours, first, again = race(
        patterns, lambda: (forget_list(T), vectors()), vectors, rounds=5, turn=1
    )
    work, peer = (
        f"Littlewood-Richardson patterns of {name(B)} squared",
        "``highest_weight_vectors()``",
    )
    row = faster(work, peer, [ours, first], target)
    yield shown(row) if B.cartan_type().type() == "A" else row
    yield faster(work, peer + ", tableaux already listed", [ours, again])

    work = f"``tensor_decomposition`` of {name(B)} squared"
    jobs = {
        "``WeylCharacterRing``": lambda: (ring._irr_weights.clear_cache(), character * character)
    }
    if B.cartan_type().type() == "A" and util.find_spec("lrcalc"):
        shape = [int(x) for x in B.top_row() if x]
        jobs["lrcalc"] = lambda: import_module("lrcalc").mult(shape, shape, len(B.top_row()))
    ours, *times = race(lambda: B.tensor_decomposition(B), *jobs.values(), rounds=10)
    *rows, quickest = (faster(work, peer, [ours, time]) for peer, time in zip(jobs, times))
    yield from (*rows, shown(quickest))


def products() -> Iterator[Row]:
    yield from product_rows(crystal("A", 6, 4, 2, 1, 0), 25)
    yield from product_rows(crystal("C", 4, 2, 1), 5)
