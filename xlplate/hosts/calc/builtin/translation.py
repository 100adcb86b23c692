"""A formula's tree as text for formualizer, with brackets around everything and our callbacks in place."""

from difflib import get_close_matches
from enum import IntEnum
from typing import NamedTuple

from xlplate.functions import FUNCTIONS
from xlplate.hosts import limits
from xlplate.hosts.calc.builtin.catalogue import CATCH_ERRORS, RETURN_ARRAYS, SIGNATURES, argument_class
from xlplate.hosts.calc.builtin.corrections import CORRECTED
from xlplate.hosts.calc.formulas.resolving import NAMED, POSITION_ONLY
from xlplate.hosts.calc.formulas.syntax import Call, Constant, Fault, Node, Operation
from xlplate.hosts.calc.jobs import Job
from xlplate.hosts.calc.xlsx.addresses import LAST_COLUMN, LAST_ROW, Area, column_letters
from xlplate.hosts.calc.xlsx.model import Book

OTHER_ENGINE = "; try --engine libreoffice"
_RANGE_OPERATORS = {",": "a union of ranges", " ": "this intersection", "!": "a range over several sheets"}
_COMPUTED_RANGES = ("INDIRECT", "OFFSET", "ANCHORARRAY")


class Size(IntEnum):
    ONE = 0
    EITHER = 1
    MANY = 2


class Term(NamedTuple):
    text: str
    size: Size = Size.ONE
    is_range: bool = False


def sheet_name(number: int) -> str:
    return f"Sheet_{number}"


def area_text(area: Area) -> str:
    cells = area.text
    if area.rows == LAST_ROW:
        cells = f"{column_letters(area.left)}:{column_letters(area.right)}"
    elif area.columns == LAST_COLUMN:
        cells = f"{area.top}:{area.bottom}"
    return f"{sheet_name(area.sheet)}!{cells}"


def unknown_function(name: str) -> str:
    if "!" in name:
        return f"it calls a function of another file, {name}"
    close = get_close_matches(name, FUNCTIONS, 1, 0.8)
    return f"there is no function {name}; did you mean {close[0]}?" if close else ""


