"""Values on their way to and from formualizer."""

import math
from typing import Any

from xlplate.functions.cells import Cell, CellError
from xlplate.hosts.calc.formulas.syntax import Fault

_KINDS = {
    "#NULL!": "Null",
    "#DIV/0!": "Div",
    "#VALUE!": "Value",
    "#REF!": "Ref",
    "#NAME?": "Name",
    "#NUM!": "Num",
    "#N/A": "Na",
    "#CALC!": "Calc",
}
_ERRORS = {kind: CellError(code) for code, kind in _KINDS.items()}
BLOCKED = "its array needs cells that are not empty"
_FAULTS = {"Spill": BLOCKED, "Circ": "it is part of a circular reference"}

Rows = list[list[Cell]]


def cell_from(value: Any) -> Cell:
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, float | int):
        return float(value) if math.isfinite(value) else _ERRORS["Num"]
    kind = value.get("kind") if isinstance(value, dict) else None
    if kind in _ERRORS and "Unknown function" not in value.get("message", ""):
        return _ERRORS[kind]
    raise Fault(_FAULTS.get(str(kind), "the built-in engine cannot calculate it; try --engine libreoffice"))


def from_engine(value: Any) -> Cell | Rows:
    return [[cell_from(cell) for cell in row] for row in value] if type(value) is list else cell_from(value)


def to_engine(value: Cell | Rows) -> Any:
    if isinstance(value, CellError):
        return {"type": "Error", "kind": _KINDS.get(value.code, "Value")}
    return [[to_engine(cell) for cell in row] for row in value] if isinstance(value, list) else value


def as_rows(value: Cell | Rows) -> Rows:
    return value if isinstance(value, list) else [[value]]


def stretched(value: Cell | Rows, rows: int, columns: int) -> Rows:
    """An array at another size, as Excel makes it: one row or column repeats, and #N/A pads the rest."""
    grid, missing = as_rows(value), _ERRORS["Na"]
    grid = [row * columns if len(row) == 1 else (row + [missing] * columns)[:columns] for row in grid[:rows]]
    return grid * rows if len(as_rows(value)) == 1 else grid + [[missing] * columns] * (rows - len(grid))
