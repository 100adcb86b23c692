"""What the engine calls back for. Each call starts with the number of its formula's job."""

import math
from collections.abc import Callable
from typing import Any

from xlplate.functions import call
from xlplate.functions.cells import Cell, CellError
from xlplate.hosts.calc.builtin.corrections import CORRECTED
from xlplate.hosts.calc.builtin.translation import OTHER_ENGINE, area_text, sheet_name
from xlplate.hosts.calc.builtin.values import BLOCKED, Rows, as_rows, from_engine, stretched, to_engine
from xlplate.hosts.calc.formulas.resolving import Resolver
from xlplate.hosts.calc.formulas.syntax import Fault
from xlplate.hosts.calc.jobs import Job
from xlplate.hosts.calc.xlsx.addresses import LAST_ROW, Area
from xlplate.hosts.calc.xlsx.model import Book

Value = Cell | Rows
NO_RESULT = CellError("#N/A")
BAD_REFERENCE = CellError("#REF!")


class Callbacks:
    def __init__(self, book: Book, jobs: list[Job]) -> None:
        self.book, self.jobs, self.resolver = book, jobs, Resolver(book)
        self.anchors = {job.area[:3]: job for job in jobs}
        self.areas: dict[Value, Area] = {}
        self.failure: BaseException | None = None
        """The engine turns an exception into #VALUE!, so it is kept here to be raised again."""

    def table(self) -> dict[str, Callable[..., Any]]:
        methods = (name for name in dir(self) if name.startswith("xp_"))
        return {name.upper(): self._guarded(getattr(self, name)) for name in methods}

    def _guarded(self, method: Callable[..., Value]) -> Callable[..., Any]:
        def callback(number: float, *given: Any) -> Any:
            job = self.jobs[int(number)]
            try:
                if self.failure is None:
                    arguments = [item if type(item) is str else from_engine(item) for item in given]
                    return to_engine(method(job, *arguments))
            except Fault as fault:
                job.fault = job.fault or str(fault)
            except BaseException as error:
                self.failure = error
            return to_engine(NO_RESULT)

        return callback

    def xp_call(self, job: Job, name: str, *arguments: Value) -> Value:
        answer = call(name, arguments)
        if answer.reasons:
            job.reasons += tuple(f"{name}: {reason}" for reason in answer.reasons)
        return answer.value

    def xp_corrected(self, job: Job, name: str, *arguments: Value) -> Value:
        def single(cells: tuple[Cell, ...]) -> Cell:
            return next((cell for cell in cells if isinstance(cell, CellError)), None) or CORRECTED[name](
                *cells
            )

        grids = [as_rows(argument) for argument in arguments]
        rows, columns = max(map(len, grids), default=1), max((len(grid[0]) for grid in grids), default=1)
        if rows == columns == 1:
            return single(tuple(grid[0][0] for grid in grids))
        lines = zip(*(stretched(grid, rows, columns) for grid in grids), strict=True)
        return [[single(cells) for cells in zip(*line, strict=True)] for line in lines]

    def xp_blank(self, job: Job) -> Value:
        return None

    def xp_check(self, job: Job, value: Value) -> Value:
        """Reading the argument is the check: it raises a fault on an error that is the engine's own."""
        return value

    def xp_whole(self, job: Job, value: Value) -> Value:
        return as_rows(value)

    def xp_one(self, job: Job, name: str, value: Value) -> Value:
        rows = as_rows(value)
        if len(rows) > 1 or len(rows[0]) > 1:
            raise Fault(
                f"the built-in engine cannot give {name} an array in place of one value{OTHER_ENGINE}"
            )
        return rows[0][0]

    def xp_result(self, job: Job, value: Value) -> Value:
        if job.formula.kind == "array":
            return (
                stretched(value, job.area.rows, job.area.columns)
                if job.area.size > 1
                else as_rows(value)[0][0]
            )
        rows = as_rows(value)
        area = job.area.resized(len(rows), len(rows[0]))
        job.area = area.resized(1, 1)
        if area.size == 1:
            return rows[0][0]
        sheet = self.book.sheets[area.sheet]
        taken = (*sheet.merged, *(table.area for table in self.book.tables.values()))
        if not area.on_sheet or any(area.overlap(other) for other in taken):
            raise Fault(f"its array needs {area.text}, which meets merged cells, a table or the sheet's edge")
        filled = (place for place in area.places() if place in sheet.values or place in sheet.formulas)
        if any(place != (area.top, area.left) for place in filled):
            raise Fault(f"{BLOCKED}: {area.text}")
        job.area = area
        return rows

    def _named(self, area: Area) -> Value:
        if not area.on_sheet:
            return BAD_REFERENCE
        self.areas[area_text(area)] = area
        return area_text(area)

    def _area(self, address: str) -> Area:
        if address not in self.areas:
            sheet, cells = address.split("!")
            first, _, last = cells.partition(":")
            if first.isalpha():
                cells = f"{first}1:{last}{LAST_ROW}"
            elif first.isdigit():
                cells = f"A{first}:XFD{last}"
            self.areas[address] = Area.parse(int(sheet.removeprefix(sheet_name(0)[:-1])), cells)
        return self.areas[address]

    def xp_read(self, job: Job, address: Value) -> Value:
        if isinstance(address, str):
            job.meaning.reads.append(self._area(address))
        return address

    def xp_indirect(self, job: Job, text: Value = None, a1_style: Value = True) -> Value:
        if not isinstance(text, str):
            return text if isinstance(text, CellError) else BAD_REFERENCE
        if a1_style not in (True, 1):
            raise Fault(f"the built-in engine cannot calculate INDIRECT in R1C1 style{OTHER_ENGINE}")
        try:
            area = self.resolver.text(text, job.area).tree
        except Fault as fault:
            raise Fault(f"INDIRECT cannot find {text!r}: {fault}") from None
        if not isinstance(area, Area):
            raise Fault(f"INDIRECT cannot find {text!r}: it is not a plain range")
        return self._named(area)

    def xp_offset(self, job: Job, address: Value = None, *steps: Value) -> Value:
        for argument in (address, *steps):
            if isinstance(argument, CellError):
                return argument
        numbers = [math.trunc(step) if isinstance(step, float) else None for step in steps]
        is_plain = all(step is None or isinstance(step, float) for step in steps)
        if not (isinstance(address, str) and is_plain and 2 <= len(steps) <= 4):
            raise Fault(f"the built-in engine cannot calculate OFFSET with these arguments{OTHER_ENGINE}")
        down, across, rows, columns = (*numbers, None, None)[:4]
        if min(rows or 0, columns or 0) < 0:
            raise Fault("OFFSET has a negative size, on which spreadsheets disagree")
        base = self._area(address)
        corner = base._replace(top=base.top + (down or 0), left=base.left + (across or 0))
        size = (base.rows if rows is None else rows, base.columns if columns is None else columns)
        return self._named(corner.resized(*size))

    def xp_anchorarray(self, job: Job, address: Value = None, *anchor_value: Value) -> Value:
        anchor = self.anchors.get(self._area(address)[:3]) if isinstance(address, str) else None
        return BAD_REFERENCE if anchor is None else self._named(anchor.area)

    def xp_position(self, job: Job, name: str, address: Value) -> Value:
        if not isinstance(address, str):
            return address
        area = self._area(address)
        if name in ("ROWS", "COLUMNS"):
            return float(area.rows if name == "ROWS" else area.columns)
        if name == "ROW":
            return (
                [[float(r)] for r in range(area.top, area.bottom + 1)] if area.rows > 1 else float(area.top)
            )
        return (
            [[float(c) for c in range(area.left, area.right + 1)]] if area.columns > 1 else float(area.left)
        )
