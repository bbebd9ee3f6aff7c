"""Pictures show the right graph, with nothing overlapping, in every format."""

import re
import subprocess
import time
from itertools import combinations
from math import dist

import numpy as np
import pytest
from matplotlib.image import imread
from support import GT, HUGE, needs_latex
from support.scenes import apart, ink, of_kind, scene_of

from sage_gtcrystal.drawing.scene import Arrow, Disc, Polygon, Text, bounds, colour_of
from sage_gtcrystal.session import Tableaux, latex, view

CASES = [
    ((3, 1, 0), {}),
    ((2, 1, 0, 0), {"labels": "weights"}),
    ((1, 0, -1), {}),
    ((12, 10, 7), {}),
    ((2, 2), {}),
    ((7,), {}),
    ((2, 1, 1, 0, 0, 0), {}),
    ((7, 3, 0), {"index_set": [2]}),
    (HUGE[:4], {"depth": 3}),
]


def inside(point, box, margin=0):
    left, bottom, right, top = box
    return (
        left - margin <= point[0] <= right + margin and bottom - margin <= point[1] <= top + margin
    )


def read_graph(scene):
    """Read the vertices and the arrows back from the shapes alone."""
    frames = [bounds([polygon]) for polygon in of_kind(scene, Polygon)]
    texts = of_kind(scene, Text)

    def entries(frame):
        within = sorted(
            (-t.points[0][1], t.points[0][0], t.string) for t in texts if inside(t.points[0], frame)
        )
        return tuple(int(string.replace("−", "-")) for *_, string in within)

    def at(point):
        [frame] = [frame for frame in frames if inside(point, frame, margin=3)]
        return entries(frame)

    arrows = {(*map(at, arrow.points), arrow.colour) for arrow in of_kind(scene, Arrow)}
    return {entries(frame): frame[3] for frame in frames}, arrows


@pytest.mark.parametrize("top", [(3, 1, 0), (1, 0, -1), (12, 10, 9), (3, 2, 1, 0)], ids=str)
def test_the_picture_is_the_graph(top):
    B = GT(*top)
    name = {b: tuple(x for row in b for x in row) for b in B}
    heights, arrows = read_graph(scene_of(B))
    assert arrows == {(name[a], name[b], colour_of(i)) for a, b, i in B.digraph().edge_iterator()}
    levels = sorted(set(heights.values()), reverse=True)
    assert all(levels.index(heights[name[b]]) == len(b.to_highest_weight()[1]) for b in B)


@pytest.mark.parametrize("top, options", CASES, ids=str)
def test_nothing_overlaps(top, options):
    scene = scene_of(GT(*top), **options)
    frames = [bounds([polygon]) for polygon in of_kind(scene, Polygon)]
    discs = of_kind(scene, Disc)
    boxes = np.array(list(map(ink, of_kind(scene, Text))))
    meets = (boxes[:, None, :2] < boxes[None, :, 2:]).all(axis=2)
    assert (meets & meets.T).sum() == len(boxes)
    assert all(apart(a, b) for a, b in combinations(frames, 2))
    assert all(dist(*a.points, *b.points) > 2 * a.radius for a, b in combinations(discs, 2))
    for shape in discs + of_kind(scene, Arrow):
        assert all(apart(bounds([shape]), frame) for frame in frames)
    for box in boxes:
        assert all(apart(box, f) or (inside(box[:2], f) and inside(box[2:], f)) for f in frames)


@pytest.mark.parametrize("top", [(3, 1, 0), (2, 1, 0, 0), (2, 1, 0), (4, 0, 0)], ids=str)
def test_small_graphs_have_no_crossings(top):
    arrows = [arrow.points for arrow in of_kind(scene_of(GT(*top)), Arrow)]
    for (a, b), (c, d) in combinations(arrows, 2):
        assert a[1] != c[1] or (a[0] - c[0]) * (b[0] - d[0]) > 0


def test_options_choose_vertices_and_arrows():
    B = GT(3, 1, 0)

    def size(**options):
        vertices, arrows = read_graph(scene_of(B, **options))
        return len(vertices), len(arrows)

    assert size(index_set=[1]) == (15, 9)
    assert size(depth=2) == size(subset=B.subcrystal(max_depth=2)) == (6, 5)
    assert size(subset=B.weight_space([2, 1, 1])) == (2, 0)
    assert size(subset=B[:3], depth=1) == (2, 1)


