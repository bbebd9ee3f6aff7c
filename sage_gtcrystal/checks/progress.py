r"""
Progress bars that exist only when they are asked for
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from .arguments import flag

Tick = Callable[[int], Any]


@contextmanager
def progress_bar(shown: Any, total: int | None, unit: str, title: str = "") -> Iterator[Tick]:
    """Give a function to call with each amount of work done."""
    if not flag(shown, "progress"):
        # Even a disabled tqdm starts a thread and fixes the start method of multiprocessing.
        yield lambda amount: None
        return
    from tqdm import tqdm

    with tqdm(desc=title, total=total, unit=unit) as bar:
        yield bar.update
