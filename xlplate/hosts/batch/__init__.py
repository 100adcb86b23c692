"""Running one function over every row of a table."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from xlplate.errors import CommandError
from xlplate.functions import FUNCTIONS, Function
from xlplate.hosts import limits
from xlplate.hosts.batch.calls import Calls, plan_calls, read_fixed
from xlplate.hosts.batch.decoding import decode
from xlplate.hosts.batch.headers import tidy
from xlplate.hosts.batch.solving import Outcome, Progress, solve_all
from xlplate.hosts.batch.table import Table
from xlplate.hosts.batch.text_input import read_text
from xlplate.hosts.batch.text_output import write_text
from xlplate.hosts.batch.workbook_input import read_workbook
from xlplate.hosts.batch.workbook_output import write_workbook
from xlplate.hosts.calc import workbook_suffix
from xlplate.hosts.calc.xlsx.addresses import LAST_COLUMN
from xlplate.hosts.calc.xlsx.package import is_workbook, read_file
from xlplate.hosts.output import Problem, check_target, whole_file

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")


@dataclass(frozen=True)
class Options:
    """The options of `xlplate batch`, which docs/batch.md describes."""

    settings: Mapping[str, str] = field(default_factory=dict)
    keep: Collection[str] = ()
    name: str = "result"
    sheet: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    values: bool = False
    force: bool = False
    jobs: int | None = None


@dataclass(frozen=True)
class Summary:
    problems: list[Problem]
    notes: list[str]
    """How the columns were read, and the function's warnings."""


def _function(name: str) -> Function:
    usable = [known for known, function in FUNCTIONS.items() if function.returns == "number"]
    key = name.strip().upper()
    if key in usable:
        return FUNCTIONS[key]
    if key in FUNCTIONS:
        raise CommandError(
            f"{key} does not give one number for a row; use it in a workbook, with xlplate calc"
        )
    close = get_close_matches(key, usable)
    hint = f"did you mean {' or '.join(close)}?" if close else f"choose from {', '.join(usable)}"
    raise CommandError(f"there is no function {name!r}; {hint}")


def _read(function: Function, source: Path, options: Options) -> tuple[Table, list[Problem]]:
    data = read_file(source)
    if is_workbook(data) or source.suffix.lower() in (".xlsx", ".xlsm"):
        return read_workbook(function, data, source, options.sheet)
    if options.sheet is not None:
        raise CommandError(f"{source} is a text table, which has no sheets for --sheet")
    return read_text(function, decode(data, source, options.encoding), source), []


def _added_headings(table: Table, name: str) -> tuple[str, str]:
    added = (name, "status" if name == "result" else f"{name}_status")
    if not tidy(name):
        raise CommandError("--as needs a name for the new column")
    if taken := {tidy(cell).casefold() for cell in table.header} & {heading.casefold() for heading in added}:
        raise CommandError(
            f"{table.path} already has a column {min(taken)!r}; "
            "remove it, or name the new columns with --as NAME"
        )
    return added


def _notes(calls: Calls) -> list[str]:
    header = calls.table.header
    read = ", ".join([*(parameter.name for parameter in calls.columns.values()), *calls.fixed])
    unread = ", ".join(
        tidy(cell) for place, cell in enumerate(header) if place not in calls.columns and tidy(cell)
    )
    return [f"Arguments: {read}" + (f". Passed through unread: {unread}" if unread else "")]


def _warnings(numbered: Iterable[tuple[int, Outcome]]) -> Iterator[str]:
    """One line for each kind of warning, whatever the figures in it."""
    kinds: dict[str, list[tuple[int, str]]] = {}
    for number, outcome in numbered:
        for warning in outcome.warnings:
            kinds.setdefault(re.sub(r"-?\d[\d.e+-]*", "", warning), []).append((number, warning))
    for (number, warning), *others in kinds.values():
        rows = ", ".join(str(row) for row, _ in others[:5]) + ", ..." * (len(others) > 5)
        yield f"Warning for row {number}: {warning}" + f"; likewise {len(others):,} more ({rows})" * bool(
            others
        )


def run_batch(
    name: str, source: Path, target: Path, options: Options, progress: Progress = lambda done, total: None
) -> Summary:
    function = _function(name)
    fixed = read_fixed(function, options.settings)
    check_target(target, options.force)
    table, problems = _read(function, source, options)
    suffixes = (workbook_suffix(table.book) if table.book else ".xlsx", *_TEXT_SUFFIXES)
    if target.suffix.lower() not in suffixes:
        raise CommandError(f"{target} must end in one of {', '.join(suffixes)}")
    limits.check(f"{source} has", len(table.rows), limits.ROWS, "rows")
    widest = max([table.width, *map(len, table.rows)])
    limits.check(f"{source} has", widest, LAST_COLUMN - 2, "columns")
    added = _added_headings(table, options.name)
    calls = plan_calls(function, table, fixed, options.keep, options.decimal)
    for setting in options.settings.items():
        calls.decimals.check_setting(*setting)
    outcomes = solve_all(calls, options.jobs, progress)
    with whole_file(target, options.force) as partial:
        if target.suffix.lower() in _TEXT_SUFFIXES:
            write_text(calls, outcomes, added, partial)
        else:
            write_workbook(calls, outcomes, added, not options.values, partial)
    numbered = list(zip(table.numbers, outcomes, strict=True))
    problems += [Problem(f"row {number}", outcome.reason) for number, outcome in numbered if outcome.reason]
    return Summary(problems, [*_notes(calls), *_warnings(numbered)])
