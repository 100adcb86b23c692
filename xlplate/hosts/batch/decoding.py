"""Bytes into text: by the file's own mark, or by the one encoding in which it makes sense."""

import codecs
import re
from pathlib import Path

from xlplate.errors import CommandError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_WESTERN = re.compile(
    r"[‚ƒ†‡ˆ‰‹›˜¤¦¨¬¯¸]|[À-ÖØ-öø-ÿŠšŒœŽžŸ]{4}|[^\x00-\x7f]{6}"
    r"|(?<![a-zA-Z])[ŠŒŽ‘’“”•–—][^\x00-\x7f]++(?![a-zA-Z])"
)
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_SAMPLE = 1_000_000


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _looks_japanese(text: str) -> bool:
    """Western accents read as Shift-JIS give rare kanji, lone half-width kana, or one kanji inside a word."""
    score = 0
    for run in _BEYOND_ASCII.finditer(text):
        codes = [character.encode("cp932", "replace") for character in run[0]]
        common = [code for code in codes if len(code) == 2 and code[0] <= 0x98]
        if len(codes) == 1:
            in_word = (
                text[run.start() - 1 : run.start()].isalpha() and text[run.end() : run.end() + 1].islower()
            )
            score += 1 if common and (common[0][0] <= 0x87 or (common[0][1] > 0x7F and not in_word)) else -1
        else:
            score += 1 if common or all(len(code) == 1 for code in codes) else -1
    return score > 0


def _unmarked(data: bytes, path: Path) -> str:
    start = data[:4096]
    if start.count(0) > len(start) // 5:
        wide = _attempt(data, "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be")
        if wide is not None:
            return wide
    if (text := _attempt(data, "utf-8")) is not None:
        return text
    japanese, western = _attempt(data, "cp932"), _attempt(data, "cp1252")
    readings = [japanese] if japanese and _looks_japanese(japanese[:_SAMPLE]) else []
    readings += [western] if western and not _NOT_WESTERN.search(western[:_SAMPLE]) else []
    if len(readings) == 1 or b"\0" in data:
        return readings[0] if readings else "\0"
    line = next(n for n, line in enumerate(data.splitlines(), 1) if _attempt(line, "utf-8") is None)
    raise CommandError(
        f"line {line} of {path} is not UTF-8, and its encoding is not clear; save the table as CSV UTF-8, "
        "or name the encoding, as in --encoding cp1252 or --encoding shift-jis"
    )


def decode(data: bytes, path: Path, encoding: str | None) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), encoding)
    try:
        if encoding and codecs.lookup(encoding).name == "shift_jis":
            encoding = "cp932"  # What Windows writes under that name.
        text = data.decode(encoding) if encoding else _unmarked(data, path)
    except LookupError as error:
        raise CommandError(f"there is no encoding called {encoding!r}") from error
    except UnicodeError as error:
        raise CommandError(f"{path} is not valid {encoding}: {error}") from error
    if "\0" in text:
        raise CommandError(f"{path} is neither a text table nor an .xlsx workbook")
    return text.lstrip("\N{ZERO WIDTH NO-BREAK SPACE}").rstrip("\x1a")
