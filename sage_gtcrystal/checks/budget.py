r"""
The limits on steps and memory, applied to one call as its work goes on
"""

from __future__ import annotations

from ..patterns.budget import Budget, Guess
from .limits import limit, require
from .progress import Tick


class LimitedBudget(Budget):
    """Refuses the ``task``, a phrase for messages, as soon as it is seen to pass a limit."""

    def __init__(self, task: str, way_round: str, tick: Tick | None = None) -> None:
        self._task, self._way_round, self._tick = task, way_round, tick
        self._steps, self._memory = limit("steps"), limit("memory")
        self._taken = 0

    def fits(self, steps: int, memory: int) -> bool:
        return self._taken + steps <= self._steps and memory <= self._memory

    def spend(self, steps: int, memory: int) -> None:
        if not self.fits(steps, memory):
            verb = "is estimated to take" if isinstance(steps, Guess) else "would take at least"
            claim = f"{self._task} {verb} {{}}"
            require("memory", memory, claim + " bytes", self._way_round)
            require("steps", self._taken + steps, claim + " steps", self._way_round)
        self._taken += steps
        if self._tick is not None:
            self._tick(steps)
