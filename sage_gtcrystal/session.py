r"""
Sage's global names and this package's, for prompts, notebooks and doctests

A modular passagemath starts without names such as ``crystals``. On any Sage,
this gives the usual ones together with those of :mod:`sage_gtcrystal`::

    sage: from sage_gtcrystal.session import *
    sage: crystals.Letters("A2").cardinality()
    3
"""

import sys as _sys

from ._bootstrap import load_if_installed as _load_if_installed

# "repl" must come first: imported last, it makes 1/2 at the prompt a float.
_PARTS = "repl combinat modules graphs groups flint polyhedra plot symbolics"
_MODULES = (
    ["sage.all_cmdline"]
    if _load_if_installed("sage.all")
    else [f"sage.all__sagemath_{_part}" for _part in _PARTS.split()]
)

for _module in filter(_load_if_installed, _MODULES):
    globals().update(
        (_name, _value)
        for _name, _value in vars(_sys.modules[_module]).items()
        if not _name.startswith("_")
    )

from . import *  # noqa: E402, F403
