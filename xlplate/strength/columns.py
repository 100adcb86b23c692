"""A stub column's strength as the sum of its plates' strengths (Usami and Ge, eq. 20)."""

from collections.abc import Sequence

from xlplate.errors import BadInput, Refusal
from xlplate.result import Result, Step
from xlplate.strength.element import Method
from xlplate.strength.plates import rules_for
from xlplate.strength.sections import Part


def ultimate_load(parts: Sequence[Part], method: Method) -> Result:
    rules = rules_for(method)
    if method.flatness_outstand is not None and all(part.element.internal for part in parts):
        raise BadInput("flatness_outstand must be blank, as the section has no outstand")
    if method.flatness is not None and not any(part.element.internal for part in parts):
        raise BadInput("flatness must be blank, as the section has no internal plate; use flatness_outstand")
    steps: list[Step] = []
    warnings: list[str] = []
    load = squash = area = 0.0
    for part in parts:
        element = part.element
        try:
            found = rules.reduction(element, method)
        except Refusal as refusal:
            raise type(refusal)(f"{part.name}: {refusal}") from None
        force = part.count * element.fy * (part.area - (1 - found.rho) * part.reducible)
        working = (
            ("count", part.count),
            ("b", element.b),
            ("t", element.t),
            *found.steps,
            ("rho", found.rho),
            ("effective width", found.rho * element.b),
            ("area", part.area),
            ("force", force),
        )
        steps += [(f"{part.name} {label}", value) for label, value in working]
        warnings += [f"{part.name}: {warning}" for warning in (*part.warnings, *found.warnings)]
        load += force
        squash += part.count * element.fy * part.area
        area += part.count * part.area
    steps += [("area", area), ("squash load", squash), ("Pu over squash load", load / squash)]
    return Result(load, f"sum of plate strengths, {method.name}", rules.source, tuple(steps), tuple(warnings))
