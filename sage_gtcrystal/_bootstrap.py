r"""
Start Sage, so that this package can be the first import of a Python program

Sage's modules import one another in cycles that only resolve when one of its
``all`` modules is loaded first.
"""

from importlib import import_module

_MISSING = (
    "sage_gtcrystal needs SageMath, and this Python has no module {name!r}. "
    "If you have Sage, run 'sage -pip install .' in the source folder of "
    "sage_gtcrystal and use 'sage -python'. If not, run "
    "'pip install \".[passagemath]\"' there, in a virtual environment."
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


if not load_if_installed("sage.all"):
    for _part in ("combinat", "modules", "graphs"):
        if not load_if_installed(_name := f"sage.all__sagemath_{_part}"):
            _name = _name if load_if_installed("sage") else "sage"
            raise ImportError(_MISSING.format(name=_name))
