"""PLATE_K against the `panels` package at its cheapest size that reaches 1e-4."""

import math
import random
import statistics
import time
from collections.abc import Callable, Iterator
from itertools import product
from unittest import mock

from panels.shell import Shell
from structsolve import lb

import xlplate
from xlplate.functions.declaration import clear_cache

ASPECTS = (1, 1.5, 2, 3, 4, 5)
REPEATS = 7


def peer(aspect: float, edges: str, shear: bool, m: int, n: int, sparse: bool) -> float:
    E, nu, t = 200e3, 0.3, 0.01
    plate = Shell(a=aspect, b=1, stack=[0], plyt=t, laminaprop=(E, nu), m=m, n=n, model="plate_clpt_donnell")
    for edge in ("x1", "x2", "y1", "y2"):
        setattr(plate, f"{edge}wr", float(edges == "SSSS"))
    setattr(plate, "Nxy" if shear else "Nxx", -(math.pi**2) * E * t**3 / (12 * (1 - nu**2)))
    factors = lb(plate.calc_kC(), plate.calc_kG(), silent=True, sparse_solver=sparse, num_eigvalues=2)[0]
    return float(min(abs(factors)))


def ours(aspect: float, edges: str, shear: bool) -> float:
    return float(xlplate.plate_k(aspect, edges, tau=1) if shear else xlplate.plate_k(aspect, edges))


def _cheapest_size(aspect: float, edges: str, shear: bool, exact: float) -> tuple[int, int]:
    def reaches(m: int, n: int) -> bool:
        return abs(peer(aspect, edges, shear, m, n, False) / exact - 1) <= 1e-4

    least_m = next(m for m in range(5, 31) if reaches(m, 14))
    least_n = next(n for n in range(5, 15) if reaches(min(least_m + 6, 30), n))
    sizes = sorted(product(range(least_m, 31), range(least_n, 15)), key=math.prod)
    return next(size for size in sizes if reaches(*size))


def _seconds(run: Callable[..., float], aspect: float, *rest: object) -> float:
    """The median over plates that differ slightly, so that no stored result answers."""
    times = []
    for _ in range(REPEATS):
        nearby = aspect * (1 + 1e-3 * random.random())
        start = time.perf_counter()
        run(nearby, *rest)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def rows() -> Iterator[str]:
    clear_cache()
    timings = []
    for edges, shear, aspect in product(("SSSS", "CCCC"), (False, True), ASPECTS):
        # The peer forces a garbage collection in each step. It is timed with that and without.
        with mock.patch("gc.collect"):
            size = _cheapest_size(aspect, edges, shear, ours(aspect, edges, shear))
            trimmed, sparse = min((_seconds(peer, aspect, edges, shear, *size, s), s) for s in (False, True))
        shipped = _seconds(peer, aspect, edges, shear, *size, sparse)
        timings.append((_seconds(ours, aspect, edges, shear), shipped, trimmed))
    own = statistics.median(row[0] for row in timings)
    for column, name in ((1, "`panels`"), (2, "`panels` with its forced garbage collections disabled")):
        ratios = [row[column] / row[0] for row in timings]
        other = statistics.median(row[column] for row in timings)
        yield (
            f"| `PLATE_K` against {name} | {own * 1e3:.2f} ms | {other * 1e3:.1f} ms | "
            f"{statistics.median(ratios):.0f} times faster (from {min(ratios):.0f} to {max(ratios):.0f}) |"
        )
