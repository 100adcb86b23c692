"""Finding calls in formula text, as LibreOffice's API writes it: `=PLATE_K(A1;"SSSS";;TRUE())`."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

_TOKEN = re.compile(
    r"""  "(?:[^"]|"")*"           # text
        | '(?:[^']|'')*'           # a sheet's name
        | \[(?:'.|[^]['])*\]       # a table's column, in which ' escapes
        | [\w.]*\s*\(  |  [\w.]+  |  [){}\[\];]""",
    re.X,
)
LOGICAL = {"TRUE()": True, "TRUE": True, "FALSE()": False, "FALSE": False}


def _spans(formula: str, names: Collection[str]) -> Iterator[tuple[str, list[tuple[int, int]]]]:
    """Each call of one of `names`, with where each of its arguments starts and ends."""
    brackets: list[tuple[str, list[int]]] = []
    for token in _TOKEN.finditer(formula):
        text = token.group()
        if text[-1] in "({[":
            brackets.append((text[:-1].strip().upper(), [token.end() - 1]))
        elif text == ";" and brackets:
            brackets[-1][1].append(token.start())
        elif text in (")", "}", "]") and brackets:
            name, marks = brackets.pop()
            spans = [(mark + 1, [*marks, token.start()][n + 1]) for n, mark in enumerate(marks)]
            if name in names and (len(spans) > 1 or formula[slice(*spans[0])].strip()):
                yield name, spans


def calls(formula: str, names: Collection[str]) -> Iterator[tuple[str, list[str]]]:
    """The name and the arguments' text of each call that has any arguments."""
    for name, spans in _spans(formula, names):
        yield name, [formula[start:end].strip() for start, end in spans]


def spelled_out(formula: str, names: Collection[str]) -> str:
    """The formula with skipped and logical arguments as text that means the same, and that Basic can see."""
    spans = [span for _, arguments in _spans(formula, names) for span in arguments]
    for start, end in sorted(spans, reverse=True):
        text = formula[start:end].strip().upper()
        if not text or text in LOGICAL:
            formula = f'{formula[:start]}"{text.rstrip("()")}"{formula[end:]}'
    return formula
