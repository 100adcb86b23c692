"""Finding a value in a table."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property, partial

from xlplate.functions.cells import Cell, CellError
from xlplate.hosts.calc.builtin.corrections.coercion import (
    ErrorResult,
    Rank,
    as_flag,
    as_number,
    checked,
    has_wildcards,
    rank,
    wildcards,
)
from xlplate.hosts.calc.builtin.values import Block, Value
from xlplate.hosts.calc.formulas.syntax import Fault


class Keys:
    """One row or column to search, indexed once however many formulas search it."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        self.cells = cells
        self.places: dict[Rank, list[int]] = {}
        self.kinds: dict[int, list[tuple[Rank, int]]] = {}
        for place, cell in enumerate(cells):
            if cell is not None and not isinstance(cell, CellError):
                key = rank(cell)
                self.places.setdefault(key, []).append(place)
                self.kinds.setdefault(key[0], []).append((key, place))
        self.orders: dict[tuple[int, bool], list[Rank] | None] = {}

    @cached_property
    def ranked(self) -> list[Rank]:
        return sorted(self.places)

    def equal(self, key: float | str | bool, patterns: bool) -> list[int]:
        if patterns and isinstance(key, str) and has_wildcards(key):
            test = wildcards(key).fullmatch
            return [place for place, cell in enumerate(self.cells) if isinstance(cell, str) and test(cell)]
        return self.places.get(rank(key), [])

    def nearest(self, key: Rank, above: bool) -> list[int]:
        at = bisect_left(self.ranked, key) if above else bisect_right(self.ranked, key) - 1
        found = self.ranked[at] if 0 <= at < len(self.ranked) else None
        return self.places[found] if found and found[0] == key[0] else []

    def last_before(self, key: Rank, falling: bool) -> list[int]:
        """What a binary search finds. Unsorted keys give it a result that depends on the program."""
        entries = self.kinds.get(key[0], [])
        if (key[0], falling) not in self.orders:
            rising = [entry for entry, _ in (reversed(entries) if falling else entries)]
            self.orders[key[0], falling] = rising if rising == sorted(rising) else None
        order = self.orders[key[0], falling]
        if order is not None:
            count = len(order) - bisect_left(order, key) if falling else bisect_right(order, key)
        else:
            before = [entry >= key if falling else entry <= key for entry, _ in entries]
            count = sum(before)
            if not all(before[:count]):
                raise Fault(
                    "it looks for the nearest value in a list that is not sorted; sort it, or match exactly"
                )
        return [entries[count - 1][1]] if count else []


def _keys(block: Block, across: bool) -> Keys:
    if across not in block.memo:
        block.memo[across] = Keys(block.rows[0] if across else [row[0] for row in block.rows])
    keys: Keys = block.memo[across]
    return keys


def _is_row(block: Block, code: str) -> bool:
    if 1 not in block.size:
        raise ErrorResult(code)
    return block.size[1] > 1


def _find(key: Cell, keys: Keys, order: float) -> int:
    value = checked(key)
    if value is None and order:
        raise Fault("it looks for the nearest value to a blank cell, on which spreadsheets disagree")
    if value is not None:
        for place in keys.last_before(rank(value), order < 0) if order else keys.equal(value, True):
            return place
    raise ErrorResult("#N/A")


def _match(key: Cell, block: Block, order: Cell = 1.0) -> float:
    return _find(key, _keys(block, _is_row(block, "#N/A")), as_number(order)) + 1.0


def _table_lookup(across: bool, key: Cell, block: Block, line: Cell, nearest: Cell = True) -> Cell:
    number = int(as_number(line))
    place = _find(key, _keys(block, across), as_flag(nearest))
    if not 0 < number <= block.size[not across]:
        raise ErrorResult("#VALUE!" if number < 1 else "#REF!")
    return block.at(number - 1, place) if across else block.at(place, number - 1)


def _lookup(key: Cell, block: Block, results: Block | None = None) -> Cell:
    rows, columns = block.size
    if results is None:
        return _table_lookup(columns > rows, key, block, float(min(rows, columns)))
    place = _find(key, _keys(block, columns > rows), 1)
    if place >= max(results.size):
        raise Fault("LOOKUP has fewer results than keys")
    return results.at(0, place) if _is_row(results, "#N/A") else results.at(place, 0)


def _xmatch(key: Cell, block: Block, mode: Cell = None, search: Cell = None) -> float:
    keys, value = _keys(block, _is_row(block, "#VALUE!")), checked(key)
    how, direction = as_number(mode), as_number(search) or 1
    if how not in (-1, 0, 1, 2) or abs(direction) != 1 or value is None:
        raise Fault("the built-in engine cannot do this kind of search, nor look for a blank cell")
    places = keys.nearest(rank(value), how > 0) if abs(how) == 1 else keys.equal(value, how == 2)
    if not places and abs(how) == 1 and len(keys.kinds) > 1:
        raise Fault("it looks for the nearest value beyond the end of a list of both numbers and text")
    if not places:
        raise ErrorResult("#N/A")
    return places[0 if direction > 0 else -1] + 1.0


def _xlookup(
    key: Cell, block: Block, results: Block, missing: Cell = None, mode: Cell = None, search: Cell = None
) -> Value:
    across = _is_row(block, "#VALUE!") or (block.size == (1, 1) and results.size[0] > 1)
    if block.size[across] != results.size[across]:
        raise ErrorResult("#VALUE!")
    try:
        place = _xmatch(key, block, mode, search)
    except ErrorResult as error:
        if missing is None or str(error) != "#N/A":
            raise
        return missing
    return _index(results, 0.0, place) if across else _index(results, place, 0.0)


def _index(block: Block, *places: Cell) -> Value:
    numbers = [int(as_number(place)) for place in places]
    if len(numbers) == 1:
        numbers = [1, *numbers] if block.size[0] == 1 else [*numbers, 0]
    if len(numbers) != 2 or min(numbers) < 0:
        raise ErrorResult("#VALUE!")
    if numbers[0] > block.size[0] or numbers[1] > block.size[1]:
        raise ErrorResult("#REF!")
    rows = [numbers[0] - 1] if numbers[0] else range(len(block.rows))
    columns = [numbers[1] - 1] if numbers[1] else range(len(block.rows[0]))
    cells = [[block.at(row, column) for column in columns] for row in rows]
    return cells[0][0] if len(rows) == len(columns) == 1 else cells


def _filter(block: Block, include: Block, empty: Cell = None) -> Value:
    across = _is_row(include, "#VALUE!")
    if include.size[across] != block.size[across]:
        raise ErrorResult("#VALUE!")
    chosen = [place for place, cell in enumerate(c for row in include.rows for c in row) if as_flag(cell)]
    if not chosen:
        return CellError("#CALC!") if empty is None else empty
    rows, columns = (range(len(block.rows)), chosen) if across else (chosen, range(len(block.rows[0])))
    return [[block.at(row, column) for column in columns] for row in rows]


def _count(direction: int, block: Block) -> float:
    if block.size == (1, 1):
        checked(block.rows[0][0])
    return float(block.size[direction])


TABLE: dict[str, Callable[..., Value]] = {
    "COLUMNS": partial(_count, 1),
    "FILTER": _filter,
    "HLOOKUP": partial(_table_lookup, True),
    "INDEX": _index,
    "LOOKUP": _lookup,
    "MATCH": _match,
    "ROWS": partial(_count, 0),
    "VLOOKUP": partial(_table_lookup, False),
    "XLOOKUP": _xlookup,
    "XMATCH": _xmatch,
}
