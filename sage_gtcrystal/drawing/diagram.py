r"""
Crystal graphs as scenes: components side by side, labels in layers, arrows between them

A gap between layers is made taller until the labels of its arrows keep clear
of one another.
"""

from __future__ import annotations

from typing import NamedTuple

from . import routes
from .layout import horizontal_positions
from .routes import RADIUS, Link
from .scene import WHITE, Arrow, Disc, Scene, Text, extent, moved, text_width
from .selection import Component

_MARGIN = 2.5  # between a label and the end of an arrow


class Panel(NamedTuple):
    """One graph on the vertices ``0, 1, ...``, with a scene around the origin for each."""

    stamps: list[Scene]
    links: list[Link]


def _columns(components: list[Component], links: list[Link], widths: list[float]) -> list[float]:
    """Return `x` for each vertex, each component having a strip of its own."""
    room = 30 if any(link.curved for link in links) else 16
    x, edge = [0.0] * len(widths), 0.0
    for component in components:
        number = {v: k for k, v in enumerate(component)}
        layers: list[list[int]] = [[] for _ in range(max(component.values()) + 1)]
        for v, layer in component.items():
            layers[layer].append(number[v])
        straight = [link for link in links if not link.curved and link.source in number]
        units = horizontal_positions(layers, [(number[a], number[b]) for a, b, *_ in straight])
        pitch = max(38, room + max(widths[v] for v in component))
        for v, unit in zip(component, units):
            x[v] = edge + pitch * (unit - min(units) + 0.5)
        edge += pitch * (max(units) - min(units) + 1) + 12
    return x


def _disc(link: Link, spot: tuple[float, float]) -> Scene:
    """Draw the label of an arrow."""
    literal = not link.label.removeprefix("−").isdecimal()
    size = min(7.5, 8 / text_width(link.label, 1, literal))
    return [Disc((spot,), RADIUS, WHITE, link.colour), Text((spot,), link.label, size, literal)]


def crystal_graphs(panels: list[Panel], components: list[Component]) -> list[Scene]:
    """Draw graphs on the same vertices, all in the layout of the first."""
    sizes = [[extent(stamp) for stamp in stamps] for stamps in zip(*(p.stamps for p in panels))]
    layer, count = [0] * len(sizes), max(max(c.values()) for c in components) + 1
    for component in components:
        # Curved arrows are shortest if components are level with each other in the middle.
        spare = count - 1 - max(component.values())
        lift = spare // 2 * any(link.curved for link in panels[0].links)
        for v, k in component.items():
            layer[v] = k + lift
    panels = [
        panel._replace(
            links=[
                link._replace(curved=link.curved or layer[link.target] != layer[link.source] + 1)
                for link in panel.links
            ]
        )
        for panel in panels
    ]
    x = _columns(components, panels[0].links, [max(both)[0] for both in sizes])
    ways = [
        routes.routes(panel.links, layer, x, [both[k][0] for both in sizes])
        for k, panel in enumerate(panels)
    ]
    strands = [routes.strands(panel.links, way) for panel, way in zip(panels, ways)]

    heights = [10.0] * (count + 1)
    for v, both in enumerate(sizes):
        heights[layer[v]] = max(heights[layer[v]], *(height for _, height in both))
    tops, bottoms = [0.0], []
    for k, height in enumerate(heights):
        bottoms.append(tops[k] - height - 2 * _MARGIN)
        tops.append(bottoms[k] - max(routes.gap_height(gaps[k]) for gaps in strands))

    scenes = []
    for panel, way, gaps in zip(panels, ways, strands):
        scene: Scene = []
        for v, stamp in enumerate(panel.stamps):
            scene += moved(stamp, x[v], (tops[layer[v]] + bottoms[layer[v]]) / 2)
        for link, route in zip(panel.links, way):
            points = routes.curve(route, tops, bottoms)
            points = points if link.curved else (points[0], points[-1])
            scene.append(Arrow(points, link.colour, link.weight))
        for k in filter(gaps.get, range(count)):
            for s, (a, b) in routes.label_spots(gaps[k], bottoms[k] - tops[k + 1])[0].items():
                scene += _disc(gaps[k][s].link, (a, b + bottoms[k]))
        scenes.append(scene)
    return scenes
