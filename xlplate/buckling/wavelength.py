"""Where a plate is likely to buckle and with what waves, so that its first basis can follow them.

Two small bases can agree with each other and both miss a short-waved mode. So every part of the plate
is tried as a window of uniform stress, and the mesh resolves each window that comes near the lowest load.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from xlplate.result import Array
from xlplate.ritz.mesh import Mesh, degree_for

Field = Callable[[Array, Array], tuple[Array, Array, Array]]
"""σx, σy and τxy at a column of ξ and a row of η."""

RIVAL = 2.2
"""A window's estimate is crude, so one this many times the lowest may still govern."""
_HALVINGS = 7


@dataclass(frozen=True)
class Waves:
    """Between `start` and `end` of one direction, so many half-waves to its whole length."""

    start: float
    end: float
    density: float


@dataclass(frozen=True)
class Forecast:
    alpha: float
    """The lowest window's load factor, for D = 1 and b = 1."""
    along: list[Waves]
    across: list[Waves]


@lru_cache(maxsize=64)
def _windows(lines: tuple[float, ...], varies: bool) -> Array:
    """[start or end, window]: each subpanel, and where stress varies, ever narrower parts of it."""
    parts = [(0.0, 1.0)]
    if varies:
        parts += [(0.25, 0.75)]
        parts += [p for n in range(1, _HALVINGS + 1) for p in ((0, 0.5**n), (1 - 0.5**n, 1))]
    return np.array([(a + (b - a) * p, a + (b - a) * q) for a, b in pairwise(lines) for p, q in parts]).T


def forecast(
    field: Field, aspect: float, lines: tuple[tuple[float, ...], tuple[float, ...]], varies: tuple[bool, bool]
) -> Forecast:
    """`lines` are the edges and stiffeners in ξ and in η.

    A window holds a wave q along its principal compression σ1, under an envelope e of one half-wave each
    way. Its load is (q² + e²)² / (σ1 q² + σx ex² + σy ey²), which has a closed-form least value.
    """
    xs, ys = _windows(lines[0], varies[0]), _windows(lines[1], varies[1])
    ex, ey = (1 / (aspect * (xs[1] - xs[0])) ** 2)[:, None], 1 / (ys[1] - ys[0]) ** 2
    sx, sy, txy = field(((xs[0] + xs[1]) / 2)[:, None], (ys[0] + ys[1]) / 2)
    half = (sx - sy) / 2
    radius = np.hypot(half, txy) + 1e-30
    principal = np.maximum(sy + half + radius, 1e-12)
    envelope, work = ex + ey, (sx * ex + sy * ey) / principal
    q2 = np.maximum(envelope - 2 * work, 0)
    alpha = (q2 + envelope) ** 2 / ((q2 + work) * principal)
    lowest = float(alpha.min())
    along, across = [], []
    for i, j in zip(*(index.tolist() for index in np.nonzero(alpha <= RIVAL * lowest)), strict=True):
        share = (1 + float(half[i, j] / radius[i, j])) / 2  # cos² of the principal direction
        wave, (x0, x1), (y0, y1) = float(q2[i, j]), xs[:, i].tolist(), ys[:, j].tolist()
        along.append(Waves(x0, x1, aspect * math.sqrt(wave * share + ex[i, 0])))
        across.append(Waves(y0, y1, math.sqrt(wave * (1 - share) + ey[j])))
    return Forecast(math.pi**2 * lowest, along, across)


def mesh_for(nodes: tuple[float, ...], waves: Sequence[Waves], margin: float, sliver: float) -> Mesh:
    """Degrees that follow the waves. Segments shorter than `sliver` stay cubic."""
    degrees = []
    for left, right in pairwise(nodes):
        length, half_waves = right - left, 0.5
        for wave in waves:
            # Polynomials resolve more near a segment's ends, by 1/√(1 − s²) on -1 ≤ s ≤ 1.
            depth = min(wave.end - left, right - wave.start, length / 2) / length
            if depth > 0:
                half_waves = max(half_waves, wave.density * length * 2 * math.sqrt(depth * (1 - depth)))
        degrees.append(3 if length < sliver else degree_for(half_waves, margin))
    return Mesh(nodes, tuple(degrees))
