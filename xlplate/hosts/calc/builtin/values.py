"""Values on their way to and from formualizer."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import Any

import formualizer

from xlplate.functions.cells import Cell, CellError
from xlplate.hosts.calc.formulas.syntax import Fault

OTHER_ENGINE = "; try --engine libreoffice"
BLOCKED = "its array needs cells that are not free"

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
_FAULTS = {"Spill": BLOCKED, "Circ": "it is part of a circular reference"}

Rows = list[list[Cell]]
Value = Cell | Rows


@dataclass
class Block:
    """A range or an array. The engine leaves out the blanks that end a whole column, but `size` has them."""

    rows: Rows
    size: tuple[int, int]
    memo: dict[Hashable, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, value: Value) -> "Block":
        rows = as_rows(value)
        return cls(rows, (len(rows), len(rows[0])))

    def at(self, row: int, column: int) -> Cell:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[0]) else None


def aligned(blocks: Sequence[Block]) -> list[list[Cell]] | None:
    """The cells of each block in step with the others, or None if the blocks differ in size."""
    if len({block.size for block in blocks}) != 1:
        return None
    shape = rows, columns = max(len(b.rows) for b in blocks), max(len(b.rows[0]) for b in blocks)
    for block in blocks:
        if shape not in block.memo:
            block.memo[shape] = [block.at(row, column) for row in range(rows) for column in range(columns)]
    return [block.memo[shape] for block in blocks]


def new_workbook(from_1904: bool) -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False
    settings.date_system = "1904" if from_1904 else "1900"
    mode = formualizer.WorkbookMode.Ephemeral
    config = formualizer.WorkbookConfig(mode=mode, eval_config=settings, enable_changelog=False)
    workbook = formualizer.Workbook(config=config)
    workbook.set_temporal_egress("serial")
    return workbook


def cell_from(value: Any) -> Cell:
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, float | int):
        return float(value) if math.isfinite(value) else _ERRORS["Num"]
    kind = value.get("kind") if isinstance(value, dict) else None
    if kind in _ERRORS and "Unknown function" not in value.get("message", ""):
        return _ERRORS[kind]
    raise Fault(_FAULTS.get(str(kind), f"the built-in engine cannot calculate it{OTHER_ENGINE}"))


def from_engine(value: Any) -> Value:
    if type(value) is not list:
        return cell_from(value)
    return [[cell_from(cell) for cell in row] for row in value] if value and value[0] else None


def to_engine(value: Value) -> Any:
    if isinstance(value, CellError):
        return {"type": "Error", "kind": _KINDS.get(value.code, "Value")}
    return [[to_engine(cell) for cell in row] for row in value] if isinstance(value, list) else value


def as_rows(value: Value) -> Rows:
    return value if isinstance(value, list) else [[value]]


def stretched(value: Value, rows: int, columns: int) -> Rows:
    """An array at another size, as Excel makes it: one row or column repeats, and #N/A pads the rest."""
    missing: Cell = _ERRORS["Na"]
    given = as_rows(value)
    grid = [row * columns if len(row) == 1 else (row + [missing] * columns)[:columns] for row in given[:rows]]
    return grid * rows if len(given) == 1 else grid + [[missing] * columns] * (rows - len(grid))
