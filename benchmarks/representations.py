"""Matrices in the Gelfand-Tsetlin basis."""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Iterator

from arrays import in_new_process
from measure import Row, absent, agree, faster, memory_row, race, shown
from peers import crystal, name

GAP = """
L := SimpleLieAlgebra("A", 4, Rationals);; start := Runtime();;
V := HighestWeightModule(L, [1, 1, 1, 1]);;
F := List(CanonicalGenerators(RootSystem(L))[2], y -> MatrixOfAction(Basis(V), y));;
Print(Length(F[1]), " ", Runtime() - start, "\\n");
"""


def beside_gap() -> Row:
    B = crystal("A", 4, 3, 2, 1, 0)
    work = f"``matrix`` of every lowering operator of {name(B)}"
    if not shutil.which("gap"):
        return absent(work, "GAP")
    runs = [subprocess.check_output(["gap", "-q"], input=GAP, text=True).split() for _ in range(3)]
    agree(B.cardinality(), *(int(run[-2]) for run in runs))
    [ours] = race(lambda: [B.representation().matrix(k + 1, k) for k in B.index_set()])
    return shown(faster(work, "GAP", [ours, sum(int(run[-1]) for run in runs) / 3000], 30))


def matrices() -> Iterator[Row]:
    yield beside_gap()
    B = crystal("A", 12, 9, 6, 3, 0)
    V, work = B.representation(), f"``unitary_matrix(5, 4)`` of {name(B)}"
    times = race(lambda: V.unitary_matrix(5, 4), lambda: V.matrix(5, 4), rounds=1, turn=1)
    yield faster(work, "``matrix``", times, 30, V.unitary_matrix(5, 4).nnz)
    for X in (B, crystal("A", 16, 12, 8, 4, 0)):
        _, peak, size = in_new_process("matrix", X)
        yield memory_row(f"``unitary_matrix(5, 4)`` of {name(X)}", peak, 5 * size, "5 results")
