"""
Measure the package beside its peers and print the table of the manual.

Run it with ``make bench``. Names on the command line choose groups of rows.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import platform
import resource
import sys
from collections import deque
from collections.abc import Callable, Iterator
from importlib import metadata
from operator import methodcaller
from pathlib import Path
from time import perf_counter
from typing import Any, NamedTuple

from sage_gtcrystal import CrystalOfGelfandTsetlinPatterns

# isort: split
import numpy as np
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.combinat.tableau import SemistandardTableaux
from sage.libs.symmetrica.all import kostka_number
from sage.misc.randstate import set_random_seed

MEDIUM = (6, 4, 2, 1, 0)
LARGE = (10, 7, 4, 2, 1, 0)
MB = 10**6


class Row(NamedTuple):
    work: str
    peer: str
    figures: str
    result: str
    target: str
    met: bool


def pair(top: tuple[int, ...]) -> tuple[Any, Any]:
    """Return the crystals of patterns and of tableaux."""
    return (
        CrystalOfGelfandTsetlinPatterns(top_row=top),
        CrystalOfTableaux(["A", len(top) - 1], shape=top),
    )


def name(top: tuple[int, ...]) -> str:
    return f"({','.join(map(str, top))})"


def race(*jobs: Callable[[], Any], rounds: int = 40, turn: float = 0.02) -> list[float]:
    """
    Return the mean time of each job, after a round to warm up.

    The jobs take turns of at least ``turn`` seconds, so that a change in the
    speed of the machine falls on all of them alike. A job that builds a large
    object needs long turns, which start with no garbage of the others to collect.
    """
    totals = [0.0] * len(jobs)
    gc.collect()
    for number in range(rounds + 1):
        for k, job in enumerate(jobs):
            if turn >= 1:
                gc.collect()
            calls, start = 0, perf_counter()
            while (elapsed := perf_counter() - start) < turn:
                job()
                calls += 1
            totals[k] += elapsed / calls if number else 0
    return [total / rounds for total in totals]


def duration(seconds: float) -> str:
    for unit, scale in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)):
        if seconds >= scale or unit == "ns":
            return f"{float(f'{seconds / scale:.3g}'):g} {unit}"
    raise AssertionError


def faster(work: str, peer: str, times: list[float], target: float, per: int = 1) -> Row:
    ours, theirs = times
    ratio = theirs / ours
    return Row(
        work,
        peer,
        f"{duration(ours / per)} / {duration(theirs / per)}",
        f"{ratio:,.{int(ratio < 100)}f}x faster",
        "never slower" if target == 1 else f"{target}x",
        ratio >= target,
    )


def within(work: str, peer: str, times: list[float], most: float, per: int = 1) -> Row:
    ours, theirs = times
    figures = f"{duration(ours / per)} / {duration(theirs / per)}"
    result = f"{ours / theirs:.2f} of its time"
    return Row(work, peer, figures, result, f"at most {most}", ours <= most * theirs)


def on_each(
    method: str, elements: list[Any], arguments: list[tuple[Any, ...]]
) -> Callable[[], Any]:
    """Return a job that calls a method on every element with every argument list."""
    calls = [methodcaller(method, *args) for args in arguments]
    return lambda: [deque(map(call, elements), 0) for call in calls]


def method_row(
    method: str, where: str, sides: list[list[Any]], arguments: list[tuple[Any, ...]], target: float
) -> Row:
    times = race(*(on_each(method, elements, arguments) for elements in sides))
    calls = len(sides[0]) * len(arguments)
    return faster(f"``{method}`` on {where}", "tableaux", times, target, calls)


def random_sides(top: tuple[int, ...], count: int) -> list[list[Any]]:
    """Return random patterns and their tableaux."""
    B = CrystalOfGelfandTsetlinPatterns(top_row=top)
    patterns = [B.random_element() for _ in range(count)]
    return [patterns, list(map(B.tableaux_isomorphism(), patterns))]


def basics_of(top: tuple[int, ...], targets: tuple[int, int, int, int]) -> Iterator[Row]:
    operators, data, iteration, graph = targets
    B, T = pair(top)
    sides, size = [list(iter(B)), list(iter(T))], int(B.cardinality())
    colours = [(i,) for i in B.index_set()]
    for method in ("f", "e"):
        yield method_row(method, name(top), sides, colours, operators)
    for method, arguments in (("phi", colours), ("epsilon", colours), ("weight", [()])):
        yield method_row(method, name(top), sides, arguments, data)
    times = race(lambda: deque(iter(B), 0), lambda: deque(iter(T), 0))
    yield faster(f"iteration of {name(top)}", "tableaux", times, iteration, size)
    times = race(B.digraph, T.digraph, rounds=8, turn=1)
    yield faster(f"``digraph()`` of {name(top)}", "tableaux", times, graph, size)


def basics() -> Iterator[Row]:
    yield from basics_of(MEDIUM, (4, 3, 25, 4))
    top = (400, 300, 200, 100, 0)
    yield method_row("f", name(top), random_sides(top, 50), [(i,) for i in range(1, 5)], 100)
    for top in ((3, 1, 0), (2, 2, 1, 1, 0, 0, 0, 0)):
        yield from basics_of(top, (1, 1, 1, 1))


def comparison() -> Iterator[Row]:
    B, T = pair((5, 3, 2, 1, 0))
    G, H = B.digraph(), T.digraph()
    times = race(
        B.compare_with_tableaux, lambda: G.is_isomorphic(H, edge_labels=True), rounds=3, turn=3
    )
    yield faster("``compare_with_tableaux()`` on (5,3,2,1,0)", "``is_isomorphic``", times, 15)


def peak_memory() -> int:
    """Return the most bytes that this process has held."""
    status = Path("/proc/self/status")
    if status.exists():  # getrusage would count the process that started this one
        return int(status.read_text().split("VmHWM:")[1].split()[0]) * 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def measured(task: str, top: tuple[int, ...]) -> tuple[float, int, int]:
    """Return the time per pattern, the peak memory above the import and the result's size."""
    B = CrystalOfGelfandTsetlinPatterns(top_row=top)
    before, start, size = peak_memory(), perf_counter(), 0
    if task == "table":
        size = B.edge_table().nbytes
    else:
        for batch in B.batches(10**6):
            batch.f(len(top) - 1)
    return (perf_counter() - start) / int(B.cardinality()), peak_memory() - before, size