@pytest.mark.parametrize("convention, above", [("English", True), ("French", False)])
def test_tableaux_follow_the_convention(convention, above):
    Tableaux.options.convention = convention
    try:
        texts = of_kind(scene_of(GT(1, 1), labels="tableaux"), Text)
    finally:
        Tableaux.options._reset()
    height = {text.string: text.points[0][1] for text in texts}
    assert (height["1"] > height["2"]) == above


def arrows_in(graphic):
    return [primitive for primitive in graphic if hasattr(primitive, "xhead")]


def test_each_half_of_the_comparison_uses_its_own_operators(monkeypatch):
    B = GT(3, 1, 0)
    arrows = arrows_in(B.plot_comparison())
    offsets = {
        (round(b.xhead - a.xhead, 6), b.yhead - a.yhead) for a, b in zip(arrows, arrows[18:])
    }
    assert len(arrows) == 36 and len(offsets) == 1
    monkeypatch.setattr(B.element_class, "f", lambda b, i: None, raising=False)
    assert len(arrows_in(B.plot_comparison())) == 18


def test_marks():
    for b in GT(4, 2, 0)[::5]:
        labels = [p for p in b.plot(2) if hasattr(p, "string")]
        row = labels[-3:-1]
        for name, image in (("e₂", b.e(2)), ("f₂", b.f(2))):
            marks = [p for p in labels if p.string == name]
            nearest = [min((0, 1), key=lambda j, p=p: abs(row[j].x - p.x)) for p in marks]
            assert nearest == [j for j in (0, 1) if image is not None and image[1][j] != b[1][j]]


@pytest.mark.parametrize("suffix, magic", [("png", b"PNG"), ("svg", b"xml"), ("pdf", b"PDF")])
def test_formats(suffix, magic, tmp_path):
    path = tmp_path / f"crystal.{suffix}"
    GT(2, 1, 0).plot(labels=None).save(str(path))
    assert magic in path.read_bytes()[:10]


@pytest.mark.parametrize("options", [{}, {"figsize": 4}], ids=str)
def test_nothing_is_cropped(options, tmp_path):
    path = str(tmp_path / "crystal.png")
    GT(12, 10, 9).plot(**options).save(path)
    image = imread(path)[:, :, :3]
    assert image.min() < 0.5
    assert min(edge.min() for edge in (image[0], image[-1], image[:, 0], image[:, -1])) == 1


def test_tikz_compiles_with_tikz_alone(tmp_path):
    needs_latex("tikz")
    pictures = [latex(GT(3, 1, 0)), latex(GT(1, 0, -1)), GT(*HUGE).latex(depth=2)]
    pictures += [GT(*top).latex(labels="tableaux") for top in ((2, 1, 0), (0, 0))]
    pictures.append(GT(400, 0).latex(labels=None))
    shrunk = float(re.search("line width=([0-9.]+)", pictures[-1])[1]) / 0.4
    assert 7000 / shrunk > 16383  # so at full size it would pass TeX's largest dimension
    b = GT(3, 1, 0)[4]
    pictures += [f"${latex(x)}$" for x in (b, b.bracketing(1), GT(3, 1, 0).tropical_phi(2))]
    source = r"\documentclass{article}\usepackage{tikz}\begin{document}" + "\n\n".join(pictures)
    (tmp_path / "a.tex").write_text(source + r"\end{document}", encoding="ascii")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:]
    assert pictures[0].count(r"\draw[->") == 18


def test_view(tmp_path, monkeypatch):
    needs_latex("tikz", "preview", "mathrsfs", "amsmath", "amssymb")
    shown, viewer = tmp_path / "shown.pdf", tmp_path / "viewer"
    viewer.write_text(f'#!/bin/sh\ncp "$1" "{shown}.part" && mv "{shown}.part" "{shown}"\n')
    viewer.chmod(0o755)
    monkeypatch.setattr("sage.misc.viewer.pdf_viewer", lambda: str(viewer))
    view(GT(3, 1, 0), engine="pdflatex")
    for _ in range(600):  # Sage starts the viewer in the background
        if shown.exists():
            break
        time.sleep(0.1)
    assert shown.read_bytes().startswith(b"%PDF")
