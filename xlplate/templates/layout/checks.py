"""The list of checks, and the master check, which any of them or any error cell fails."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xlplate.templates.layout import lines, rules, styles, tables
from xlplate.templates.layout.page import Block, Page

OK, FAIL, REFUSED, NOT_APPLICABLE = "OK", "FAIL", "REFUSED", "n/a"

MASTER = (
    f'=IF(AND(error_cells=0,COUNTIF(verdicts,"{OK}")+COUNTIF(verdicts,"{NOT_APPLICABLE}")=ROWS(verdicts)),'
    f'"{OK}","{FAIL}")'
)
MASTER_REASON = (
    f'=IFERROR(INDEX(findings,MATCH("{REFUSED}",verdicts,0)),'
    f'IFERROR(INDEX(checks,MATCH("{FAIL}",verdicts,0))&": "&INDEX(findings,MATCH("{FAIL}",verdicts,0)),'
    f'IF(master_check="{OK}","Checks passed: "&COUNTIF(verdicts,"{OK}")&". Not applicable: "'
    f'&COUNTIF(verdicts,"{NOT_APPLICABLE}")&". Warnings: "&warning_count&".",'
    '"A cell holds an error value.")))'
)


@dataclass(frozen=True)
class Check:
    description: str
    verdict: str
    finding: str

    def unless(self, condition: str, reason: str) -> "Check":
        """The same check, but n/a under this condition. `reason` is a formula for text."""
        verdict = f'IF({condition},"{NOT_APPLICABLE}",{self.verdict})'
        return replace(self, verdict=verdict, finding=f"IF({condition},{reason},{self.finding})")


def accepted(description: str, status: str) -> Check:
    """`status` is a cell that holds ok, or the reason for a refusal."""
    verdict = f'IF({status}="ok","{OK}","{REFUSED}")'
    return Check(description, verdict, f'IF({status}="ok","No refusal","{rules.REFUSED}: "&{status})')


def at_most(description: str, value: str, limit: float, label: str, digits: int = 3) -> Check:
    """Text and errors fail it, though a spreadsheet would rank text against a number."""
    verdict = f'IF(ISNUMBER({value}),IF({value}<={limit:g},"{OK}","{FAIL}"),"{FAIL}")'
    comparison = f'IF({value}<={limit:g},", within ",", above ")'
    finding = f'IF(ISNUMBER({value}),"{label} "&FIXED({value},{digits})&{comparison}&{limit:g},"No result")'
    return Check(description, verdict, finding)


def required_factor(page: Page, factor: str, symbol: str) -> Check:
    """Adds the line for the utilisation, and gives its check."""
    formula = f'utilisation=IF(ISTEXT({factor}),"n/a",IF(alpha_req="",1,alpha_req)/{factor})'
    lines.line(page, "Utilisation in buckling", "", f"alpha_req / {symbol}", formula, style=styles.RESULT)
    check = at_most("Required load factor", "utilisation", 1, "Utilisation")
    return check.unless(f'AND(alpha_req="",ISTEXT({factor}))', '"No load is given, so no margin is checked"')


_INPUTS = Check(
    "Form of the inputs",
    f'IF(SUMPRODUCT((LEFT(input_states,{len(rules.REFUSED)})="{rules.REFUSED}")*1)=0,"{OK}","{REFUSED}")',
    f'IFERROR(INDEX(input_states,MATCH("{rules.REFUSED}*",input_states,0)),"No refusal")',
)


def colour_verdicts(block: Block) -> None:
    first = block.at(0).local
    block.highlight(f'{first}="{OK}"', styles.GREEN, "DFF3E4")
    block.highlight(f'OR({first}="{FAIL}",{first}="{REFUSED}")', styles.WHITE, styles.RED)


def check_list(page: Page, own: Sequence[Check], scope: str) -> None:
    """`scope` says what a pass does not show."""
    checks = [_INPUTS, *own]
    page.section("Checks")
    verdict = replace(styles.VALUE, size=8.5, bold=True, align="center")
    columns = [
        tables.Column("checks", "Check", [c.description for c in checks], width=3, style=tables.WORDS),
        tables.Column("verdicts", "Verdict", [f"={c.verdict}" for c in checks], style=verdict),
        tables.Column(
            "findings", "Finding", [f"={c.finding}" for c in checks], width=8, style=tables.REMARKS
        ),
    ]
    blocks = {name: block.named(name) for name, block in tables.table(page, len(checks), columns, 2).items()}
    colour_verdicts(blocks["verdicts"])
    page.note(f"Scope: {scope}")
