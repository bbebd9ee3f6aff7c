"""How a job is timed beside its peers, and what a row of the table holds."""

from __future__ import annotations

import gc
from collections import deque
from collections.abc import Callable
from operator import methodcaller
from time import perf_counter
from typing import Any, NamedTuple

MB = 10**6


class Row(NamedTuple):
    work: str
    peer: str
    figures: str
    result: str
    target: str = ""
    met: bool = True
    in_manual: bool = False


def shown(row: Row) -> Row:
    """Choose a row for the manual."""
    return row._replace(in_manual=True)


def absent(work: str, peer: str) -> Row:
    return Row(work, peer, "", "not installed")


def agree(*values: Any) -> None:
    if any(value != values[0] for value in values):
        raise RuntimeError(f"the results differ: {values}")


def race(
    *jobs: Callable[[], Any], rounds: int = 40, turn: float = 0.02, warm: bool = True
) -> list[float]:
    """
    Return the mean time of each job, after a round to warm up.

    The jobs take turns of at least ``turn`` seconds, so that a change in the
    speed of the machine falls on all of them alike. A job that builds a large
    object needs long turns, which start with no garbage of the others to collect.
    """
    totals = [0.0] * len(jobs)
    gc.collect()
    for number in range(not warm, rounds + 1):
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


def _figures(times: list[float], per: int) -> str:
    return " / ".join(duration(time / per) for time in times)


def faster(work: str, peer: str, times: list[float], target: float = 0, per: int = 1) -> Row:
    """Return a row that says by what factor we are ahead, or behind."""
    ratio = times[1] / times[0]
    factor, side = (ratio, "faster") if ratio >= 1 else (1 / ratio, "slower")
    goal = {0: "", 1: "never slower"}.get(target, f"{target}x")
    result = f"{factor:,.{int(factor < 100)}f}x {side}"
    return Row(work, peer, _figures(times, per), result, goal, ratio >= target)


def within(work: str, peer: str, times: list[float], most: float, per: int = 1) -> Row:
    """Return a row whose target is a largest share of the peer's time."""
    row = faster(work, peer, times, per=per)
    ratio = times[0] / times[1]
    return row._replace(target=f"at most {most} of its time: {ratio:.2f}", met=ratio <= most)


def memory_row(work: str, peak: int, allowed: int, peer: str = "") -> Row:
    figure, target = f"{peak / MB:.0f} MB", f"at most {allowed / MB:.0f} MB"
    return Row(work + ", peak memory", peer, "", figure, target, peak <= allowed)


def on_each(
    method: str, elements: list[Any], arguments: list[tuple[Any, ...]]
) -> Callable[[], Any]:
    """Return a job that calls a method on every element with every argument list."""
    calls = [methodcaller(method, *args) for args in arguments]
    return lambda: [deque(map(call, elements), 0) for call in calls]
