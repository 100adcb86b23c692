"""The units that headers state. Nothing is converted: units that do not belong together are refused."""

import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from xlplate.errors import CommandError
from xlplate.functions import Parameter
from xlplate.functions.kinds import Number

_INCH, _POUND, _GRAVITY = 0.0254, 4.4482216152605, 9.80665
_LENGTHS = {"mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1.0, "ft": 12 * _INCH, "in": _INCH, "inch": _INCH}
_FORCES = {"n": 1.0, "dan": 10.0, "kn": 1e3, "mn": 1e6, "kgf": _GRAVITY, "tf": 1e3 * _GRAVITY}
_FORCES |= {"lb": _POUND, "lbf": _POUND, "kip": 1e3 * _POUND, "kips": 1e3 * _POUND}
_STRESSES = {"pa": 1.0, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9}
_STRESSES |= {"psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2}
_PAIRS = [(f, x, force, length) for f, force in _FORCES.items() for x, length in _LENGTHS.items()]
_SIZES: dict[str, dict[str, float]] = {
    "length": _LENGTHS,
    "force": _FORCES,
    "stress": _STRESSES | {f"{f}/{x}2": force / length**2 for f, x, force, length in _PAIRS},
    "moment": {name: force * length for f, x, force, length in _PAIRS for name in (f + x, x + f)},
    "angle": dict.fromkeys(("deg", "degree", "degrees", "°", "度"), 1.0),
}
_UNUSABLE = {"%", "‰", "percent", "rad", "radian", "radians", "gon"}
_POWERS = {"length": (1, 0), "force": (0, 1), "stress": (-2, 1), "moment": (1, 1)}


class Stated(NamedTuple):
    parameter: Parameter
    unit: str

    def __str__(self) -> str:
        return f"{self.parameter.name} ({self.unit})"


def _spelling(unit: str) -> str:
    return re.sub(r"[\s.*^·⋅・-]", "", unicodedata.normalize("NFKC", unit)).casefold().replace("∕", "/")


def _dimension(unit: str) -> str | None:
    return next((dimension for dimension, sizes in _SIZES.items() if _spelling(unit) in sizes), None)


def is_unit(text: str) -> bool:
    return _dimension(text) is not None or _spelling(text) in _UNUSABLE


def _needed(stated: Stated) -> str | None:
    kind = stated.parameter.kind
    return (
        kind.dimension if isinstance(kind, Number) else _dimension(stated.unit) if kind.takes_range else None
    )


def _mismatch(*parts: Stated) -> CommandError:
    names = ", ".join(map(str, parts))
    return CommandError(
        f"the headers' units disagree: {names}. Convert the table to one set, such as N and mm"
    )


def _check_modulus(E: float, first: dict[str, tuple[Stated, float]]) -> None:
    """A modulus without a unit of its own must suit the unit of stress that the headers fix."""
    if "stress" in first:
        fixing, size = ["stress"], first["stress"][1]
    elif len(fixing := sorted(first.keys() & _POWERS.keys())[:2]) == 2:
        ((a, b), x), ((c, d), y) = ((_POWERS[name], first[name][1]) for name in fixing)
        size = (-2 * (x * d - y * b) + (a * y - c * x)) / (a * d - b * c)
    else:
        return
    if not 1e9 <= E * math.exp(size) <= 1e12:
        names = " and ".join(str(first[name][0]) for name in fixing)
        raise CommandError(
            f"the units disagree: with {names}, E={E:g} means {E * math.exp(size) / 1e9:.4g} GPa. "
            "Convert the table to one set, such as N and mm"
        )


def check_units(headers: Sequence[Stated], E: float | None = None) -> None:
    """`E` is the modulus that is set for all rows."""
    first: dict[str, tuple[Stated, float]] = {}
    for stated in (stated for stated in headers if _spelling(stated.unit)):
        needed, found = _needed(stated), _dimension(stated.unit)
        if found != needed and is_unit(stated.unit) or _spelling(stated.unit) in _UNUSABLE:
            wanted = "in degrees" if needed == "angle" else f"a {needed}" if needed else "without a unit"
            raise CommandError(
                f"the header {stated} cannot be used: {stated.parameter.name} must be {wanted}"
            )
        if needed is None:
            continue
        if found is None:
            raise CommandError(
                f"the header {stated} has no unit of {needed} that xlplate knows; correct or remove it"
            )
        size = math.log(_SIZES[found][_spelling(stated.unit)])
        other, other_size = first.setdefault(found, (stated, size))
        if not math.isclose(size, other_size, abs_tol=1e-9):
            raise _mismatch(other, stated)
    # Any two of length, force, stress and moment fix the third.
    for trio in combinations(sorted(first.keys() & _POWERS.keys()), 3):
        (a, b), (c, d), (e, f) = (_POWERS[dimension] for dimension in trio)
        x, y, z = (first[dimension][1] for dimension in trio)
        if abs(x * (c * f - d * e) - y * (a * f - b * e) + z * (a * d - b * c)) > 1e-9:
            raise _mismatch(*(first[dimension][0] for dimension in trio))
    if E is not None:
        _check_modulus(E, first)