class Translation:
    """`whole` tells whether ranges are worked on as arrays at that point of the formula.

    Where they are not, Excel takes from a range the one cell in the formula's own row or column. A formula
    that a library wrote is instead read as if typed into a present-day Excel, and marked accordingly.
    """

    def __init__(self, book: Book, job: Job, number: int) -> None:
        self.book, self.job, self.number = book, job, number

    def text(self) -> str:
        job, kind = self.job, self.job.formula.kind
        term = self._value(job.meaning.tree, kind != "plain")
        if kind == "plain" and self.book.intersects and term.size:
            return f"=INDEX(XP_WHOLE({self.number},{term.text}),1,1)"
        if term.size == Size.ONE and (kind != "array" or job.area.size == 1):
            job.area = job.area.resized(1, 1)
            job.spills = False
            return f"={term.text}"
        job.spills |= kind != "array" and term.size == Size.MANY
        return f"=XP_RESULT({self.number},{term.text})"

    def _value(self, node: Node, whole: bool) -> Term:
        """A term in a place that takes one value."""
        term = self._term(node, whole, True)
        if whole or not (term.size and term.is_range):
            return term
        if self.book.intersects:
            return Term(f"(@{term.text})")
        self.job.on_arrays |= term.size == Size.MANY
        return term

    def _term(self, node: Node, whole: bool, as_value: bool = False) -> Term:
        if isinstance(node, Area):
            size = node.size
            if size > limits.CELLS and node.rows < LAST_ROW and node.columns < LAST_COLUMN:
                raise Fault(f"the range {node.text} has {size:,} cells; the limit is {limits.CELLS:,}")
            return Term(area_text(node), Size.MANY if size > 1 else Size.ONE, True)
        if isinstance(node, Constant):
            return Term(node.text, Size.MANY if node.text.startswith("{") else Size.ONE)
        if isinstance(node, Operation):
            return self._operation(node, whole)
        assert isinstance(node, Call)
        if node.name in FUNCTIONS:
            return self._xlplate(node, whole)
        if node.name == NAMED:
            return self._term(node.arguments[0], True)
        if node.name == "SINGLE" and len(node.arguments) == 1:
            return Term(f"(@{self._term(node.arguments[0], True).text})")
        if node.name in _COMPUTED_RANGES:
            return Term(f"INDIRECT(XP_READ({self.number},{self._address(node, whole)}))", Size.EITHER, True)
        if node.name in POSITION_ONLY and (position := self._position(node, whole)):
            return position
        return self._function(node, whole, as_value)

    def _operation(self, node: Operation, whole: bool) -> Term:
        first = node.operators[0]
        if first in _RANGE_OPERATORS:
            raise Fault(f"the built-in engine cannot calculate {_RANGE_OPERATORS[first]}{OTHER_ENGINE}")
        if first == ":":
            return Term(":".join(self._term(end, whole).text for end in node.arguments), Size.MANY, True)
        terms = [self._value(operand, whole) for operand in node.arguments]
        size, text = max(term.size for term in terms), terms[0].text
        if len(terms) == 1:
            return Term(f"({text}/100)" if first == "%" else f"(-{text})", size)
        if first == "&":
            return Term(self._corrected("CONCATENATE", [term.text for term in terms]), size)
        for operator, term in zip(node.operators, terms[1:], strict=True):
            if operator in CORRECTED:
                text = self._corrected(operator, [text, term.text])
            else:
                text += operator + term.text
        return Term(f"({text})", size)

    def _corrected(self, name: str, arguments: list[str]) -> str:
        given = "".join("," + (argument or "XP_BLANK(0)") for argument in arguments)
        return f'XP_CORRECTED({self.number},"{name}"{given})'

    def _xlplate(self, node: Call, whole: bool) -> Term:
        function = FUNCTIONS[node.name]
        size, texts = Size.MANY if function.returns == "table" else Size.ONE, []
        for place, argument in enumerate(node.arguments):
            term = self._term(argument, whole)
            texts.append(term.text or '""')  # The engine would pass a skipped argument as 0.
            if (
                term.size
                and place < len(function.parameters)
                and not function.parameters[place].kind.takes_range
            ):
                size = max(size, term.size)
        return Term(f'XP_CALL({self.number},"{node.name}"{"".join("," + text for text in texts)})', size)

    def _one(self, node: Node, whole: bool, name: str) -> str:
        term = self._value(node, whole)
        return f'XP_ONE({self.number},"{name}",{term.text})' if term.size else term.text

    def _address(self, node: Node, whole: bool) -> str | None:
        """A term that gives a range's address as text, so that we learn which cells it is."""
        if isinstance(node, Area):
            return f'"{area_text(node)}"'
        if not isinstance(node, Call) or node.name not in (NAMED, *_COMPUTED_RANGES):
            return None
        if node.name == NAMED:
            return self._address(node.arguments[0], True)
        texts = []
        for place, argument in enumerate(node.arguments):
            is_range = place == 0 and node.name != "INDIRECT"
            text = self._address(argument, whole) if is_range else self._one(argument, whole, node.name)
            if text is None:
                raise Fault(f"the built-in engine cannot calculate {node.name} of a formula{OTHER_ENGINE}")
            texts.append(text or "XP_BLANK(0)")
        if node.name == "ANCHORARRAY" and node.arguments:
            texts.append(self._term(node.arguments[0], whole).text)  # So that the array is there by then.
        return f"XP_{node.name}({self.number}{''.join(',' + text for text in texts)})"

    def _position(self, node: Call, whole: bool) -> Term | None:
        plural = node.name.endswith("S")
        own = self.job.area if self.job.formula.kind == "array" else self.job.area.resized(1, 1)
        target = node.arguments[0] if node.arguments else own
        address = self._address(target, whole)
        if len(node.arguments) > 1 or address is None:
            return None
        size = Size.ONE if plural else Size.EITHER
        if isinstance(target, Area) and not plural:
            size = Size.MANY if (target.rows if node.name == "ROW" else target.columns) > 1 else Size.ONE
        text = f'XP_POSITION({self.number},"{node.name}",{address})'
        if size and not whole:
            if self.book.intersects:
                return Term(f"INDEX(XP_WHOLE({self.number},{text}),1,1)")
            self.job.on_arrays |= size == Size.MANY
        return Term(text, size)

    def _function(self, node: Call, whole: bool, as_value: bool) -> Term:
        name = node.name
        if name not in SIGNATURES:
            raise Fault(unknown_function(name) or f"the built-in engine has no function {name}{OTHER_ENGINE}")
        size, texts, is_range = Size.MANY if name in RETURN_ARRAYS else Size.ONE, [], False
        for place, argument in enumerate(node.arguments):
            kind = argument_class(name, place)
            if kind == "v":
                term = Term(self._one(argument, whole, name))
            elif kind == "e" or (kind == "p" and as_value):
                term = self._value(argument, whole)
            else:
                term = self._term(argument, whole or kind == "a")
            if kind in "ep":
                size = max(size, term.size if kind == "e" else min(term.size, Size.EITHER))
                is_range |= kind == "p" and term.is_range
            if name in CATCH_ERRORS and place == 0 and isinstance(argument, Call | Operation):
                term = Term(f"XP_CHECK({self.number},{term.text})") if not term.is_range else term
            texts.append(term.text)
        if name in ("INDEX", "XLOOKUP") and not size and _may_take_several(node):
            size, is_range = Size.EITHER, True
        text = self._corrected(name, texts) if name in CORRECTED else f"{name}({','.join(texts)})"
        return Term(text, size, is_range)


def _may_take_several(lookup: Call) -> bool:
    if lookup.name == "XLOOKUP":
        results = lookup.arguments[2:3]
        return not all(isinstance(area, Area) and 1 in (area.rows, area.columns) for area in results)
    source, indices = lookup.arguments[:1], lookup.arguments[1:]
    is_line = all(isinstance(area, Area) and 1 in (area.rows, area.columns) for area in source)
    certain = [
        (isinstance(index, Constant) and index.text.isdigit() and int(index.text) > 0)
        or (isinstance(index, Call) and index.name == "MATCH")
        for index in indices
    ]
    return not all(certain) or len(indices) < (1 if is_line else 2)
