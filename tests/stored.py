"""
One object of each kind that users can store.

``python tests/stored.py tests/golden/NAME`` writes those that the folder lacks.
A file there is never rewritten: it stands for what a release has saved.
"""

import sys
from pathlib import Path

from support import GT, HUGE

from sage_gtcrystal import compare_crystals, sweep
from sage_gtcrystal.session import crystals, dumps


def objects():
    B, H = GT(3, 1, 0), GT(*HUGE)
    b = B([[3, 1, 0], [2, 1], [2]])
    K = GT(2, 2, 0).kirillov_reshetikhin()
    return {
        "crystal": B,
        "huge_crystal": H,
        "element": b,
        "huge_element": H.last().e(2, power=10**20),
        "isomorphism": B.tableaux_isomorphism(),
        "inverse": ~B.tableaux_isomorphism(),
        "shift": B.isomorphism_to(GT(2, 0, -1)),
        "to_letters": GT(1, 0).isomorphism_to(crystals.Letters("A1")),
        "weight_space": B.weight_space([2, 1, 1]),
        "range": B.batch(2, 9),
        "batch": GT(300, 1, 0).batch(2, 9).f(2)[0],
        "huge_batch": H.batch(2, 5).f(3)[0],
        "affine_crystal": K,
        "affine_element": K.module_generator().e(0),
        "tropical": B.tropical_epsilon(2),
        "bracketing": b.bracketing(1),
        "agreement": compare_crystals(B, GT(2, 0, -1)),
        "disagreement": compare_crystals(B, GT(3, 2, 0)),
        "sweep": sweep(2, 2),
    }


def same(a, b):
    if hasattr(a, "reason") or hasattr(a, "failures"):
        return type(a) is type(b) and vars(a) == vars(b)
    return a == b


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(exist_ok=True)
    for name, value in objects().items():
        if not (path := folder / f"{name}.sobj").exists():
            path.write_bytes(dumps(value))
