"""The energies of a web curved in its own plane, after Mikami, Kobayashi and Yonezawa.

The deflection is W(y)·sin(mπθ/angle), with y from the inner edge. Lengths are over the depth and D = 1.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from xlplate.result import Array
from xlplate.ritz.basis import Basis
from xlplate.ritz.mesh import Mesh
from xlplate.ritz.waves import Wave, lowest_wave

Softening = Callable[[Array], Array]
"""The factor on hoop stiffness, from the hoop stress over its peak."""

_SHORTEST_WAVE = 0.04
_EDGES = np.array([0.0, 1.0])
_POINTS = 60
"""Enough to integrate across the kinks of an inelastic stiffness."""


@dataclass(frozen=True)
class Rim:
    """A flange: A/(ht), Ip/(h³t), EI/(hD), GJ/(hD), ECw/(h³D) and its width over h."""

    area: float = 0
    polar: float = 0
    bending: float = 0
    torsion: float = 0
    warping: float = 0
    width: float = 1


@lru_cache(maxsize=32)
def _table(mesh: Mesh, edges: str) -> tuple[Array, Array, Array]:
    """Gauss points with the two edges after them, their weights, and the basis there."""
    s, weights = np.polynomial.legendre.leggauss(max(_POINTS, mesh.degrees[0] + 20))
    y = np.concatenate([(s + 1) / 2, _EDGES])
    return y, np.concatenate([weights / 2, [0, 0]]), Basis(mesh, edges).values(y)


def _products(left: Array, weight: Array, right: Array) -> Array:
    return (left * weight) @ np.swapaxes(right, -1, -2)


@dataclass(frozen=True)
class Arc:
    inner: float
    """The inner radius."""
    angle: float
    """In radians."""
    edges: str
    outer_compressed: bool
    nu: float
    rims: tuple[Rim, Rim] = (Rim(), Rim())
    """Inner, then outer."""

    @property
    def centroid(self) -> float:
        return (0.5 + self.rims[1].area) / (1 + self.rims[0].area + self.rims[1].area)

    @property
    def inertia(self) -> float:
        c = self.centroid
        return 1 / 12 + (0.5 - c) ** 2 + self.rims[0].area * c**2 + self.rims[1].area * (1 - c) ** 2

    @property
    def reach(self) -> float:
        """From the centroid to the edge of peak stress."""
        return max(self.centroid, 1 - self.centroid)

    def stresses(self, y: Array) -> tuple[Array, Array]:
        """Hoop and radial compression for a unit peak stress, from d(r·σr)/dr = σθ."""
        c, gradient = self.centroid, (1 if self.outer_compressed else -1) / self.reach
        force = gradient * (y * (y / 2 - c) - c * self.rims[0].area)
        return gradient * (y - c), force / (self.inner + y)

    def _with_rigid_modes(self, values: Array, y: Array) -> Array:
        """Put a free section's two rigid motions in the basis exactly.

        As sums of cubics they would carry rounding errors larger than a long beam's whole stiffness.
        """
        if self.edges != "FF":
            return values
        values, middle = values.copy(), self.inner + 0.5
        values[0, 0], values[1, 0], values[2, 0] = (self.inner + y) / middle, 1 / middle, 0
        values[0, 2], values[1, 2], values[2, 2] = y - 0.5, 1, 0
        return values

    def profile(self, mesh: Mesh, vector: Array, y: Array) -> Array:
        """W at these points."""
        profile: Array = vector @ self._with_rigid_modes(Basis(mesh, self.edges).values(y), y)[0]
        return profile

    def buckle(self, mesh: Mesh, softening: Softening) -> Wave:
        """α is the peak stress at buckling, times t·h²/D."""
        y, weights, values = _table(mesh, self.edges)
        W, slope, radial = self._with_rigid_modes(values, y)
        r = self.inner + y
        hoop_stress, radial_stress = self.stresses(y)
        tau = softening(hoop_stress)
        web, root = weights * r, np.sqrt(tau)

        def rims(name: str) -> Array:
            return np.concatenate([np.zeros(len(y) - 2), [getattr(rim, name) for rim in self.rims]]) * r

        on_hoop, on_twist = tau * (web + rims("bending")), root * (2 * (1 - self.nu) * web + rims("torsion"))
        turn = (slope - W / r) / r
        fixed_K, fixed_G = _products(radial, web, radial), _products(slope, radial_stress * web, slope)
        twist_K = _products(turn, on_twist, turn)
        warp_K = _products(turn, tau * rims("warping") / r**2, turn)
        wave_G = _products(W, hoop_stress * (web + rims("area")) / r**2, W)
        wave_G += _products(turn, hoop_stress * rims("polar"), turn)

        def matrices(half_waves: Array) -> tuple[Array, Array]:
            n2 = ((half_waves * math.pi / self.angle) ** 2)[:, None, None]
            hoop = turn + (1 - n2) * (W / r**2)
            poisson = hoop @ (radial * (self.nu * root * web)).T
            K = fixed_K + _products(hoop, on_hoop, hoop) + poisson + poisson.transpose(0, 2, 1)
            return K + n2 * (twist_K + n2 * warp_K), fixed_G + n2 * wave_G

        compressed = 1 - self.centroid if self.outer_compressed else self.centroid
        shortest = (
            _SHORTEST_WAVE * min(2 * compressed, *(rim.width for rim in self.rims)) * float(tau.max()) ** 0.25
        )
        return lowest_wave(matrices, self.angle * (self.inner + 1) / shortest)
