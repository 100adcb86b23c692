"""A formula's tree as text for formualizer, with brackets around everything and our callbacks in place."""

from functools import cached_property

from xlplate.functions import FUNCTIONS
from xlplate.hosts import limits
from xlplate.hosts.calc.builtin import catalogue
from xlplate.hosts.calc.builtin.corrections import CORRECTED
from xlplate.hosts.calc.builtin.ranges import address, is_endless, reference
from xlplate.hosts.calc.builtin.terms import Size, Term, crosses, engine_suffices, may_take_several
from xlplate.hosts.calc.builtin.values import OTHER_ENGINE
from xlplate.hosts.calc.formulas.resolving import NAMED, POSITION_ONLY
from xlplate.hosts.calc.formulas.syntax import Call, Constant, Fault, Node, Operation
from xlplate.hosts.calc.jobs import Job, unknown_function
from xlplate.hosts.calc.xlsx.addresses import Area
from xlplate.hosts.calc.xlsx.model import Book

KEPT_SHEET = "Kept"
_KEEP_ABOVE = 16
_RANGE_OPERATORS = {",": "a union of ranges", " ": "this intersection", "!": "a range over several sheets"}
_COMPUTED_RANGES = ("INDIRECT", "OFFSET", "ANCHORARRAY")


def _cannot(what: str) -> Fault:
    return Fault(f"the built-in engine cannot calculate {what}{OTHER_ENGINE}")


