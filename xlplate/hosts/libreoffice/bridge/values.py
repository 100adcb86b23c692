"""Calc's cells as JSON for the worker, and its answers as values for Calc."""

from __future__ import annotations

import struct
from typing import Any

from .formulas import LOGICAL

_NUMBERS = {
    "#NULL!": 521,
    "#DIV/0!": 532,
    "#VALUE!": 519,
    "#REF!": 524,
    "#NAME?": 525,
    "#NUM!": 503,
    "#N/A": 32767,
}
_CODES = {number: code for code, number in _NUMBERS.items()}
_QUIET_NAN = 0x7FF8 << 48
_LOGICAL_FORMAT, _FORMATS_PER_LOCALE = 99, 10000


def _is_logical(cell: Any) -> bool:
    """Calc keeps TRUE as the number 1, and only its format or formula tells them apart."""
    return bool(
        cell.NumberFormat % _FORMATS_PER_LOCALE == _LOGICAL_FORMAT
        or cell.getString() in LOGICAL
        or cell.getFormula() in ("=TRUE()", "=FALSE()")
    )


def _cell(cells: Any, column: int, row: int, value: Any) -> Any:
    if value is None:
        return {"error": _CODES.get(cells.getCellByPosition(column, row).getError(), "#VALUE!")}
    if value in (0, 1) and _is_logical(cells.getCellByPosition(column, row)):
        return bool(value)
    return None if value == "" else value


def _used_part(cells: Any) -> Any:
    """Whole columns, as in A:E, without the million blank rows at their end."""
    address = cells.getRangeAddress()
    if address.EndRow - address.StartRow < 1_048_575:
        return cells
    cursor = cells.getSpreadsheet().createCursor()
    cursor.gotoEndOfUsedArea(False)
    last_row = max(cursor.getRangeAddress().EndRow, 1)
    return cells.getCellRangeByPosition(0, 0, address.EndColumn - address.StartColumn, last_row)


def read_cells(cells: Any) -> list[list[Any]]:
    cells = _used_part(cells)
    return [
        [_cell(cells, column, row, value) for column, value in enumerate(values)]
        for row, values in enumerate(cells.getDataArray())
    ]


def widened(argument: Any) -> Any:
    """Basic hands whole numbers over as integers."""
    if isinstance(argument, tuple):
        return tuple(map(widened, argument))
    return float(argument) if isinstance(argument, int) else argument


def is_cells(argument: Any) -> bool:
    return not (argument is None or isinstance(argument, (float, str, tuple)))


def from_calc(argument: Any) -> Any:
    if is_cells(argument):
        rows = read_cells(argument)
        return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows
    return argument


def to_calc(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(to_calc, value))
    if isinstance(value, dict):
        # Calc reads the low bits of a NaN as the number of an error.
        bits = _QUIET_NAN | _NUMBERS.get(value["error"], _NUMBERS["#VALUE!"])
        return struct.unpack("<d", struct.pack("<Q", bits))[0]
    return value if isinstance(value, str) else float(value)
