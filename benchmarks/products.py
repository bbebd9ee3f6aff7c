"""Elements of tensor products, and the R-matrix."""

from __future__ import annotations

import gc
import multiprocessing
from collections.abc import Iterator
from random import Random
from time import perf_counter
from typing import Any

from measure import Row, agree, faster, race, within
from peers import crystal, name

from sage_gtcrystal.session import crystals


def plactic() -> Iterator[Row]:
    B = crystal("A", 400, 300, 200, 100, 0)
    # More products than Sage keeps parents, so that each call also makes its crystal.
    pairs = [(B.random_element(), B.random_element()) for _ in range(400)]
    H = crystal("A", *(10**30 * x for x in B.top_row()))
    huge = [[H([[10**30 * x for x in row] for row in b]) for b in pair] for pair in pairs]
    tableaux = [(b.to_tableau(), c.to_tableau()) for b, c in pairs[:8]]
    for (b, c), (s, t) in zip(pairs, tableaux):
        agree(b.plactic_product(c).to_tableau(), s.bump_multiply(t))
    ours, scaled, theirs = race(
        lambda: [b.plactic_product(c) for b, c in pairs],
        lambda: [b.plactic_product(c) for b, c in huge],
        lambda: [s.bump_multiply(t) for s, t in tableaux],
        rounds=5,
        turn=1,
    )
    work, each = f"``plactic_product`` in {name(B)}", ours / len(pairs)
    yield faster(work, "``bump_multiply``", [each, theirs / len(tableaux)], 200)
    yield within(f"{work} times 10^30", "the same, unscaled", [scaled, ours], 3, len(pairs))


def cold_r_matrix(of_patterns: bool, seed: int) -> tuple[float, list[Any]]:
    """Time the R-matrix from its construction on, in a process that has made no other."""
    K, L = (crystal("A", *top).kirillov_reshetikhin() for top in [(4, 4, 0, 0), (5, 0, 0, 0)])
    random = Random(seed)
    pairs = [[random.choice(X.list()) for X in (K, L)] for _ in range(100)]
    if not of_patterns:
        K, L = (crystals.KirillovReshetikhin(["A", 3, 1], *shape) for shape in [(2, 4), (1, 5)])
        pairs = [(K(rows=b.to_tableau()), L(rows=c.to_tableau())) for b, c in pairs]
    elements = [b.tensor(c) for b, c in pairs]
    gc.collect()
    start = perf_counter()
    images = list(map(K.R_matrix(L), elements))
    return perf_counter() - start, [[list(b.to_tableau()) for b in x] for x in images]


def r_matrix() -> Iterator[Row]:
    times = [0.0, 0.0]
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for seed in range(5):
            runs = [pool.apply(cold_r_matrix, (side, seed)) for side in (True, False)]
            agree(*(images for _, images in runs))
            times = [total + time / 5 for total, (time, _) in zip(times, runs)]
    work = "``R_matrix`` of B(2,4) and B(1,5) in A3, on 100 elements"
    yield faster(work, "Sage's affine crystals", times, 100)
