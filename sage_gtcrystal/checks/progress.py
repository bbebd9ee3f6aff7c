r"""
Progress bars that exist only when they are asked for
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

Tick = Callable[[int], Any]


@contextmanager
def progress_bar(shown: bool, total: float | None, unit: str) -> Iterator[Tick]:
    """Give a function to call with each amount of work done."""
    if not shown:
        # Even a disabled tqdm starts a thread and fixes the start method of multiprocessing.
        yield lambda amount: None
        return
    from tqdm import tqdm

    with tqdm(total=total, unit=unit) as bar:
        yield bar.update
