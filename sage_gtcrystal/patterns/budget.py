r"""
Counting work as it goes, and letting the quicker of two algorithms give the answer

A *step* is the unit of ``limits.steps``: a microsecond or a few, whatever the job, as
``make bench ONLY=steps`` measures. An *item* is one number handled by NumPy.

An algorithm on arrays knows the size of each stage beforehand, and announces it by calling
a ``Spend``. A search does not, so it is a generator that yields the steps it is about to
take and returns its result. That lets it be paused.
"""

from __future__ import annotations

from collections.abc import Callable, Generator
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")
Spend = Callable[[int, int], None]  # told the work and the bytes of the next stage; may raise
Method = Callable[[Spend], T]
Steps = Generator[int, None, T]

ITEMS = 20  # that make a step
_SHARE = 16 * ITEMS  # in :func:`sooner`, one share gives the search 1/16 of the time of the arrays


class Guess(int):
    """An estimate of all the steps to come. It may get a search refused, but is not charged."""


class Budget:
    """What one call may use. This one has no limits; a subclass raises when they are passed."""

    def fits(self, steps: int, memory: int) -> bool:
        """Return whether so many more steps, and a table of so many bytes, are allowed."""
        return True

    def spend(self, steps: int, memory: int) -> None:
        """Count steps that are about to be taken, and check the size of a table."""

    def spend_items(self, items: int, memory: int) -> None:
        """Do the same for work on arrays."""
        self.spend(items // ITEMS, memory)


def finish(search: Steps[T], budget: Budget, due: int = 0) -> T:
    """Run a search to its end, from where it has yielded ``due``."""
    try:
        while True:
            if not (isinstance(due, Guess) and budget.fits(due, 0)):
                budget.spend(due, 0)
            due = next(search)
    except StopIteration as end:
        return end.value


class _Settled(Exception):
    """Carries the result of a search out of the work that it has overtaken."""


class _Won(Exception):
    """The same for a trial, which may itself run against a search."""


class _Abandoned(Exception):
    """A trial has used its share of the time, or would pass a limit."""


def sooner(on_arrays: Method[T], search: Steps[T], budget: Budget, shares: int = 1) -> T:
    """
    Run two algorithms for one result in turns, and return the result of the first to finish.

    Before each stage on arrays, the search runs for ``shares`` sixteenths of that stage's
    time. If the stage would pass a limit, the search goes on alone.
    """
    credit = 0  # the items that the search has earned and not used
    due = 0  # the steps that it has announced and not taken

    def spend(items: int, memory: int) -> None:
        nonlocal credit, due
        if not budget.fits(items // ITEMS + shares * items // _SHARE, memory):
            raise _Settled(finish(search, budget, due))
        credit += shares * items
        try:
            while due * _SHARE <= credit:
                credit -= due * _SHARE
                budget.spend(int(due), 0)
                due = next(search)
        except StopIteration as end:
            raise _Settled(end.value) from None
        budget.spend_items(items, memory)

    try:
        return on_arrays(spend)
    except _Settled as settled:
        result: Any = settled.args[0]
        return result


def unless_quicker(
    main: Method[T], expected: int, trial: Method[T], budget: Budget, spend: Spend
) -> T:
    """
    Return the result of ``main``, unless ``trial`` finds it in half as many items.

    The trial comes first, for half of what is ``expected``. It is repeated whenever ``main`` has
    announced four times as much, and goes on alone if ``main`` would pass a limit.
    """
    announced = tried = 0

    def attempt(share: int, reserved: int) -> None:
        def limited(items: int, memory: int) -> None:
            nonlocal share
            share -= 2 * items
            if share < 0 or not budget.fits((items + reserved) // ITEMS, memory):
                raise _Abandoned
            spend(items, memory)

        with suppress(_Abandoned):
            raise _Won(trial(limited))

    def watched(items: int, memory: int) -> None:
        nonlocal announced, tried

        def alone(its_items: int, its_memory: int) -> None:
            too_large = not budget.fits(its_items // ITEMS, its_memory)
            if too_large and its_items + its_memory > items + memory:
                raise _Abandoned  # so that the refusal names the smaller of the two sizes
            spend(its_items, its_memory)

        if not budget.fits(items // ITEMS, memory):
            with suppress(_Abandoned):
                raise _Won(trial(alone))
            spend(items, memory)
        announced += items
        if (share := max(expected, announced)) > 4 * tried:
            attempt(tried := share, items)
        spend(items, memory)

    try:
        watched(0, 0)
        return main(watched)
    except _Won as settled:
        result: Any = settled.args[0]
        return result
