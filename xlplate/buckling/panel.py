"""A plate with bars, whose stress before buckling is calculated. It serves patch loads and girders.

Lengths are over the width b and D = 1, so forces are in units of D/b and moments of D.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count

from xlplate.buckling.membrane import Bar, Loading, Prestress, prestress
from xlplate.result import Array
from xlplate.ritz.axis import FIELDS
from xlplate.ritz.eigen import Budget, Problem
from xlplate.ritz.energy import bending, field_work
from xlplate.ritz.grid import Grid, entries
from xlplate.ritz.mesh import Mesh

BUDGET = 3e11
"""Floating-point operations: about ten seconds."""
_STRESS_DEGREE = 6


@dataclass(frozen=True)
class Panel:
    aspect: float
    edges: str
    nu: float
    bars: tuple[Bar, ...] = ()

    def _scales(self, bar: Bar) -> tuple[float, float]:
        """The plate's extent along a bar and across it."""
        return (self.aspect, 1) if bar.horizontal else (1, self.aspect)

    def stiffness(self, grid: Grid) -> Array:
        terms = bending(grid, self.aspect, self.nu)
        for bar in self.bars:
            along, across = self._scales(bar)
            curvature, slope = bar.integral(grid, 2, 2) / along**3, bar.integral(grid, 1, 1) / along
            terms.append(bar.term(grid, bar.bending * curvature, 0))
            terms.append(bar.term(grid, (bar.torsion * slope + bar.warping * curvature) / across**2, 1))
        return entries(terms)

    def work(self, grid: Grid, stress: Prestress) -> Array:
        table = field_work(grid, self.aspect, stress.sx, stress.sy, stress.txy)
        terms = []
        for bar, axial in zip(self.bars, stress.bars, strict=True):
            along, across = self._scales(bar)
            slope = bar.integral(grid, 1, 1, axial / along)
            terms += [bar.term(grid, bar.area * slope, 0), bar.term(grid, bar.polar * slope / across**2, 1)]
        return table + entries(terms) if terms else table


def _for_stress(mesh: Mesh, level: int) -> Mesh:
    """Flanges spread a patch, so the stress is smooth. It has no waves to follow and needs fewer degrees."""
    degrees = (min(p, _STRESS_DEGREE) + level * (1 if p == 4 else 2) if p > 3 else 3 for p in mesh.degrees)
    return Mesh(mesh.nodes, tuple(degrees))


@dataclass(frozen=True)
class Level:
    grid: Grid
    K: Array
    works: list[Array]
    """G for each loading."""


@dataclass
class Model:
    """A panel's matrices for several loadings, level by level."""

    panel: Panel
    meshes: tuple[Mesh, Mesh]
    loadings: Sequence[Loading]
    budget: Budget = field(default_factory=lambda: Budget(BUDGET))

    def level(self, number: int) -> Level:
        panel, (x, y) = self.panel, self.meshes
        fine = x.refined(number), y.refined(number)
        grid = Grid(*fine, panel.edges, (FIELDS, FIELDS), fields=True)
        meshes = (_for_stress(x, number), _for_stress(y, number)) if panel.bars else fine
        stresses = prestress(meshes, panel.aspect, panel.nu, panel.bars, self.loadings, grid, self.budget)
        return Level(grid, panel.stiffness(grid), [panel.work(grid, stress) for stress in stresses])

    def problem(self, number: int) -> Problem:
        """For the first loading."""
        level = self.level(number)
        return Problem(level.grid, level.K, level.works[0])

    def problems(self) -> Iterator[Problem]:
        return map(self.problem, count())
