"""Turning each row of a table into one call's arguments."""

import math
import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass

from xlplate.errors import BadInput, CommandError, Refusal
from xlplate.functions import Argument, Cell, Function, Parameter
from xlplate.functions.cells import is_blank
from xlplate.functions.kinds import Number
from xlplate.hosts.batch.decimals import Decimals
from xlplate.hosts.batch.headers import find_parameter, match_columns, near_miss, read_heading, tidy
from xlplate.hosts.batch.table import Table
from xlplate.hosts.batch.units import Stated, check_units, is_unit
from xlplate.hosts.constants import constant_text, parse_constant

_TOTAL = re.compile(r"(?:grand )?total|sum|gesamt|somm|totaa?l|合計|計|Σ", re.IGNORECASE)


def read_fixed(function: Function, settings: Mapping[str, str]) -> dict[str, Argument]:
    """The arguments that are the same in every row, checked before any row is."""
    fixed: dict[str, Argument] = {}
    for name, text in settings.items():
        parameter = find_parameter(function, tidy(name))
        if parameter is None:
            meant = near_miss(name, function.parameters)
            names = ", ".join(parameter.name for parameter in function.parameters)
            hint = f"did you mean {meant.name}?" if meant else f"it takes {names}"
            raise CommandError(f"{function.name} has no argument {name!r}; {hint}")
        if parameter.name in fixed:
            raise CommandError(f"--set gives {parameter.name} twice")
        try:
            value = fixed[parameter.name] = parse_constant(text)
            if isinstance(value, list) and not parameter.kind.takes_range:
                raise BadInput(f"{parameter.name} must be one value, not a table")
            if parameter.kind.read(value, parameter.name) is None and parameter.required:
                raise BadInput(f"{parameter.name} is required: {parameter.kind.accepts()}")
        except Refusal as refusal:
            raise CommandError(f"--set: {refusal}") from None
    return fixed


@dataclass
class Calls:
    function: Function
    table: Table
    columns: dict[int, Parameter]
    fixed: dict[str, Argument]
    decimals: Decimals
    headings: set[int]
    """The indices of rows that are no calls: a row of units, and repeats of the header."""

    def __post_init__(self) -> None:
        parameters = self.function.parameters
        self.places = {column: parameters.index(parameter) for column, parameter in self.columns.items()}
        self._common = [self.fixed.get(parameter.name) for parameter in parameters]
        self.fixed_texts = [constant_text(argument) for argument in self._common]

    def argument(self, parameter: Parameter, cell: Cell) -> Argument:
        if not isinstance(cell, str):
            return cell
        if parameter.kind.takes_range:
            return parse_constant(cell)
        if not isinstance(parameter.kind, Number):
            return cell
        return self.decimals.read(cell, parameter.name) if cell.isdigit() or not is_blank(cell) else None

    def arguments(self, index: int) -> list[Argument]:
        """Raises a `Refusal` where the row cannot be read."""
        row, number, flaws = self.table.rows[index], self.table.numbers[index], self.table.flaws
        if (number, -1) in flaws:
            raise BadInput(flaws[number, -1])
        arguments = list(self._common)
        for column, parameter in self.columns.items():
            if flaws and (number, column) in flaws:
                raise BadInput(f"{parameter.name} {flaws[number, column]}")
            if column < len(row):
                arguments[self.places[column]] = self.argument(parameter, row[column])
        return arguments


def _units_row(table: Table, columns: Collection[int]) -> dict[int, str]:
    """Some programs state the units in a row of their own below the header."""
    first = table.rows[0]
    cells = {column: first[column] for column in columns if column < len(first)}
    units = {column: tidy(cell).strip("()[] ") for column, cell in cells.items()}
    return units if not any(map(_is_number, cells.values())) and any(map(is_unit, units.values())) else {}


def _repeats(function: Function, table: Table, columns: Mapping[int, Parameter]) -> set[int]:
    """Rows that repeat the header. A different header would start another table, which is refused."""
    words = {
        cell for row in table.rows for cell in row if isinstance(cell, str) and cell[:1] not in "-0123456789"
    }
    starts = {parameter.name[0].casefold() for parameter in function.parameters}
    names = {word for word in words if tidy(word)[:1].casefold() in starts and read_heading(function, word)}
    repeats = set()
    for index, row in enumerate(table.rows if names else ()):
        if sum(cell in names for cell in row) >= len(columns) and not any(map(_is_number, row)):
            if [*map(tidy, row[: len(table.header)])] != [*map(tidy, table.header[: len(row)])]:
                number = table.numbers[index]
                raise CommandError(
                    f"row {number} of {table.path} is another header; give one table at a time"
                )
            repeats.add(index)
    return repeats


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or tidy(cell).lstrip("+-.,")[:1].isdigit()


def _is_total(table: Table, numeric: Collection[int], decimals: Decimals) -> bool:
    """Whether the last row sums the others. Its label alone does not tell: a load case may be "Total"."""
    if len(table.rows) < 3 or not any(_TOTAL.match(tidy(cell)) for cell in table.rows[-1]):
        return False

    def number(row: list[Cell], column: int) -> float:
        cell = row[column] if column < len(row) else None
        with suppress(Refusal):
            cell = decimals.read(cell, "") if isinstance(cell, str) else cell
        return cell if isinstance(cell, float) else 0.0

    lists = ([number(row, column) for row in table.rows] for column in numeric)
    return any(last and math.isclose(last, sum(others), rel_tol=1e-3) for *others, last in lists)


def plan_calls(
    function: Function, table: Table, fixed: dict[str, Argument], kept: Collection[str], decimal: str | None
) -> Calls:
    found = match_columns(function, table.header, fixed, kept)
    if not table.rows:
        raise CommandError(f"{table.path} has no rows below its header")
    columns = {column: parameter for column, (parameter, _) in found.items()}
    units = _units_row(table, columns)
    stated = [Stated(*heading) for heading in found.values()]
    modulus = fixed.get("E")
    check_units(
        stated + [Stated(columns[column], unit) for column, unit in units.items()],
        modulus if isinstance(modulus, float) else None,
    )
    numeric = [column for column, parameter in columns.items() if isinstance(parameter.kind, Number)]
    cells = (row[column] for row in table.rows for column in numeric if column < len(row))
    texts = (cell for cell in cells if isinstance(cell, str))
    decimals = Decimals(decimal, True) if decimal else Decimals.of(texts, table.delimiter)
    if _is_total(table, numeric, decimals):
        table.flaws[table.numbers[-1], -1] = "the row is the total of those above it"
    headings = _repeats(function, table, columns)
    if units:
        headings |= {0} | {
            index + 1 for index in headings if table.rows[index + 1 : index + 2] == table.rows[:1]
        }
    return Calls(function, table, columns, fixed, decimals, headings)
