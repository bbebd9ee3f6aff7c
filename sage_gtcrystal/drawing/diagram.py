r"""
Crystal graphs as scenes: stamps in layers, and labelled arrows between them

Arrows run only in the gaps between layers, so none crosses a vertex. A gap is
made taller until the labels of its arrows keep clear of one another.
"""

from __future__ import annotations

from collections import defaultdict
from math import dist
from typing import NamedTuple

import numpy as np

from .labels import Stamps, legend_below
from .layout import horizontal_positions
from .scene import WHITE, Arrow, Disc, Scene, Text, bounds, colour_of, extent, moved

Edge = tuple[int, int, int]  # source, target, colour

_RADIUS = 5.0
_MARGIN = 2.5  # between a stamp and the end of an arrow


class Panel(NamedTuple):
    """One graph on the vertices ``0, 1, ...``."""

    stamps: Stamps
    edges: list[Edge]
    title: str = ""


class _Strand(NamedTuple):
    """An arrow across a gap: `x` at its top and at its bottom, and its colour."""

    start: float
    end: float
    colour: int


def _strands(edges: list[Edge], x: list[float], width: float) -> list[_Strand]:
    """Fan out the arrows along the edges of the stamps, so that no two share an end."""
    ends = []
    for near, far in ((0, 1), (1, 0)):
        fans = defaultdict(list)
        for edge in sorted(edges, key=lambda edge: x[edge[far]]):
            fans[edge[near]].append(edge)
        ports = {}
        for v, fan in fans.items():
            step = min(10.0, 0.8 * width / len(fan))
            for k, edge in enumerate(fan):
                ports[edge] = x[v] + (k - (len(fan) - 1) / 2) * step
        ends.append(ports)
    return [_Strand(ends[0][edge], ends[1][edge], edge[2]) for edge in edges]


def _label_spots(strands: list[_Strand], gap: float) -> tuple[list[tuple[float, float]], bool]:
    """Choose a point on each arrow, clear of the others; say whether no two labels touch."""
    starts = np.array([strand.start for strand in strands])
    runs = np.array([strand.end for strand in strands]) - starts
    cosines = gap / np.hypot(runs, gap)
    low, high = (_RADIUS + 3) / gap, 1 - (_RADIUS + 9) / gap
    t = np.array(sorted(np.linspace(low, high, 25), key=lambda t: abs(t - 0.45)))
    crossing = starts + np.outer(t, runs)  # x of every arrow at every height
    spots: list[tuple[float, float]] = []
    clear = True
    for k in range(len(strands)):
        to_arrows = np.abs(crossing - crossing[:, k : k + 1]) * cosines
        to_arrows[:, k] = np.inf
        score = np.minimum(to_arrows.min(axis=1), _RADIUS + 7)
        if spots:
            xs, ys = np.array(spots).T
            to_labels = np.hypot(crossing[:, k : k + 1] - xs, -gap * t[:, None] - ys).min(axis=1)
            score = score - 100 * np.maximum(2 * _RADIUS + 1.5 - to_labels, 0)
        best = int(score.argmax())
        spot = float(crossing[best, k]), float(-gap * t[best])
        clear = clear and all(dist(spot, other) > 2 * _RADIUS + 1 for other in spots)
        spots.append(spot)
    return spots, clear


def _gap_height(strands: list[_Strand]) -> float:
    """Return a height at which the arrows are steep enough and their labels fit."""
    gap = max([36.0, *(0.3 * abs(strand.end - strand.start) for strand in strands)])
    for _ in range(12):
        if not strands or _label_spots(strands, gap)[1]:
            break
        gap *= 1.2
    return gap


def _arrows(strands: list[_Strand], gap: float) -> Scene:
    """Draw the arrows of a gap whose top is at height 0."""
    if not strands:
        return []
    scene: Scene = [Arrow(((a, 0), (b, -gap)), colour_of(i)) for a, b, i in strands]
    for strand, spot in zip(strands, _label_spots(strands, gap)[0]):
        size = 7.5 if strand.colour < 10 else 6
        scene.append(Disc((spot,), _RADIUS, WHITE, colour_of(strand.colour)))
        scene.append(Text((spot,), str(strand.colour), size))
    return scene


def crystal_graphs(panels: list[Panel], depths: list[int]) -> Scene:
    """Draw graphs on the same vertices side by side, all in the layout of the first."""
    level = {depth: k for k, depth in enumerate(sorted(set(depths)))}
    layers: list[list[int]] = [[] for _ in level]
    for v, depth in enumerate(depths):
        layers[level[depth]].append(v)
    sizes = [extent(scene) for panel in panels for scene in panel.stamps.scenes]
    widths, height = [width for width, _ in sizes], max(height for _, height in sizes)
    pitch = max(max(widths) + 16, 38)
    x = [pitch * unit for unit in horizontal_positions(layers, [e[:2] for e in panels[0].edges])]

    def strands(panel: Panel, layer: list[int]) -> list[_Strand]:
        return _strands([edge for edge in panel.edges if edge[0] in layer], x, min(widths))

    scenes: list[Scene] = [[] for _ in panels]
    y = 0.0
    for layer in layers:
        gap = _gap_height(strands(panels[0], layer))
        for scene, panel in zip(scenes, panels):
            for v in layer:
                scene += moved(panel.stamps.scenes[v], x[v], y)
            scene += moved(_arrows(strands(panel, layer), gap), 0, y - height / 2 - _MARGIN)
        y -= height + gap + 2 * _MARGIN

    whole: Scene = []
    for scene, panel in zip(scenes, panels):
        if panel.title:
            centre = (min(x) + max(x)) / 2, height / 2 + 18
            scene.append(Text((centre,), panel.title, prose=True))
        whole += moved(scene, bounds(whole)[2] + 36 - bounds(scene)[0] if whole else 0, 0)
    return legend_below(whole, panels[0].stamps.legend)
