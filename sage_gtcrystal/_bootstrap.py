r"""
Start Sage, so that this package can be the first import of a Python program

Sage's modules import one another in cycles that only resolve when one of its
``all`` modules is loaded first. That takes seconds and comes before
``__main__``, so the command line sets its handler of Ctrl-C here.
"""

import os
import signal
import sys
from importlib import import_module

_MISSING = (
    "sage_gtcrystal needs SageMath, and this Python has no module {name!r}. If you have Sage, "
    "install the package with Sage's own Python: in the source folder of sage_gtcrystal run "
    "'python -m pip install .' in Sage's conda environment, or 'sage -pip install .' with "
    "an older sage command. If not, run 'pip install \".[passagemath]\"' there, in a virtual "
    "environment."
)


def load_if_installed(name: str) -> bool:
    """Import one of Sage's modules and return whether it exists."""
    try:
        import_module(name)
    except ModuleNotFoundError as error:
        if error.name not in ("sage", name):  # it is there, but broken
            raise
        return False
    return True


def _leave(number: int, frame: object) -> None:
    """End the command. An exception might be reported, or swallowed by an import."""
    os.write(2, b"\n" * os.isatty(2) + b"sage_gtcrystal: interrupted\n")
    os._exit(130)


def _is_the_command() -> bool:
    """Return whether ``python -m sage_gtcrystal`` is starting; Python 3.9 cannot tell."""
    words = getattr(sys, "orig_argv", [])
    return sys.argv[:1] == ["-m"] and words[-len(sys.argv) :][:1] == [__package__]


if _is_the_command():
    _mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    load_if_installed("cysignals")  # it sets a handler of its own, once
    signal.signal(signal.SIGINT, _leave)
    signal.pthread_sigmask(signal.SIG_SETMASK, _mask)

if not load_if_installed("sage.all"):
    for _part in ("combinat", "modules", "graphs"):
        if not load_if_installed(_name := f"sage.all__sagemath_{_part}"):
            _name = _name if load_if_installed("sage") else "sage"
            raise ImportError(_MISSING.format(name=_name))
