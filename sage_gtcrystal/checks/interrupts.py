r"""
Keeping Ctrl-C out of code that it would break

An exception that lands inside :mod:`concurrent.futures` can leave the lock of a
future taken, and its executor then never shuts down.
"""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from cysignals.pysignals import changesignal


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold Ctrl-C back until the block ends, and then give it to the usual handler."""
    if threading.current_thread() is not threading.main_thread():  # no handler runs here
        yield
        return
    held = []
    try:
        # signal.signal could not restore Sage's handler, which is partly in C.
        with changesignal(signal.SIGINT, lambda number, frame: held.append(number)):
            yield
    finally:
        if held:
            signal.raise_signal(signal.SIGINT)
