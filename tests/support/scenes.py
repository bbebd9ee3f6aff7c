"""Reading a picture back from its shapes."""

from itertools import combinations
from math import dist

import numpy as np

from sage_gtcrystal.drawing import composition, graphics
from sage_gtcrystal.drawing.scene import Arrow, Disc, Polygon, Text, bounds


def scene_of(C, labels="elements", index_set=None, subset=None, depth=None, **options):
    side = composition.whole(C, labels, index_set, subset, depth)
    return composition.alike([side], composition.plot_style(options))[0]


def of_kind(scene, kind):
    return [shape for shape in scene if isinstance(shape, kind)]


def ink(text):
    """Return the box of the glyphs that Matplotlib draws."""
    outline = graphics._outline(text.string, text.literal)
    (left, bottom), (right, top) = outline.get_extents().get_points()
    x, y = text.points[0]
    return x + left * text.size, y + bottom * text.size, x + right * text.size, y + top * text.size


def apart(a, b):
    return a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def trace(arrow):
    """Return many points along an arrow."""
    points, t = np.array(arrow.points), np.linspace(0, 1, 30)[:, None]
    if len(points) == 2:
        return points[0] + t * (points[1] - points[0])
    basis = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3]
    pieces = [points[k : k + 4] for k in range(0, len(points) - 1, 3)]
    return np.concatenate([sum(b * p for b, p in zip(basis, piece)) for piece in pieces])


def assert_clear(scene):
    frames = np.array([bounds([polygon]) for polygon in of_kind(scene, Polygon)])
    boxes = np.array([ink(text) for text in of_kind(scene, Text) if text.string.strip()])
    meets = (boxes[:, None, :2] < boxes[None, :, 2:]).all(axis=2)
    assert (meets & meets.T).sum() == len(boxes)
    discs = of_kind(scene, Disc)
    assert all(dist(*a.points, *b.points) > 2 * a.radius for a, b in combinations(discs, 2))
    assert all(apart(bounds([disc]), frame) for disc in discs for frame in frames)
    for arrow in of_kind(scene, Arrow):
        points = trace(arrow)[:, None]
        assert not ((frames[:, :2] < points) & (points < frames[:, 2:])).all(axis=2).any()
