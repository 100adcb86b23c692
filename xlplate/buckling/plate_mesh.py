"""The first mesh of a rectangular plate: fine enough for its waves, and graded toward singular points."""

from collections.abc import Iterator

from xlplate.buckling.plate_model import Plate
from xlplate.buckling.stress import Stress
from xlplate.buckling.wavelength import Waves, forecast, mesh_for, uniform_forecast
from xlplate.result import Array
from xlplate.ritz.mesh import Mesh, nodes_at

_MARGINS = {1e-4: 3.05, 1e-3: 2.3}
_EDGES_ONLY: tuple[tuple[float, ...], tuple[float, ...]] = (0.0, 1.0), (0.0, 1.0)
_GRADING = 0.06
"""The length of a segment beside a singular point, in half-waves."""


def _singular_points(plate: Plate) -> Iterator[tuple[float, float]]:
    """Where curvature or twist is unbounded or jumps, and one smooth basis converges slowly."""
    for i, j in plate.free_corners():
        yield i, j - 2
    for bar in plate.stiffeners:
        if not bar.torsion:
            continue
        ends = (0, 1) if bar.horizontal else (2, 3)
        stops = [float(end % 2) for end in ends if plate.restrained(end)]
        stops += [other.position for other in plate.stiffeners if other.horizontal != bar.horizontal]
        for stop in stops:
            yield (stop, bar.position) if bar.horizontal else (bar.position, stop)


def _support_factor(plate: Plate, stress: Stress) -> float:
    """Roughly, the load over the forecast's, which takes every edge as simply supported. It only saves time."""
    if "F" in plate.edges:
        return 0.3
    ends, sides = plate.edges[:2].count("C"), plate.edges[2:].count("C")
    share = 1 / (1 + plate.aspect**2)
    uniform_shear = abs(stress.tau) == 1 and not any(stress.varies)
    return (1.15 if uniform_shear else 0.98) * (1 + 0.33 * sides * (1 - share**2) + 0.33 * ends * share)


def first_meshes(plate: Plate, stress: Stress) -> tuple[Mesh, Mesh, float]:
    """The meshes along x and y, and a load factor that is likely to lie just below the critical one."""
    a, margin = plate.aspect, _MARGINS[plate.tolerance]
    lines = _EDGES_ONLY
    if plate.stiffeners:
        lines = (
            nodes_at(bar.position for bar in plate.stiffeners if not bar.horizontal),
            nodes_at(bar.position for bar in plate.stiffeners if bar.horizontal),
        )

    def field(xi: Array, eta: Array) -> tuple[Array, Array, Array]:
        return stress.along(xi, eta), stress.across(xi, eta), stress.shear(xi, eta, a)

    varies = stress.varies
    if plate.stiffeners or any(varies):
        expected = forecast(field, a, lines, varies)
    else:
        expected = uniform_forecast(stress.sx, stress.sy, stress.tau, a)
    shortest = 1 / max(max(w.density for w in expected.along) / a, max(w.density for w in expected.across))
    singular = list(_singular_points(plate))
    restrained = [plate.restrained(edge) + plate.restrained(edge + 1) for edge in (0, 2)]
    meshes = []
    for axis, (waves, length) in enumerate(((expected.along, a), (expected.across, 1))):
        near, nodes = _GRADING * shortest / length, lines[axis]
        if singular:
            nodes = nodes_at(
                nodes, (point[axis] + side * near for point in singular for side in (-1, 1)), near / 2
            )
        # Restraint shortens the waves along an edge, and adds to those across it; so does shear.
        shorter, extra = 1 + 0.16 * restrained[1 - axis], 0.35 * restrained[axis] + 0.5 * bool(stress.tau)
        waves = [Waves(w.start, w.end, w.density * shorter + extra) for w in waves]
        meshes.append(mesh_for(nodes, waves, margin, near / 8))
    return meshes[0], meshes[1], expected.alpha * _support_factor(plate, stress)
