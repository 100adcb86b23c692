"""Solve seeded girders and curved beams in CalculiX: `python -m benchmarks.shell_cases`.

It writes tests/data/shell-models.csv, which the tests and the validation page compare with.
"""

import csv
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks import shells
from xlplate.functions import call
from xlplate.hosts.constants import constant_text

TARGET = Path(__file__).parents[1] / "tests" / "data" / "shell-models.csv"
Case = tuple[str, str, list[Any]]


def _flat(rng: random.Random, h: int) -> tuple[int, int, int]:
    outstand = round(h * rng.uniform(0.05, 0.09))
    return outstand, round(outstand / rng.uniform(7, 13)), rng.choice([1, 2])


def girders(rng: random.Random) -> Iterator[Case]:
    for number in range(44):
        h = rng.choice([1000, 1500, 2000])
        a, tw = round(h * rng.uniform(0.8, 1.8), -1), round(h / rng.uniform(100, 190))
        flanges = [(b := rng.choice([300, 400, 500, 600]), round(b / rng.uniform(12, 28))) for _ in range(2)]
        rows = []
        if number % 2:
            rows.append(
                (
                    "horizontal",
                    round(h * rng.uniform(0.15, 0.35)),
                    *_flat(rng, h),
                    a if rng.random() < 0.8 else round(a * 0.6),
                )
            )
        if number % 4 > 1:
            rows.append(
                (
                    "vertical",
                    round(a * rng.uniform(0.35, 0.65)),
                    *_flat(rng, h),
                    h if rng.random() < 0.6 else round(h * 0.6),
                )
            )
        load = rng.choice(["M", "V", "P", "MVP", "MN", "MP"])
        M, V, P, N = (size * (name in load) for name, size in zip("MVPN", (1e9, 4e5, 3e5, 1e6), strict=True))
        xp = round(a * rng.uniform(0.3, 0.7))
        group = "stiffened girder" if rows else "plain girder"
        yield group, "GIRDER_ALPHA_CR", [a, h, tw, 205000, flanges, M, V, P, 300, xp, rows, N]
    rows = [("horizontal", y, 95, 12, 2, 9000) for y in (200, 450, 750)]
    rows += [("vertical", 1500 * n, 115, 12, 2, 1500) for n in range(1, 6)]
    yield (
        "stiffened girder",
        "GIRDER_ALPHA_CR",
        [9000, 1500, 10, 205000, [(400, 25)], 2e9, 3e5, 5e5, 300, 3750, rows, 0],
    )


def slender_flats() -> Iterator[Case]:
    """Where a flange or stiffener buckles locally, against a stiffer web."""
    heavy, usual, bending, axial = [(500, 40)], [(400, 25)], (1e9, 0, 0, 0), (0, 0, 0, 1e6)
    for tw, flanges, (M, V, P, N), rows in (
        (16, heavy, axial, [("horizontal", y, 250, 10, 1, 2250) for y in (500, 1000)]),
        (16, heavy, axial, [("horizontal", y, 200, 10, 1, 2250) for y in (500, 1000)]),
        (12, usual, bending, [("horizontal", 300, 200, 10, 1, 2250)]),
        (12, usual, bending, [("horizontal", 300, 200, 10, 2, 2250)]),
        (16, heavy, bending, [("horizontal", 300, 200, 14, 1, 2250)]),
        (12, usual, bending, [("horizontal", 300, 100, 5, 2, 2250), ("vertical", 1125, 120, 12, 2, 1500)]),
        (16, heavy, (0, 0, 1e6, 0), [("vertical", 1125, 180, 8, 2, 1500)]),
        (16, usual, (0, 0, 1e6, 0), [("vertical", 1125, 120, 6, 1, 1500)]),
        (12, [(600, 14)], bending, [("vertical", x, 120, 12, 2, 1500) for x in (750, 1500)]),
        (20, [(600, 14)], bending, []),
        (14, [(500, 12)], axial, []),
    ):
        group = "slender stiffener under a patch" if P else "slender flange or stiffener"
        yield group, "GIRDER_ALPHA_CR", [2250, 1500, tw, 205000, flanges, M, V, P, 300, 1125, rows, N]


def frame_knees() -> Iterator[Case]:
    for tw, tf, side, braced in (
        (10, 20, "outer", True),
        (12, 25, "outer", True),
        (10, 20, "inner", True),
        (10, 20, "outer", False),
        (10, 20, "inner", False),
    ):
        group = "braced curved beam" if braced else "unbraced curved beam"
        yield group, "CURVED_MCR", [1600, 45, 800, tw, 205000, [(300, tf)], side, braced]


def curved_beams(rng: random.Random) -> Iterator[Case]:
    for number in range(20):
        h = rng.choice([600, 800, 1200])
        tw, radius = round(h / rng.uniform(50, 130)), h * rng.choice([3, 5, 8, 20, 50])
        angle = round(min(rng.uniform(2, 7) * h / radius * 57.3, 100))
        flanges = [
            (b := round(h * rng.uniform(0.25, 0.45)), round(b / rng.uniform(12, 26))) for _ in range(2)
        ]
        side, braced = rng.choice(["outer", "inner"]), number % 2 == 0
        group = "braced curved beam" if braced else "unbraced curved beam"
        yield group, "CURVED_MCR", [radius, angle, h, tw, 205000, flanges, side, braced]


def main() -> None:
    rng, rows = random.Random(1), []
    for group, name, arguments in [*girders(rng), *curved_beams(rng), *slender_flats(), *frame_knees()]:
        girder = name == "GIRDER_ALPHA_CR"
        shell = (
            shells.girder(40 if group.startswith("slender") else arguments[1] / 18, *arguments)
            if girder
            else shells.curved_beam(arguments[2] / 10, *arguments)
        )
        cells = [None if argument == [] else argument for argument in arguments]
        # xlplate's value only scales the loads, so that CalculiX looks for modes in the right place.
        scale = call(name, cells).value
        assert isinstance(scale, float)
        formula = f"={name}({','.join(map(constant_text, cells))})"
        rows.append((group, formula, f"{shell.buckle(0.6 * scale)[0]:.6g}"))
        print(*rows[-1], flush=True)
    with TARGET.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([("group", "formula", "calculix"), *rows])


if __name__ == "__main__":
    main()