class Translator:
    """`whole` tells whether ranges are worked on as arrays at that point of a formula.

    Where they are not, Excel takes from a range the one cell in the formula's own row or column. A formula
    that a library wrote is instead read as if typed into a present-day Excel, and marked accordingly.
    """

    def __init__(self, book: Book) -> None:
        self.book = book
        self.kept: dict[Area, tuple[int, str]] = {}
        """The row and the formula, on a sheet of ours, that hand a range over to the callbacks."""

    def text(self, job: Job, number: int) -> str:
        self.job, self.number, self.named = job, number, 0
        self.crossing: Area | None = None
        tree, kind = job.meaning.tree, job.formula.kind
        if isinstance(tree, Operation) and tree.operators[-1] in "+-" and len(tree.arguments) > 1:
            *first, last = tree.arguments
            start = Operation(tree.operators[:-1], first) if len(first) > 1 else first[0]
            tree = Operation([f"last {tree.operators[-1]}"], [start, last])
        term = self._value(tree, kind != "plain")
        if self.crossing and term.size == Size.MANY:
            raise Fault(
                f"{self.crossing.text} may mean its cell in line with this one, or the whole range; "
                "refer to the one cell, or enter an array formula"
            )
        if kind == "plain" and self.book.intersects and term.size:
            term = Term(self._callback("FIRST", term.text))
        if term.size == Size.ONE and (kind != "array" or job.area.size == 1):
            if job.spills:
                job.area, job.spills = job.area.resized(1, 1), False
            return f"={term.text}"
        job.spills |= kind != "array" and term.size == Size.MANY
        return "=" + self._callback("RESULT", term.text)

    def _callback(self, name: str, *texts: str) -> str:
        return f"XP_{name}({self.number},{','.join(text or 'XP_BLANK(0)' for text in texts)})"

    def _value(self, node: Node, whole: bool) -> Term:
        """A term in a place that takes one value."""
        term = self._term(node, whole, True)
        if not (term.size and term.is_range):
            return term
        if not whole and self.book.intersects:
            return Term(f"(@{term.text})")
        if isinstance(node, Area) and is_endless(node):
            raise _cannot("on each cell of a whole column or row")
        self.job.on_arrays |= not whole and term.size == Size.MANY
        if isinstance(node, Area) and not whole and crosses(node, self.job.area):
            self.crossing = node
        return term

    def _term(self, node: Node, whole: bool, as_value: bool = False) -> Term:
        if isinstance(node, Area):
            size = node.size
            if size == 1:
                return Term(address(node), Size.ONE, True)
            if size > limits.CELLS and not is_endless(node):
                raise Fault(f"the range {node.text} has {size:,} cells; the limit is {limits.CELLS:,}")
            return Term(reference(node), Size.MANY, True)
        if isinstance(node, Constant):
            return Term(node.text, Size.MANY if node.text.startswith("{") else Size.ONE)
        if isinstance(node, Operation):
            return self._operation(node, whole)
        assert isinstance(node, Call)
        if node.name in FUNCTIONS:
            return self._xlplate(node, whole)
        if node.name == NAMED:
            self.named += 1
            term = self._term(node.arguments[0], True)
            self.named -= 1
            return term
        if node.name == "SINGLE" and len(node.arguments) == 1:
            return Term(f"(@{self._term(node.arguments[0], True).text})")
        if node.name in _COMPUTED_RANGES:
            return Term(f"INDIRECT({self._callback('READ', self._address(node, whole))})", Size.EITHER, True)
        if node.name in POSITION_ONLY and (position := self._position(node, whole)):
            return position
        return self._function(node, whole, as_value)

    def _operation(self, node: Operation, whole: bool) -> Term:
        first = node.operators[0]
        if first in _RANGE_OPERATORS:
            raise _cannot(_RANGE_OPERATORS[first])
        if first == ":":
            ends = [self._term(end, whole) for end in node.arguments]
            if not all(end.is_range and "XP_READ" not in end.text for end in ends):
                raise _cannot("a range between these two formulas")
            return Term(":".join(end.text for end in ends), Size.MANY, True)
        terms = [self._value(operand, whole) for operand in node.arguments]
        size, text = max(term.size for term in terms), terms[0].text
        if len(terms) == 1:
            return Term(f"({text}/100)" if first == "%" else f"(-{text})", size)
        if first == "&":
            return Term(self._callback("OWN", '"CONCATENATE"', *(term.text for term in terms)), size)
        for operator, term in zip(node.operators, terms[1:], strict=True):
            if operator in CORRECTED:
                text = self._callback("OWN", f'"{operator}"', text, term.text)
            else:
                text += operator + term.text
        return Term(f"({text})", size)

    def _xlplate(self, node: Call, whole: bool) -> Term:
        function = FUNCTIONS[node.name]
        size, texts = Size.MANY if function.returns == "table" else Size.ONE, [f'"{node.name}"']
        for place, argument in enumerate(node.arguments):
            term = self._term(argument, whole)
            texts.append(term.text or '""')  # The engine would pass a skipped argument as 0.
            if term.size and not any(p.kind.takes_range for p in function.parameters[place : place + 1]):
                size = max(size, term.size)
        return Term(f"XP_CALL({self.number},{','.join(texts)})", size)

    def _one(self, term: Term, name: str) -> str:
        return self._callback("ONE", f'"{name}"', term.text) if term.size else term.text

    def _address(self, node: Node, whole: bool) -> str:
        """A term that gives a range's address as text."""
        if isinstance(node, Area):
            return f'"{address(node)}"'
        if isinstance(node, Call) and node.name == NAMED:
            return self._address(node.arguments[0], True)
        if not (isinstance(node, Call) and node.name in _COMPUTED_RANGES and node.arguments):
            raise _cannot("the position of a range that a formula gives")
        ranges = node.arguments[: node.name != "INDIRECT"]
        texts = [self._address(argument, whole) for argument in ranges]
        # `A1#` reads its first cell too, so that the array is there by then.
        values = node.arguments[len(ranges) :] + ranges * (node.name == "ANCHORARRAY")
        return self._callback(
            node.name, *texts, *(self._one(self._value(v, whole), node.name) for v in values)
        )

    def _position(self, node: Call, whole: bool) -> Term | None:
        is_count = node.name.endswith("S")
        own = self.job.area if self.job.formula.kind == "array" else self.job.area.resized(1, 1)
        target = node.arguments[0] if node.arguments else own
        if is_count and not (isinstance(target, Area) or getattr(target, "name", "") in _COMPUTED_RANGES):
            return None
        size = Size.ONE if is_count else Size.EITHER
        if isinstance(target, Area) and not is_count:
            size = Size.MANY if (target.rows if node.name == "ROW" else target.columns) > 1 else Size.ONE
        text = self._callback("POSITION", f'"{node.name}"', self._address(target, whole))
        if size and not whole and self.book.intersects:
            return Term(self._callback("FIRST", text))
        self.job.on_arrays |= not whole and size == Size.MANY
        return Term(text, size)

    def _argument(self, name: str, kind: str, node: Node, whole: bool, as_value: bool) -> Term:
        if kind in "ra" or (kind == "p" and not as_value):
            return self._term(node, whole or kind == "a")
        term = self._value(node, whole)
        tests_a_range = name == "IF" and kind == "v" and term.size == Size.MANY
        if tests_a_range and self.job.formula.kind == "plain" and not self.named:
            # Even inside SUMPRODUCT, Excel's IF works through a range only in an array formula.
            if self.book.intersects and whole:
                raise Fault("IF works on a range here, which needs an array formula (Ctrl+Shift+Enter)")
            self.job.on_arrays |= not self.book.intersects
        if kind == "n" and term.text and not term.text.isdigit():
            return Term(f"({term.text}*1)", term.size)
        if kind == "t" and not term.text.startswith('"'):
            return Term(self._callback("OWN", '"CONCATENATE"', term.text), term.size)
        return term

    def _function(self, node: Call, whole: bool, as_value: bool) -> Term:
        name = node.name
        if name not in catalogue.SIGNATURES:
            raise Fault(unknown_function(name, "the built-in engine", OTHER_ENGINE))
        if name in catalogue.NO_SKIPPING and Constant("") in node.arguments:
            raise _cannot(f"{name} with a skipped argument")
        if name == "RAND" and "LET" in self.job.meaning.calls:
            raise _cannot("RAND together with LET")  # Each use of a variable would draw a new number.
        if name == "SUBTOTAL":
            self._check_subtotal(node)
        kinds = [catalogue.argument_class(name, place) for place in range(len(node.arguments))]
        terms = [
            self._argument(name, k, n, whole, as_value) for k, n in zip(kinds, node.arguments, strict=True)
        ]
        spread = max(
            (term.size for k, term in zip(kinds, terms, strict=True) if k in "vnt"), default=Size.ONE
        )
        passed = [term for kind, term in zip(kinds, terms, strict=True) if kind == "p"]
        size = max(spread, Size.EITHER if may_take_several(node) or any(t.size for t in passed) else Size.ONE)
        if name in catalogue.RETURN_ARRAYS:
            size, spread = Size.MANY, Size.ONE
        # The engine's IF spreads an array over single values, but cannot match up two arrays' sizes.
        by_engine = name in catalogue.SPREAD_BY_ENGINE and all(term.size != Size.MANY for term in passed)
        each = (spread == Size.MANY or (spread and whole)) and not by_engine
        own = name in CORRECTED and (not engine_suffices(node) or (each and name == "INDEX"))
        if own or each:
            texts = [self._handed_over(*parts) for parts in zip(kinds, node.arguments, terms, strict=True)]
            return Term(self._callback("OWN" if own else "EACH", f'"{name}"', *texts), size)
        texts = [
            self._one(term, name) if kind in "vnt" and name not in catalogue.SPREAD_BY_ENGINE else term.text
            for kind, term in zip(kinds, terms, strict=True)
        ]
        if name in catalogue.CATCH_ERRORS and terms and not terms[0].is_range and texts[0]:
            texts[0] = self._callback("CHECK", texts[0])
        if name == "INDEX" and isinstance(node.arguments[0], Area):
            texts[0] = address(node.arguments[0])  # The engine's A:A ends at the last cell in use.
        return Term(f"{name}({','.join(texts)})", size, name == "INDEX" or any(t.is_range for t in passed))

    def _handed_over(self, kind: str, node: Node, term: Term) -> str:
        if kind not in "ra" or not isinstance(node, Area) or node.size <= _KEEP_ABOVE:
            return term.text
        if node not in self.kept:
            text = self._callback("KEEP", str(node.rows), str(node.columns), term.text)
            self.kept[node] = (len(self.kept) + 1, f"={text}")
        return f"{KEPT_SHEET}!A{self.kept[node][0]}"

    @cached_property
    def _subtotals(self) -> list[Area]:
        return [formula.area for formula in self.book.formulas() if "SUBTOTAL(" in formula.text.upper()]

    def _check_subtotal(self, node: Call) -> None:
        for area in node.arguments[1:]:
            if not isinstance(area, Area) or self.book.sheets[area.sheet].hides_rows:
                raise _cannot("SUBTOTAL on a sheet with hidden rows, or of a range that a formula gives")
            if any(map(area.overlap, self._subtotals)):
                raise _cannot("SUBTOTAL of other subtotals")
