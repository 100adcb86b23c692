"""COUNTIF, SUMIF and their kin. An error among the chosen cells is the result, never skipped."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from xlplate.functions.cells import Cell, CellError
from xlplate.hosts.calc.builtin.corrections.arithmetic import COMPARISONS
from xlplate.hosts.calc.builtin.corrections.coercion import (
    ErrorResult,
    check_not_regional,
    checked,
    plain_number,
    rank,
    to_15_digits,
    wildcards,
)
from xlplate.hosts.calc.builtin.values import Block, Value, aligned
from xlplate.hosts.constants import WORDS

_SYMBOL = re.compile(r"<=|>=|<>|<|>|=|")
_REMEMBERED = 256


def _read(criterion: Cell) -> tuple[str, Cell]:
    if not isinstance(criterion, str):
        return "", 0.0 if criterion is None else criterion
    text = _SYMBOL.sub("", criterion, 1)
    symbol, number = criterion[: len(criterion) - len(text)], plain_number(text)
    if number is None:
        check_not_regional(text)
    return symbol, WORDS.get(text.upper(), text) if number is None else number


def _test(criterion: Cell) -> Callable[[Any], bool]:
    symbol, wanted = _read(criterion)
    if wanted == "" and symbol in ("", "=", "<>"):
        return lambda cell: (cell is None or (cell == "" and not symbol)) != (symbol == "<>")
    if isinstance(wanted, CellError):
        return lambda cell: (cell == wanted) != (symbol == "<>")
    if isinstance(wanted, str) and symbol in ("", "=", "<>"):
        matches = wildcards(wanted).fullmatch
        return lambda cell: (isinstance(cell, str) and matches(cell) is not None) != (symbol == "<>")
    assert wanted is not None
    compare, key = COMPARISONS[symbol or "="], rank(to_15_digits(wanted) if type(wanted) is float else wanted)

    def test(cell: Any) -> bool:
        if isinstance(cell, str) and symbol in ("", "="):
            cell = plain_number(cell)
        if type(cell) is not type(wanted):
            return symbol == "<>"
        return compare(rank(to_15_digits(cell) if type(cell) is float else cell), key)

    return test


def _passing(block: Block, cells: list[Cell], criterion: Cell) -> frozenset[int]:
    key = (repr(criterion), len(cells))
    places: frozenset[int] | None = block.memo.get(key)
    if places is None:
        test = _test(criterion)
        places = frozenset(place for place, cell in enumerate(cells) if test(cell))
        if len(block.memo) < _REMEMBERED:
            block.memo[key] = places
    return places


def _choose(source: Block, pairs: Sequence[Any]) -> tuple[list[Cell], int]:
    """The chosen cells, and how many more are chosen among the blanks that end a whole column."""
    blocks, criteria = pairs[::2], pairs[1::2]
    lists = aligned([source, *blocks])
    if lists is None or len(blocks) != len(criteria) or not blocks:
        raise ErrorResult("#VALUE!")
    places = frozenset.intersection(*map(_passing, blocks, lists[1:], criteria))
    rest = source.size[0] * source.size[1] - len(lists[0])
    return [lists[0][place] for place in sorted(places)], rest * all(_test(c)(None) for c in criteria)


def _count(block: Block, *rest: Any) -> float:
    cells, blanks = _choose(block, (block, *rest))
    return float(len(cells) + blanks)


def _several(combine: Callable[[list[float]], float], source: Block, *pairs: Any) -> float:
    return combine([value for cell in _choose(source, pairs)[0] if type(value := checked(cell)) is float])


def _one(
    combine: Callable[[list[float]], float], block: Block, criterion: Cell, source: Block | None = None
) -> float:
    return _several(combine, source or block, block, criterion)


def _mean(numbers: list[float]) -> float:
    return sum(numbers) / len(numbers)


TABLE: dict[str, Callable[..., Value]] = {
    "AVERAGEIF": partial(_one, _mean),
    "AVERAGEIFS": partial(_several, _mean),
    "COUNTIF": _count,
    "COUNTIFS": _count,
    "MAXIFS": partial(_several, partial(max, default=0.0)),
    "MINIFS": partial(_several, partial(min, default=0.0)),
    "SUMIF": partial(_one, sum),
    "SUMIFS": partial(_several, sum),
}
