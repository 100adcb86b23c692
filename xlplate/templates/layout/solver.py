"""Calls to the worksheet functions, and the page that prints their own working."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlplate.templates.layout import styles
from xlplate.templates.layout.book import Book
from xlplate.templates.layout.page import Page

_EDGES = (0, 2, 4, 10, 12)
_SENTENCES = 3
"""The rows of status, method and source."""
_LABEL = replace(styles.SMALL, align="right", wrap=False, indent=1, sides="", vertical="top")
_VALUE = replace(styles.TEXT, size=8, sides="", vertical="top")


@dataclass(frozen=True)
class Call:
    function: str
    arguments: str

    def __str__(self) -> str:
        return f"{self.function}({self.arguments})"

    @property
    def explained(self) -> str:
        return f'XLPLATE_EXPLAIN("{self.function}",{self.arguments})'

    @property
    def status(self) -> str:
        return f'IFERROR(VLOOKUP("status",{self.explained},2,FALSE),"an input holds an error value")'

    def remark(self) -> str:
        """Its first warning, or the reason why it is refused."""
        warning = f'IFERROR(VLOOKUP("warning",{self.explained},2,FALSE),"No warning")'
        return f'IF({self.status}="ok",{warning},{self.status})'

    @property
    def shape(self) -> str:
        return f'XLPLATE_MODE("{self.function}",{self.arguments})'


@dataclass(frozen=True)
class Listing:
    """An explanation in `rows` rows called `name`. The cell `name_status` holds ok, or the refusal."""

    name: str
    title: str
    explained: str
    rows: int
    long_from: int | None = None
    """The first row that may hold a warning too long for one line."""


def look_up(label: str, listing: str = "working") -> str:
    return f'VLOOKUP("{label}",{listing},2,FALSE)'


def consistent(cell: str, dimension: str) -> str:
    """A force or moment in the functions' units. A blank stays blank, and text is never scaled."""
    return f'IF({cell}="","",IF(ISNUMBER({cell}),{cell}*{dimension}_unit,NA()))'


def warnings(page: Page, *listings: str) -> None:
    """The first of the listings' warnings, and their number for the master check."""
    count = "+".join(f'COUNTIF({listing},"warning")' for listing in listings)
    first = '"None"'
    for listing in reversed(listings):
        first = f"IFERROR({look_up('warning', listing)},{first})"
    pieces = [
        (0, 3, "Warnings, listed on the last sheet", replace(styles.TEXT, size=8.5)),
        (3, 4, f"={count}", styles.CENTRED),
        (4, 12, f"={first}", replace(styles.TEXT, size=8, indent=1)),
    ]
    _, number, text = page.write(pieces, 2)
    number.named("warning_count")
    number.through(text).highlight("warning_count>0", "7A4A00", "FFE8C2")


def _listing(page: Page, listing: Listing) -> None:
    name, rows = listing.name, listing.rows
    page.section(listing.title)
    status = (
        f'IF(INDEX({name},1,1)<>"status","an input holds an error value",'
        f'IF(INDEX({name},{rows},1)="",INDEX({name},1,2),"the working needs more rows than this sheet has"))'
    )
    pieces = [
        (0, 4, "Outcome, for the checks", replace(_LABEL, bold=True)),
        (4, 12, f"={status}", replace(_VALUE, bold=True, wrap=False, shrink=True)),
    ]
    page.write(pieces)[1].named(f"{name}_status")
    page.block(2, 4, rows).dress(_LABEL)
    margin = page.block(10, 12, rows)
    # Indexing row by row leaves the spare rows blank, where the bare array would pad them with #N/A.
    number = f"ROW({margin.fixed})-ROW({margin.at(0).fixed})+1"
    page.block(2, 10, rows).named(name).fill_with(f'=IFERROR(INDEX({listing.explained},{number},{{1,2}}),"")')
    for row in range(1, rows + 1):
        is_long = row <= _SENTENCES or row >= (listing.long_from or rows + 1)
        page.block(4, 10).dress(replace(_VALUE, wrap=is_long), "#,##0.0#####")
        page.advance(points=22.5 if is_long else 12)


def output_page(book: Book, listings: Sequence[Listing]) -> None:
    page = book.page("Solver output", _EDGES)
    page.advance(points=6)
    length, stress = (book.units.label(dimension) for dimension in ("length", "stress"))
    units = ", ".join([length, stress, *(unit for _, unit in book.units.scales.values())])
    page.note(f"The functions' own working, as XLPLATE_EXPLAIN gives it. Units: {units}.")
    for listing in listings:
        _listing(page, listing)
