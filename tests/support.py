"""Shorthands, strategies, and oracles that share no code with the package."""

import os
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest
from hypothesis import strategies as st

from sage_gtcrystal import CrystalOfGelfandTsetlinPatterns
from sage_gtcrystal.session import Partitions, RootSystem, crystals

ROOT = Path(__file__).resolve().parent.parent
HUGE = tuple(k * 10**30 + k * k for k in (7, 5, 4, 2, 1, -3))


def GT(*top):
    return CrystalOfGelfandTsetlinPatterns(top_row=top)


def tableaux_for(top):
    return crystals.Tableaux(["A", len(top) - 1], shape=list(top))


def dominant_weight(top, lattice="weight_space"):
    space = getattr(RootSystem(["A", len(top) - 1]), lattice)()
    La = space.fundamental_weights()
    return space.sum((top[i - 1] - top[i]) * La[i] for i in range(1, len(top)))


def other_models(top):
    """Return four other realisations of the crystal with this highest weight."""
    integral = dominant_weight(top, "weight_lattice")
    return [
        crystals.LSPaths(dominant_weight(top)),
        crystals.NakajimaMonomials(["A", len(top) - 1], integral),
        crystals.RiggedConfigurations(integral),
        crystals.AlcovePaths(dominant_weight(top)),
    ]


def top_rows(rows, boxes, least_rows=1):
    return [
        (*map(int, shape), *[0] * (n - len(shape)))
        for n in range(least_rows, rows + 1)
        for size in range(boxes + 1)
        for shape in Partitions(size, max_length=n)
    ]


def rows_of(b):
    return [[int(x) for x in row] for row in b]


def flat(b):
    return [int(x) for row in b for x in row]


def all_patterns(top):
    """List the patterns by brute force, in no promised order."""
    if len(top) == 1:
        return [[list(top)]]
    below = product(*(range(low, high + 1) for high, low in zip(top, top[1:])))
    return [[list(top), *rest] for row in below for rest in all_patterns(row)]


def pattern_of(tableau, n):
    """Return the pattern of a tableau by counting letters."""
    lines = [list(line) for line in tableau] + [[]] * n
    return [[sum(x <= i for x in lines[j]) for j in range(i)] for i in range(n, 0, -1)]


def matched(top):
    """Return a dictionary from each of Sage's tableaux (and None) to its pattern."""
    B = GT(*top)
    return {None: None, **{t: B(pattern_of(t.to_tableau(), len(top))) for t in tableaux_for(top)}}


def signature_rule(word, i):
    """Return the positions of the letters i and i + 1 that the paper's bracketing leaves."""
    left = [k for k, letter in enumerate(word) if letter in (i, i + 1)]
    while True:
        pairs = [(a, b) for a in left for b in left if a < b and word[a] < word[b]]
        if not pairs:
            return [k for k in left if word[k] == i], [k for k in left if word[k] != i]
        rightmost = max(a for a, _ in pairs)
        left.remove(rightmost)
        left.remove(min(b for a, b in pairs if a == rightmost))


@st.composite
def patterns(draw, least_rows=2, most_rows=6, gaps=None, lowest=None):
    """Draw a pattern; by default with ties, huge gaps and negative entries."""
    n = draw(st.integers(least_rows, most_rows))
    gaps = st.integers(0, 3) | st.integers(0, 10**100) if gaps is None else gaps
    lowest = st.integers(-3, 3) | st.integers(-(10**100), 10**100) if lowest is None else lowest
    top = [draw(lowest)]
    for _ in range(n - 1):
        top.insert(0, top[0] + draw(gaps))
    rows = [top]
    while len(above := rows[-1]) > 1:
        rows.append([draw(st.integers(low, high)) for high, low in zip(above, above[1:])])
    return GT(*top)(rows)


def small_patterns(most_rows=7):
    return patterns(most_rows=most_rows, gaps=st.integers(0, 4), lowest=st.integers(0, 2))


def environment():
    """Return the environment in which another Python finds this checkout."""
    paths = [str(ROOT), *filter(None, [os.environ.get("PYTHONPATH")])]
    return {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}


def python(*arguments):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=environment(), timeout=300)


def needs(present, what):
    """Skip a test whose tool is missing, except in CI, where that is a failure."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")
