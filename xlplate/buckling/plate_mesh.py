"""The first mesh of a rectangular plate: fine enough for its waves, and graded toward singular points."""

from collections.abc import Iterator

from xlplate.buckling.plate_model import Plate
from xlplate.buckling.stress import Stress
from xlplate.buckling.wavelength import Waves, forecast, mesh_for
from xlplate.result import Array
from xlplate.ritz.mesh import Mesh, nodes_at

_MARGINS = {1e-4: 3.6, 1e-3: 2.6}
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


def first_meshes(plate: Plate, stress: Stress) -> tuple[Mesh, Mesh, float]:
    """The meshes along x and y, and a load factor that is likely to lie just below the critical one."""
    a = plate.aspect
    lines = (
        nodes_at(bar.position for bar in plate.stiffeners if not bar.horizontal),
        nodes_at(bar.position for bar in plate.stiffeners if bar.horizontal),
    )

    def field(xi: Array, eta: Array) -> tuple[Array, Array, Array]:
        return stress.along(xi, eta), stress.across(xi, eta), stress.shear(xi, eta, a)

    expected = forecast(field, a, lines, stress.varies)
    shortest = 1 / max(max(w.density for w in expected.along) / a, max(w.density for w in expected.across))
    singular = list(_singular_points(plate))
    meshes = []
    for axis, (waves, length) in enumerate(((expected.along, a), (expected.across, 1))):
        near = _GRADING * shortest / length
        graded = (point[axis] + side * near for point in singular for side in (-1, 1))
        nodes = nodes_at(lines[axis], graded, near / 2)
        clamped = plate.restrained(2 * axis) + plate.restrained(2 * axis + 1)
        shorter = 1 + 0.2 * (plate.restrained(2 - 2 * axis) + plate.restrained(3 - 2 * axis))
        extra = 0.5 * clamped + (0.5 if stress.tau else 0)
        waves = [Waves(w.start, w.end, w.density * shorter + extra) for w in waves]
        meshes.append(mesh_for(nodes, waves, _MARGINS[plate.tolerance], near / 8))
    return meshes[0], meshes[1], expected.alpha