def in_new_process(task: str, top: tuple[int, ...]) -> tuple[float, int, int]:
    """Measure three times; return the mean time and the worst memory."""
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        times, peaks, sizes = zip(*(pool.apply(measured, (task, top)) for _ in range(3)))
    return sum(times) / 3, max(peaks), sizes[0]


def memory_row(work: str, peak: int, allowed: int, peer: str) -> Row:
    figure, target = f"{peak / MB:.0f} MB", f"at most {allowed / MB:.0f} MB"
    return Row(work + ", peak memory", peer, "", figure, target, peak <= allowed)


def arrays() -> Iterator[Row]:
    T = pair(MEDIUM)[1]
    B, large_T = pair(LARGE)
    batch, colours = B.batch(), B.index_set()
    size, tableaux = len(batch), random_sides(LARGE, 2000)[1]
    *each, copy, peer = race(
        *(lambda i=i: batch.f(i) for i in colours),
        lambda: np.copy(batch.array),
        on_each("f", tableaux, [(i,) for i in large_T.index_set()]),
        rounds=10,
    )
    work = f"batch ``f`` on {name(LARGE)}, slowest colour"
    per_call = peer / (len(tableaux) * len(colours))
    yield faster(work, "tableaux", [max(each) / size, per_call], 500)
    yield within(work, "a copy of the array", [max(each), copy], 3, size)

    per_vertex, peak, table = in_new_process("table", LARGE)
    graph = race(T.digraph, rounds=8, turn=1)[0] / int(T.cardinality())
    work = f"``edge_table()`` of {name(LARGE)}"
    yield faster(work, f"tableaux' ``digraph()`` of {name(MEDIUM)}", [per_vertex, graph], 150)
    yield memory_row(work, peak, 2 * table + 300 * MB, f"the table, {table / MB:.0f} MB")

    top = (12, 9, 6, 3, 1, 0)
    (long, peak, _), short = in_new_process("stream", top), in_new_process("stream", LARGE)[0]
    yield within(f"streaming {name(top)}", f"streaming {name(LARGE)}", [long, short], 1.3)
    yield memory_row(f"streaming {name(top)}", peak, 500 * MB, "")


