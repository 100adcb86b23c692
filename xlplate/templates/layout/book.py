"""A workbook under construction: its pages, the values of its inputs and the cells that take them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Font, Protection
from openpyxl.utils.indexed_list import IndexedList

from xlplate.functions.kinds import Kind, Number
from xlplate.templates.layout import lines, rules, styles, tables
from xlplate.templates.layout.inputs import MODULUS, Input, InputTable, Value
from xlplate.templates.layout.page import PLAIN, Block, Page
from xlplate.templates.layout.styles import Style
from xlplate.templates.layout.units import Units

_LEGEND = (
    "Pale yellow cells are the inputs, and the only cells to type in. Formulas refer to them by these names."
)
_FROZEN_LEGEND = (
    "This copy holds values only. Nothing in it recalculates, so changing an input changes no result."
)
_STATE = Font(styles.TYPEFACE, 8, color=styles.GREY)


class Book:
    def __init__(self, units: Units, given: Mapping[str, Any], live: bool) -> None:
        self.units, self.given, self.live = units, given, live
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.active)
        # Column widths are measured in the default font, so it must be one that every system has a match for.
        self.workbook._fonts = IndexedList([font := Font(styles.TYPEFACE, 10)])
        self.workbook._named_styles["Normal"].font = font
        self.pages: list[Page] = []
        self.states: dict[str, Block] = {}
        """By input, the cell that says whether it is accepted."""
        self.tables: dict[str, Block] = {}

    def page(self, name: str, edges: Sequence[float] = PLAIN) -> Page:
        self.pages.append(Page(self.workbook.create_sheet(name), self.units, edges))
        return self.pages[-1]

    def entry_style(self, align: str = "right") -> Style:
        return replace(styles.ENTRY if self.live else replace(styles.ENTRY, fill=None), align=align)

    def enter(self, block: Block, kind: Kind, name: str, values: Sequence[Value]) -> None:
        """Fill a column of input cells."""
        for row, value in enumerate(values):
            cell = block.at(row).cell
            cell.value, cell.protection = value, Protection(locked=False)
            if isinstance(value, str):
                cell.data_type = "s"  # Even where it looks like a formula or an error value.
                cell.quotePrefix = value.startswith(("=", "+", "-", "@", "#"))
        if self.live:
            rules.validate(block, kind, name)

    def input_page(self, groups: Mapping[str, Sequence[Input | InputTable]]) -> Page:
        page = self.page("Inputs")
        page.advance(points=6)
        legend = replace(self.entry_style("left"), size=8, bold=not self.live)
        page.write([(0, 12, _LEGEND if self.live else _FROZEN_LEGEND, legend)])
        for title, items in groups.items():
            page.section(title)
            lines.headings(page, "Name", "Accepts")
            for item in items:
                if isinstance(item, Input):
                    self._input(page, item)
                else:
                    self._table(page, item)
        first, *_, last = self.states.values()
        states = first.through(last).named("input_states")
        states.highlight(f'LEFT({first.local},{len(rules.REFUSED)})="{rules.REFUSED}"', styles.RED, "FDE3E1")
        return page

    def _input(self, page: Page, item: Input) -> None:
        if item is MODULUS:
            least, most = self.units.modulus_range
            item = replace(item, kind=Number("", "stress", least=least, most=most))
        words = item.description, item.cell_name, rules.state(item), self.units.label(item.dimension)
        tall = 1 + (len(item.name + rules.accepts(item.kind)) > 40)
        state, cell = lines.row(page, (*words, item.reference), None, self.entry_style(), tall)
        state.cell.font = _STATE
        self.states[item.name] = state
        self.enter(cell.named(item.cell_name), item.kind, item.name, [self.given[item.name]])
        if item.unused:
            cell.highlight(item.unused[0], "A6A6A6", "F2F2F2")

    def _table(self, page: Page, item: InputTable) -> None:
        words = item.description, item.name, "", "", item.reference
        state, _ = lines.row(page, words, None, styles.VALUE, 1 if item.required else 2)
        given = self.given[item.name]
        count = max(item.rows, len(given))
        labels = item.labels or tuple(str(number) for number in range(1, count + 1))
        style, left = self.entry_style(), max(9 - len(item.fields), 3)
        columns = [
            tables.Column(
                "label", "", labels, width=left, style=replace(tables.WORDS, align="right", indent=1)
            ),
            *(
                tables.Column(f.heading, f.heading, None, f.dimension, "General", style=style)
                for f in item.fields
            ),
        ]
        cells = tables.table(page, count, columns)
        blocks = [cells[field.heading] for field in item.fields]
        self.tables[item.name] = blocks[0].through(blocks[-1]).named(item.name)
        for place, (field, block) in enumerate(zip(item.fields, blocks, strict=True)):
            values = [row[place] if place < len(row) else None for row in given]
            self.enter(block, field.kind, field.heading, values + [None] * (count - len(given)))
        first = next(b for f, b in zip(item.fields, blocks, strict=True) if isinstance(f.kind, Number))
        state.cell.value = rules.table_state(item, first.through(blocks[-1]))
        state.cell.font = _STATE
        self.states[item.name] = state
        page.advance(points=4)
