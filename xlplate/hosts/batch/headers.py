"""Which column holds which argument."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from difflib import SequenceMatcher
from itertools import islice

from xlplate.errors import CommandError
from xlplate.functions import Cell, Function, Parameter
from xlplate.hosts.batch.units import is_unit

SEARCHED_ROWS = 200
"""How far down the header may lie."""

_BRACKETED = re.compile(r"(.*?)\s*[(\[{<【]\s*([^(\[{<【]*?)\s*[)\]}>】]")
_SUFFIXED = re.compile(r"(.+?)(?:\s+in\s+|\s*[ _,/]\s*)([^\s_,]+)")
_GREEK = {"σ": "s", "τ": "tau", "ψ": "psi", "γ": "gamma", "ν": "nu", "η": "eta", "sigma": "s", "sig": "s"}
_OTHER_NAMES = {
    "nu": ("poisson", "poissons", "v", "mu", "ny", "μ"),
    "tau": ("shear", "sxy", "txy", "s12"),
    "sx": ("s11",),
    "sy": ("s22", "sz"),
    "edges": ("bc", "boundary", "support", "supports"),
    "M": ("moment",),
    "V": ("shear", "q"),
    "N": ("axial",),
    "P": ("patch", "f"),
}


def tidy(cell: Cell) -> str:
    text = unicodedata.normalize("NFKC", cell) if isinstance(cell, str) else ""
    return " ".join(text.replace("\N{ZERO WIDTH SPACE}", "").replace("\ufeff", "").split())


def find_parameter(function: Function, name: str) -> Parameter | None:
    plain = re.sub("[ -]", "_", name).casefold()
    alike = [p for p in function.parameters if p.name.casefold() == plain]
    return next((p for p in alike if p.name == name or len(alike) == 1), None)


def read_heading(function: Function, cell: Cell) -> tuple[Parameter, str] | None:
    """The argument that a heading such as `t`, `T (mm)` or `t_mm` names, and its unit."""
    text = tidy(cell).lstrip("# ")
    if not text or len(text) > 80:
        return None
    readings = [(text, "")]
    if bracketed := _BRACKETED.fullmatch(text):
        readings.append((bracketed[1], bracketed[2]))
    elif (suffixed := _SUFFIXED.fullmatch(text)) and is_unit(suffixed[2]):
        readings.append((suffixed[1], suffixed[2]))
    return next(((found, unit) for name, unit in readings if (found := find_parameter(function, name))), None)


def find_header(function: Function, rows: Iterable[Sequence[Cell]]) -> tuple[int, int]:
    """The most arguments that one row names, and the index of the first such row."""
    best = (0, 0)
    for index, row in enumerate(islice(rows, SEARCHED_ROWS)):
        names = {heading[0].name for cell in row if (heading := read_heading(function, cell))}
        best = max(best, (len(names), -index))
    return best[0], -best[1]


def no_header(function: Function, where: object) -> CommandError:
    names = ", ".join(parameter.name for parameter in function.parameters)
    return CommandError(
        f"{where} has no header that names an argument of {function.name} ({names}), "
        "in columns parted by commas, semicolons or tabs"
    )


def _resembles(heading: str, name: str) -> bool:
    text = _BRACKETED.sub(r"\1", heading).casefold()
    for letter, spelling in _GREEK.items():
        text = text.replace(letter, spelling)
    words = re.findall(r"[^\W_]+", text)
    joined, plain = "".join(words), name.casefold().replace("_", "")
    if {plain, *_OTHER_NAMES.get(name, ())} & {joined, *words}:
        return True
    if re.fullmatch(rf"{plain}(?:[xyz]{{1,2}}|\d)?(?:ed|sd|d|max|min)?", joined):
        return True
    misspelt = SequenceMatcher(None, joined, plain).ratio() >= (0.75 if len(plain) < 6 else 0.8)
    slipped = len(joined) == len(plain) > 2 and sum(map(str.__ne__, joined, plain)) == 1
    return misspelt or slipped or sorted(joined) == sorted(plain)


def near_miss(heading: str, parameters: Iterable[Parameter]) -> Parameter | None:
    close = [parameter for parameter in parameters if _resembles(heading, parameter.name)]
    text = re.sub(r"[\W_]", "", heading.casefold())

    def likeness(parameter: Parameter) -> tuple[bool, bool, float]:
        name = parameter.name.casefold().replace("_", "")
        is_alias = text in _OTHER_NAMES.get(parameter.name, ())
        return is_alias, text.startswith(name), SequenceMatcher(None, text, name).ratio()

    return max(close, key=likeness, default=None)


def match_columns(
    function: Function, header: Sequence[Cell], fixed: Collection[str], kept: Collection[str]
) -> dict[int, tuple[Parameter, str]]:
    """The argument and the unit of each column that holds one. `fixed` are the arguments set for all rows."""
    headings, unread = [tidy(cell) for cell in header], {tidy(name) for name in kept}
    if absent := unread - set(headings):
        raise CommandError(f"--keep names the column {min(absent)!r}, which the table does not have")
    columns: dict[int, tuple[Parameter, str]] = {}
    given: dict[str, str] = {}
    others = []
    for place, heading in enumerate(headings):
        if heading in unread:
            continue
        found = read_heading(function, heading)
        if found is None:
            others.append(heading)
            continue
        name = found[0].name
        if name in given:
            raise CommandError(
                f"the columns {given[name]!r} and {heading!r} both mean {name}; "
                "rename one, or pass it through unread with --keep"
            )
        if name in fixed:
            raise CommandError(
                f'{name} is both a column and a --set; drop the --set, or add --keep "{heading}"'
            )
        columns[place], given[name] = found, heading
    missing = [p for p in function.parameters if p.name not in given and p.name not in fixed]
    for heading in others:
        if meant := near_miss(heading, missing):
            raise CommandError(
                f"the column {heading!r} looks like the argument {meant.name}; "
                f'rename it to {meant.name}, or add --keep "{heading}" if it is something else'
            )
    if required := [parameter.name for parameter in missing if parameter.required]:
        raise CommandError(
            f"{function.name} needs {', '.join(required)}; "
            f"add a column for each, or --set {required[0]}=VALUE"
        )
    return columns