def multiplicities() -> Iterator[Row]:
    first, second = (21, 18, 15, 12, 9, 6, 3), (60, 48, 36, 24, 12, 0)
    B, C = (CrystalOfGelfandTsetlinPatterns(top_row=top) for top in (first, second))
    ours, larger, theirs = race(
        lambda: B.weight_multiplicity([12] * 7),
        lambda: C.weight_multiplicity([30] * 6),
        lambda: kostka_number(list(first), [12] * 7),
        rounds=3,
    )
    work = "``weight_multiplicity`` of {} at {}"
    yield faster(work.format(name(first), "(12^7)"), "Symmetrica", [ours, theirs], 20)
    peer = "Symmetrica on the row above"
    yield within(work.format(name(second), "(30^6)"), peer, [larger, theirs], 1)


def scaling() -> Iterator[Row]:
    def jobs(unit: int) -> dict[str, Callable[[], Any]]:
        B = CrystalOfGelfandTsetlinPatterns(top_row=[unit * k // 5 for k in range(5, -1, -1)])
        ranks = [B.cardinality() * k // 23 for k in range(1, 21)]
        sample = list(map(B.unrank, ranks))
        powers = [(b, i, b.phi(i) // 2) for b in sample for i in B.index_set()]
        return {
            "f(i, power=k)": lambda: [b.f(i, power=k) for b, i, k in powers[::5]],
            "s": lambda: [b.s(5) for b in sample],
            "rank": lambda: list(map(B.rank, sample)),
            "unrank": lambda: list(map(B.unrank, ranks)),
        }

    large, small = jobs(10**7), jobs(10**6)
    for method in large:
        times = race(large[method], small[method])
        yield within(f"``{method}``, n = 6, entries 10^7", "entries 10^6", times, 1.5, 20)

    shape = list(range(95, 0, -5))
    B, S = CrystalOfGelfandTsetlinPatterns(20, shape), SemistandardTableaux(shape, max_entry=20)
    times = race(B.random_element, S.random_element)
    yield within("``random_element()``, n = 20, 950 boxes", "``SemistandardTableaux``", times, 2)


def symmetries() -> Iterator[Row]:
    word = [(1, 2, 1, 3, 2, 1, 4, 3, 2, 1)]  # given, so that the peer builds no Weyl group
    for top, count, targets in ((MEDIUM, 500, (20, 2)), ((80, 60, 40, 20, 0), 20, (100, 100))):
        sides = random_sides(top, count)
        yield method_row("lusztig_involution", name(top), sides, [()], targets[0])
        yield method_row("string_parameters", name(top), sides, [tuple(word)], targets[1])


GROUPS = [basics, comparison, arrays, multiplicities, scaling, symmetries]


def machine() -> str:
    """Describe the hardware and the software."""
    processor = platform.processor() or platform.machine()
    if (info := Path("/proc/cpuinfo")).exists() and "model name" in info.read_text():
        processor = info.read_text().split("model name")[1].splitlines()[0].strip("\t :")
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    try:
        sage = f"passagemath {metadata.version('passagemath-combinat')}"
    except metadata.PackageNotFoundError:
        from sage.version import version

        sage = f"Sage {version}"
    return (
        f"{processor}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()};\n"
        f"Python {platform.python_version()}, {sage}, NumPy {np.__version__}"
    )


def main(chosen: list[str]) -> None:
    known = [group.__name__ for group in GROUPS]
    if unknown := set(chosen) - set(known):
        sys.exit(f"no such group: {', '.join(sorted(unknown))}; choose from {', '.join(known)}")
    print(f"Measured by ``make bench`` on {machine()}.\n")
    print(".. csv-table::\n   :delim: |\n   :header-rows: 1\n")
    print("   work | peer | ours / peer's | result | target")
    for group in GROUPS:
        if not chosen or group.__name__ in chosen:
            set_random_seed(0)
            for row in group():
                print("   " + " | ".join(row[:-1]) + " **missed**" * (not row.met), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
