"""
Send Ctrl-C at each line of ``concurrent.futures`` that a sweep runs, one line to a process.

``python interrupted.py command`` does so to the command line, and ``executor`` to a
sweep on a pool of the user's. Each prints how many lines it tried, or the first that failed.
"""

import multiprocessing
import os
import signal
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import count

from sage_gtcrystal import sweep
from sage_gtcrystal.__main__ import main

NOT_REACHED = 77


class Trigger:
    """Interrupts at the k-th different line of the main thread."""

    def __init__(self, k):
        self.k, self.lines, self.process = k, set(), os.getpid()

    def __call__(self, frame, event, argument):
        name = frame.f_code.co_filename
        if os.getpid() != self.process or os.path.join("concurrent", "futures") not in name:
            return None
        if event == "line" and not self.fired():
            self.lines.add((name, frame.f_lineno))
            if self.fired():
                self.interrupt()
        return self

    def fired(self):
        return len(self.lines) == self.k

    def interrupt(self):
        for worker in multiprocessing.active_children() if sys.argv[1] == "command" else ():
            os.kill(worker.pid, signal.SIGINT)  # as a terminal does
        signal.raise_signal(signal.SIGINT)


def command(trigger):
    sys.settrace(trigger)
    return main(["--sweep", "2", "2", "--jobs", "2"])


def executor(trigger):
    with ProcessPoolExecutor(2) as pool:
        try:
            sys.settrace(trigger)
            sweep(2, 2, pool)
        except KeyboardInterrupt:
            return 130
        finally:
            sys.settrace(None)
    return 0


def attempt(k):
    """Return the status of one try, which is also wrong if it hangs or leaves a worker."""
    if child := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    signal.alarm(120)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    sys.stdout = open(os.devnull, "w")  # noqa: SIM115
    trigger = Trigger(k)
    status = globals()[sys.argv[1]](trigger)
    sys.settrace(None)
    status += len(multiprocessing.active_children())
    os._exit(status if trigger.fired() else NOT_REACHED)


if __name__ == "__main__":
    sweep(2, 2)  # so that each try starts from warm caches
    for k in count(1):
        if (status := attempt(k)) == NOT_REACHED:
            print(k - 1)
            break
        if status != 130:
            sys.exit(f"line {k}: status {status}")
