r"""
The ways of the arrows between vertices that stand in layers

An arrow crosses the gap between two layers as one strand. If it has further to
go, it passes each layer upright, in a lane between the vertices. So no arrow
crosses a vertex.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import count
from math import dist
from typing import NamedTuple

import numpy as np

from .scene import Colour, Point

RADIUS = 5.0  # of the disc around an arrow's label
TIP = 7.0  # the straight end of a curved arrow
_LANE = 5.0

Stop = tuple[int, float]  # a layer, and `x` there


class Link(NamedTuple):
    """An arrow to draw."""

    source: int
    target: int
    label: str
    colour: Colour
    curved: bool
    weight: float = 1.0


class Strand(NamedTuple):
    """A link's way across a gap: `x` at the top and at the bottom."""

    start: float
    end: float
    link: Link
    labelled: bool


def _free_lane(taken: list[tuple[float, float]], wish: float) -> float:
    """Take the nearest position that lies in none of the intervals."""
    nearby = (wish + side * k for k in count() for side in (1, -1))
    x = next(x for x in nearby if not any(left < x < right for left, right in taken))
    taken.append((x - _LANE, x + _LANE))
    return x


def routes(
    links: list[Link], layer: list[int], x: list[float], widths: list[float]
) -> list[list[Stop]]:
    """Return where each link meets each layer on its way."""
    taken = defaultdict(list)
    for v, width in enumerate(widths):
        taken[layer[v]].append((x[v] - width / 2 - _LANE, x[v] + width / 2 + _LANE))
    result = []
    for link in links:
        (s, a), (t, b) = ends = [(layer[v], x[v]) for v in (link.source, link.target)]
        # Within one layer, the arrow goes down and turns just above the next.
        passed = [s + 1, s + 1] if s == t else list(range(s, t, 1 if s < t else -1))[1:]
        wishes = np.linspace(a, b, len(passed) + 2)[1:-1].tolist()
        lanes = [(k, _free_lane(taken[k], wish)) for k, wish in zip(passed, wishes)]
        result.append([ends[0], *lanes, ends[1]])
    # Fan out the ends along the edges of the vertices, so that no two arrows share one.
    fans = defaultdict(list)
    for link, route in zip(links, result):
        for v, end, (k, towards) in ((link.source, 0, route[1]), (link.target, -1, route[-2])):
            fans[v, k > layer[v]].append((towards, end, route))
    for (v, _), fan in fans.items():
        step = min(10.0, 0.8 * widths[v] / len(fan))
        for k, (_, end, route) in enumerate(sorted(fan, key=lambda item: item[0])):
            route[end] = layer[v], x[v] + (k - (len(fan) - 1) / 2) * step
    return result


def strands(links: list[Link], ways: list[list[Stop]]) -> dict[int, list[Strand]]:
    """Return the strands in the gap below each layer; one of each link carries its label."""
    result = defaultdict(list)
    for link, route in zip(links, ways):
        crossings = [sorted(pair) for pair in zip(route, route[1:]) if pair[0][0] != pair[1][0]]
        for k, ((above, start), (_, end)) in enumerate(crossings):
            result[above].append(Strand(start, end, link, bool(link.label) and k == 0))
    return result


def label_spots(gap_strands: list[Strand], gap: float) -> tuple[dict[int, Point], bool]:
    """Choose a point on each labelled strand, clear of the others; say if no two labels touch."""
    starts = np.array([strand.start for strand in gap_strands])
    runs = np.array([strand.end for strand in gap_strands]) - starts
    curved = np.array([strand.link.curved for strand in gap_strands])
    cosines = gap / np.hypot(runs, gap)
    low, high = (RADIUS + (9 if curved.any() else 3)) / gap, 1 - (RADIUS + 9) / gap
    t = np.array(sorted(np.linspace(low, high, 25), key=lambda t: abs(t - 0.45)))
    # A curved strand is straight for TIP at both ends, and between them follows 3u^2 - 2u^3.
    u = (t * gap - TIP) / (gap - 2 * TIP)
    eased = np.where(curved, (u * u * (3 - 2 * u))[:, None], t[:, None])
    crossing = starts + eased * runs  # x of every strand at every height
    spots: dict[int, Point] = {}
    clear = True
    for k in (k for k, strand in enumerate(gap_strands) if strand.labelled):
        # The score of a height is its distance from other arrows, less a penalty for overlaps.
        to_arrows = np.abs(crossing - crossing[:, k : k + 1]) * cosines
        to_arrows[:, k] = np.inf
        score = np.minimum(to_arrows.min(axis=1), RADIUS + 7)
        if spots:
            xs, ys = np.array(list(spots.values())).T
            to_labels = np.hypot(crossing[:, k : k + 1] - xs, -gap * t[:, None] - ys).min(axis=1)
            score = score - 100 * np.maximum(2 * RADIUS + 1.5 - to_labels, 0)
        best = int(score.argmax())
        spot = float(crossing[best, k]), float(-gap * t[best])
        clear = clear and all(dist(spot, other) > 2 * RADIUS + 1 for other in spots.values())
        spots[k] = spot
    return spots, clear


def gap_height(gap_strands: list[Strand]) -> float:
    """Return a height at which the arrows are steep enough and their labels fit."""
    slopes = [(0.2 if s.link.curved else 0.3) * abs(s.end - s.start) for s in gap_strands]
    gap = max([48.0 if any(s.link.curved for s in gap_strands) else 36.0, *slopes])
    for _ in range(12):
        if not gap_strands or label_spots(gap_strands, gap)[1]:
            break
        gap *= 1.2
    return gap


def curve(route: list[Stop], tops: list[float], bottoms: list[float]) -> tuple[Point, ...]:
    """Return the Bézier points of a route, given the heights at which the layers end."""
    points: list[Point] = []

    def extend(x: float, y: float) -> None:
        """Go on to a point, leaving and arriving upright."""
        a, b = points[-1]
        points.extend([(a, b + (y - b) / 3), (x, y - (y - b) / 3), (x, y)])

    for (s, a), (t, b) in zip(route, route[1:]):
        if s == t:
            points += [(a, tops[s]), (b, tops[s]), (b, tops[s] + TIP)]
            continue
        leave, arrive, tip = (bottoms[s], tops[t], -TIP) if s < t else (tops[s], bottoms[t], TIP)
        points = points or [(a, leave)]
        extend(a, leave + tip)
        extend(b, arrive - tip)
    extend(route[-1][1], arrive)
    return tuple(points)
