"""
What the proof takes from Littelmann: braid moves, and the string polytope.

Each function works on integers and on Z3's unknowns alike, and uses nothing of the package.
"""

from functools import cache, reduce

from sage_gtcrystal.session import CartanType

try:
    import z3
except ImportError:
    z3 = None


def largest(*values):
    return reduce(lambda a, b: z3.If(a >= b, a, b) if symbolic(a - b) else max(a, b), values)


def least(*values):
    return reduce(lambda a, b: z3.If(a <= b, a, b) if symbolic(a - b) else min(a, b), values)


def symbolic(value):
    return z3 is not None and z3.is_expr(value)


def tau(a, b, c):
    """From i j i to j i j."""
    return [largest(c, b - a), a + c, least(a, b - c)]


def from_long(V, u, v, w):
    """From 2 1 2 1 to 1 2 1 2, where the root of 2 is the long one."""
    return [
        largest(w, 2 * v - u, u - 2 * V),
        largest(v, V + w, V + 2 * v - u),
        least(u, 2 * V + w, 2 * u - 2 * v + w),
        least(V, u - v, v - w),
    ]


def from_short(A, B, C, D):
    """The way back."""
    return [
        largest(D, C - B, B - A),
        largest(C, A + 2 * D, A + 2 * C - 2 * B),
        least(B, A + D, 2 * B - C + D),
        least(A, 2 * B - C, C - 2 * D),
    ]


@cache
def pairing(name, i, j):
    """Return the pairing of coroot i with root j."""
    roots = CartanType(name).root_system().root_lattice()
    return int(roots.simple_root(j).scalar(roots.simple_coroot(i)))


def to_front(name, word, parameters, i):
    """Make braid moves until a word begins with i; return the word and the parameters then."""
    word, parameters = list(word), list(parameters)
    if (j := word[0]) != i:
        length, move = {
            (0, 0): (2, lambda a, b: [b, a]),
            (-1, -1): (3, tau),
            (-2, -1): (4, from_long),
            (-1, -2): (4, from_short),
        }[pairing(name, i, j), pairing(name, j, i)]
        for k in range(1, length):
            word[k:], parameters[k:] = to_front(name, word[k:], parameters[k:], (j, i)[k % 2])
        word[:length], parameters[:length] = [i, j, i, j][:length], move(*parameters[:length])
    return word, parameters


def levels(letter, n):
    """Return the pieces of the word, in the order of raising."""
    if letter == "A":
        return [list(range(k, 0, -1)) for k in range(1, n + 1)]
    middle = [n, n - 1] if letter == "D" else [n]
    runs = [list(range(first, middle[-1])) for first in range(middle[-1], 0, -1)]
    return [run + middle + run[::-1] for run in runs]


def cone(letter, n, parameters):
    """Yield the inequalities of the string cone: in each level the parameters decrease to 0."""
    rest = iter(parameters)
    for level in levels(letter, n):
        stages = [[next(rest) * (2 if letter == "B" and i < n else 1)] for i in level] + [[0]]
        if letter == "D":  # the two in the middle are not compared with each other
            k = level.index(n)
            stages[k : k + 2] = [stages[k] + stages[k + 1]]
        yield from (x >= y for high, low in zip(stages, stages[1:]) for x in high for y in low)


def lowered(name, labels, word, parameters):
    """Return the bounds that the highest weight puts on the parameters, and the labels reached."""
    bounds = []
    for i, power in zip(word[::-1], parameters[::-1]):
        bounds.append(power <= labels[i - 1])
        labels = [x - pairing(name, j, i) * power for j, x in enumerate(labels, start=1)]
    return bounds, labels
