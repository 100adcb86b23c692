"""An input's rule as a formula. Validation only guards typing, so the sheet also tests what a cell holds."""

from typing import Any

from openpyxl.worksheet.datavalidation import DataValidation

from xlplate.functions.kinds import EdgeLetters, Kind, Number, Word
from xlplate.templates.layout.inputs import Input, InputTable, Text
from xlplate.templates.layout.page import Block

REFUSED, UNUSED = "Refused", "Not used"


def accepts(kind: Kind) -> str:
    if isinstance(kind, EdgeLetters):
        return f"{kind.count} letters of {', '.join(kind.letters)}"
    return kind.accepts().replace('"', "")


def _condition(kind: Kind, cell: str) -> str:
    if isinstance(kind, Word):
        return "OR(" + ",".join(f'{cell}="{choice}"' for choice in kind.choices) + ")"
    if isinstance(kind, Text):
        return f"LEN({cell})<={kind.longest}"
    if isinstance(kind, EdgeLetters):
        rest = f"UPPER({cell})"
        for letter in kind.letters:
            rest = f'SUBSTITUTE({rest},"{letter}","")'
        return f'AND(LEN({cell})={kind.count},{rest}="")'
    assert isinstance(kind, Number)
    bounds = {">": kind.above, ">=": kind.least, "<": kind.below, "<=": kind.most}
    tests = [f"{cell}{sign}{bound:.15g}" for sign, bound in bounds.items() if bound is not None]
    tests += [f"{cell}=INT(N({cell}))"] if kind.whole else []
    return f"AND(ISNUMBER({cell}),{','.join(tests)})" if tests else f"ISNUMBER({cell})"


def _rule(kind: Kind, cell: str) -> dict[str, Any]:
    if isinstance(kind, Word):
        return {"type": "list", "formula1": '"' + ",".join(kind.choices) + '"'}
    return {"type": "custom", "formula1": _condition(kind, cell)}


def validate(block: Block, kind: Kind, name: str) -> None:
    rule = DataValidation(**_rule(kind, block.at(0).local), allow_blank=True, showErrorMessage=True)
    rule.errorTitle, rule.error = "Not a valid input", f"{name} must be {accepts(kind)}."
    rule.add(block.local)
    block.sheet.add_data_validation(rule)


def state(item: Input) -> str:
    """A formula that says what the input takes, or why it is refused."""
    name, cell, rule = item.name, item.cell_name, accepts(item.kind)
    blank = "Optional; left blank" if item.default is None else f"Blank, which means {item.default}"
    blank = f"{REFUSED}: {name} is required" if item.required else blank
    filled = f'"{rule[0].upper()}{rule[1:]}","{REFUSED}: {name} must be {rule}"'
    text = f'IF({cell}="","{blank}",IF({_condition(item.kind, cell)},{filled}))'
    return f'=IF({item.unused[0]},"{UNUSED} {item.unused[1]}",{text})' if item.unused else f"={text}"


def table_state(item: InputTable, numbers: Block) -> str:
    """The functions judge a table's rows. The sheet's own formulas need its numbers to be real numbers."""
    cells = numbers.fixed
    if item.required:
        condition, rule = f"COUNT({cells})=ROWS({cells})*COLUMNS({cells})", "a number in every cell"
    else:
        condition = f'SUMPRODUCT(({cells}<>"")*1)=COUNT({cells})'
        rule = "numbers or blanks in its columns of numbers"
    return f'=IF({condition},"The table below","{REFUSED}: {item.name} must have {rule}")'
