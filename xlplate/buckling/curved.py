"""Annular sectors and curved I-beams in pure bending, elastic and inelastic."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from xlplate.buckling.arc import Arc
from xlplate.buckling.arc_energy import Rim
from xlplate.buckling.girder_model import Flange, check_flanges
from xlplate.buckling.material import bending_stiffness, check_thin, check_units, thickness_warnings
from xlplate.errors import OutOfRange
from xlplate.result import Array, Result, Step
from xlplate.ritz.mesh import Mesh
from xlplate.ritz.refine import accuracy_steps
from xlplate.ritz.waves import Wave, settle

METHOD = "Rayleigh-Ritz across the depth, for every number of half-waves around the arc"
SOURCE = "Mikami, Kobayashi and Yonezawa, on the buckling of curved I-beams with sector webs"
TOLERANCE = 5e-4
LEAST_RADIUS_RATIO = 0.05
_FIRST_MESH = Mesh((0.0, 1.0), (9,))
_LEAST_LENGTH, _MOST_LENGTH = 0.01, 1e6


def _check_length(arc: Arc) -> None:
    length = arc.angle * (arc.inner + 0.5)
    if not _LEAST_LENGTH <= length <= _MOST_LENGTH:
        raise OutOfRange(
            f"angle makes the arc {length:.3g} depths long, outside {_LEAST_LENGTH} to {_MOST_LENGTH:g}"
        )


def _shape(arc: Arc, mesh: Mesh, wave: Wave) -> Callable[[Array, Array], Array]:
    def shape(xi: Array, eta: Array) -> Array:
        return np.outer(arc.profile(mesh, wave.vector, 1 - eta), np.sin(wave.half_waves * math.pi * xi))

    return shape


def sector_coefficient(
    radius_ratio: float, angle: float, edges: str, outer_compressed: bool, orthotropy: float, nu: float
) -> Result:
    arc = Arc(radius_ratio / (1 - radius_ratio), math.radians(angle), edges, outer_compressed, nu)
    _check_length(arc)
    wave, mesh, change = settle(
        lambda mesh: arc.buckle(mesh, lambda stress: np.full_like(stress, orthotropy)), _FIRST_MESH, TOLERANCE
    )
    steps: tuple[Step, ...] = (
        ("k refers to", "the edge's hoop stress over sigma_e, with b = r_outer - r_inner and Dr"),
        ("mid-depth length over b", arc.angle * (arc.inner + 0.5)),
        ("half-waves", wave.half_waves),
        *accuracy_steps(len(wave.vector), change, TOLERANCE),
    )
    return Result(wave.alpha / math.pi**2, METHOD, SOURCE, steps, shape=_shape(arc, mesh, wave))


def bleich(stress: Array, proportional: float) -> Array:
    """Bleich's τ for stresses over fy. It never stiffens, as the parabola would below fy/2."""
    size = np.abs(stress)
    parabola = (1 - size) * size / ((1 - proportional) * proportional)
    return np.where(size > proportional, np.minimum(parabola, 1), 1)


def _inelastic(arc: Arc, mesh: Mesh, elastic: Wave, fy: float, proportional: float) -> Wave:
    """The stress that is critical under its own τ. `fy` is in the units of α."""
    if elastic.alpha <= proportional * fy:
        return elastic

    def softened(root: float) -> Wave:
        return arc.buckle(mesh, lambda stress: bleich(stress * (1 - root**2), proportional))

    def reserve(root: float) -> float:
        return math.log(softened(root).alpha / (fy * (1 - root**2)))

    # In terms of √(1 − σ/fy), twisting stiffness is nearly linear and the root is found in few steps.
    root = 1e-5
    if reserve(root) < 0:
        root = brentq(reserve, root, math.sqrt(1 - proportional * (1 - 1e-9)), xtol=1e-9)
    return replace(softened(root), alpha=min(fy * (1 - root**2), elastic.alpha))


