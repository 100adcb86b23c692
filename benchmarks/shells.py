"""Shell models of a girder panel and of a curved beam, which share no code with xlplate."""

import math
from collections.abc import Sequence
from functools import partial

from benchmarks.calculix import Point, Shell, divide

Flat = tuple[str, float, float, float, int, float]
"""Direction, position, outstand, thickness, sides and length."""
Strip = tuple[float, float, float, float, float]
"""A plate along the girder: its y, its edges in z, its thickness and its length."""


def _section(h: float, tw: float, strips: Sequence[Strip]) -> tuple[float, float, float]:
    """Area, centroid and second moment."""
    parts = [(h * tw, h / 2), *(((z1 - z0) * t, y) for y, z0, z1, t, _ in strips)]
    area = sum(A for A, _ in parts)
    centroid = sum(A * y for A, y in parts) / area
    return area, centroid, tw * h**3 / 12 + sum(A * (y - centroid) ** 2 for A, y in parts)


def _between(stations: list[float], start: float, end: float) -> list[float]:
    return stations[stations.index(start) : stations.index(end) + 1]


def _load_end(
    shell: Shell,
    x: float,
    ys: list[float],
    tw: float,
    strips: Sequence[Strip],
    across: list[float],
    actions: Point,
) -> None:
    M, V, N = actions
    area, centroid, inertia = _section(ys[-1], tw, strips)
    inward = -1.0 if x else 1.0

    def stress(y: float) -> float:
        return N / area + M * (centroid - y) / inertia

    def flow(y: float) -> float:
        above = sum((z1 - z0) * t * (centroid - at) for at, z0, z1, t, _ in strips if at < y)
        return V * (above + tw * y * (centroid - y / 2)) / inertia

    shell.load(ys, lambda y: (x, y, 0), (inward, 0, 0), lambda y: tw * stress(y))
    shell.load(ys, lambda y: (x, y, 0), (0, -inward, 0), flow)
    for y, z0, z1, t, _ in strips:
        zs = _between(across, z0, z1)
        shell.load(
            zs, partial(lambda y, z: (x, y, z), y), (inward, 0, 0), partial(lambda q, _: q, t * stress(y))
        )
        shell.tie([(x, y, z) for z in zs], (x, y, 0), (0, 1, 0))


def girder(
    size: float,
    a: float,
    h: float,
    tw: float,
    E: float,
    flanges: Sequence[tuple[float, float]],
    M: float = 0,
    V: float = 0,
    P: float = 0,
    c: float = 0,
    xp: float | None = None,
    stiffeners: Sequence[Flat] = (),
    N: float = 0,
) -> Shell:
    """The arguments after the element size are those of GIRDER_ALPHA_CR."""
    shell, xp = Shell(E, 0.3), a / 2 if xp is None else xp
    strips = [(y, -b / 2, b / 2, t, a) for y, (b, t) in ((0, flanges[0]), (h, flanges[-1]))]
    flats = [
        (way, (at, (b + tw / 2) * (1 - sides), b + tw / 2, t, L)) for way, at, b, t, sides, L in stiffeners
    ]
    strips += [flat for way, flat in flats if way == "horizontal"]
    posts = [flat for way, flat in flats if way == "vertical"]
    patch = (xp - c / 2, xp + c / 2) if P else ()
    xs = divide([0, *patch, *(s[4] for s in strips), *(p[0] for p in posts)], size)
    ys = divide([*(s[0] for s in strips), *(p[4] for p in posts)], size)
    shell.surface(tw, xs, ys, lambda x, y: (x, y, 0))
    across = divide([0, *(z for plate in strips + posts for z in plate[1:3])], size)
    for at, z0, z1, t, length in strips:
        shell.surface(
            t, _between(xs, 0, length), _between(across, z0, z1), partial(lambda y, x, z: (x, y, z), at)
        )
    for at, z0, z1, t, length in posts:
        shell.surface(
            t, _between(ys, 0, length), _between(across, z0, z1), partial(lambda x, y, z: (x, y, z), at)
        )
    for x in (0, a):
        actions = M + V * (x - a / 2), V + P * (1 - (x + xp) / a), N
        _load_end(shell, x, ys, tw, [s for s in strips if s[4] >= x], across, actions)
    if P:
        shell.load(_between(xs, *patch), lambda x: (x, 0, 0), (0, 1, 0), lambda _: P / c)
    shell.hold([(x, y, 0) for x in xs for y in (0, h)] + [(x, y, 0) for x in (0, a) for y in ys], 3)
    shell.hold([(0, ys[-2], 0)], 1)
    shell.hold([(0, ys[-2], 0), (a, ys[-2], 0)], 2)
    return shell


def curved_beam(
    size: float,
    radius: float,
    angle: float,
    h: float,
    tw: float,
    E: float,
    flanges: Sequence[tuple[float, float]],
    compressed: str,
    braced: bool,
) -> Shell:
    """Under a unit moment. The arguments after the element size are those of CURVED_MCR."""
    shell, half = Shell(E, 0.3), math.radians(angle) / 2
    strips = [(y, -b / 2, b / 2, t, 0.0) for y, (b, t) in ((0, flanges[0]), (h, flanges[-1]))]
    _, centroid, inertia = _section(h, tw, strips)
    gradient = (1 if compressed == "outer" else -1) / inertia

    def at(theta: float, y: float, z: float = 0) -> Point:
        r = radius + h / 2 - y
        return r * math.sin(theta), r * math.cos(theta) - radius, z

    thetas, ys = divide((-half, 0, half), size / radius), divide((0, h / 2, h), size)
    shell.surface(tw, thetas, ys, at)
    for y, z0, z1, t, _ in strips:
        zs = divide((z0, 0, z1), z1 / 3)
        shell.surface(t, thetas, zs, partial(lambda y, theta, z: at(theta, y, z), y))
        for end in (-half, half):
            inward = (-math.copysign(math.cos(end), end), math.sin(half), 0)
            shell.load(
                zs, partial(at, end, y), inward, partial(lambda q, _: q, t * gradient * (centroid - y))
            )
            shell.tie([at(end, y, z) for z in zs], at(end, y), (math.sin(end), math.cos(end), 0))
        shell.hold([at(theta, y) for theta in thetas] if braced else [], 3)
    for end in (-half, half):
        inward = (-math.copysign(math.cos(end), end), math.sin(half), 0)
        shell.load(ys, partial(at, end), inward, lambda y: tw * gradient * (centroid - y))
        shell.hold([at(end, y) for y in ys], 3)
    shell.hold([at(0, h / 2)], 1)
    shell.hold([at(-half, h / 2), at(half, h / 2)], 2)
    return shell