def _kind(profile: Array) -> str:
    """From W over the depth: do the flanges move sideways, and does the section keep its shape?"""
    if max(abs(profile[0]), abs(profile[-1])) < 0.25 * np.abs(profile).max():
        return "local"
    slopes = np.diff(profile)
    return (
        "lateral"
        if np.ptp(slopes) <= 0.2 * max(np.abs(slopes).max(), 1e-6 * abs(profile[0]))
        else "distortional"
    )


@dataclass(frozen=True)
class CurvedBeam:
    radius: float
    angle: float
    h: float
    tw: float
    E: float
    flanges: tuple[Flange, Flange]
    """Outer, then inner."""
    outer_compressed: bool
    braced: bool
    nu: float

    def __post_init__(self) -> None:
        check_thin(self.tw, self.h, "tw", "h")
        check_flanges(self.flanges, self.h)
        ratio = (1 + LEAST_RADIUS_RATIO) / (1 - LEAST_RADIUS_RATIO)
        least = max(self.h / 2 * ratio, (self.h + self.flanges[1].thickness) / 2)
        if self.radius <= least:
            raise OutOfRange(f"radius must be above {least:.4g} to fit the depth h, not {self.radius:g}")
        if self.angle >= 180 and not self.braced:
            raise OutOfRange("angle must be below 180 unless braced: on fork supports the arc is a mechanism")

    def arc(self) -> Arc:
        rims = tuple(
            Rim(f.width / self.h, f.thickness / self.tw, self.h / self.tw) for f in self.flanges[::-1]
        )
        edges = "SS" if self.braced else "FF"
        return Arc(
            self.radius / self.h - 0.5, math.radians(self.angle), edges, self.outer_compressed, self.nu, rims
        )

    def warnings(self) -> tuple[str, ...]:
        found = list(thickness_warnings(self.tw, self.h))
        if self.radius < 2 * self.h:
            found.append("the radius is under two depths, where the real hoop stress is far from linear")
        radii = self.radius + self.h / 2, self.radius - self.h / 2
        if any(f.width**2 / (4 * r * f.thickness) > 0.25 for f, r in zip(self.flanges, radii, strict=True)):
            found.append("a flange is wide for its radius, and sheds stress: the result may be over 10% high")
        return tuple(found)


def critical_moment(beam: CurvedBeam, fy: float | None, proportional: float) -> Result:
    arc = beam.arc()
    _check_length(arc)
    to_stress = bending_stiffness(beam.tw, beam.E, beam.nu) / (beam.tw * beam.h**2)
    modulus = arc.inertia / arc.reach * beam.h**2 * beam.tw
    wave, mesh, change = settle(lambda mesh: arc.buckle(mesh, np.ones_like), _FIRST_MESH, TOLERANCE)
    steps: list[Step] = [("section modulus", modulus), ("elastic moment", wave.alpha * to_stress * modulus)]
    if fy is not None:
        check_units(fy, beam.E)
        elastic, limit = wave, fy / to_stress
        if elastic.alpha > proportional * limit:
            wave, mesh, change = settle(
                lambda mesh: _inelastic(arc, mesh, arc.buckle(mesh, np.ones_like), limit, proportional),
                mesh,
                TOLERANCE,
            )
        tau = float(bleich(np.array(wave.alpha / limit), proportional))
        steps += [("first-yield moment", fy * modulus), ("tau at peak stress", tau)]
    steps += [
        ("peak stress", wave.alpha * to_stress),
        ("mode", _kind(arc.profile(mesh, wave.vector, np.linspace(0, 1, 21)))),
        ("half-waves", wave.half_waves),
        *accuracy_steps(len(wave.vector), change, TOLERANCE),
    ]
    method = METHOD + ("" if fy is None else ", with Bleich's factor")
    moment = wave.alpha * to_stress * modulus
    return Result(moment, method, SOURCE, tuple(steps), beam.warnings(), shape=_shape(arc, mesh, wave))
