"""The spreadsheet functions that the built-in engine is trusted with, and how each takes its arguments.

A signature has one letter per argument, and the letters after `*` repeat:

    v  one value; an array here gives one result per element
    n  the same, which we make a number first
    t  the same, which we make text first
    p  a value or a range that may pass through to the result
    r  a range
    a  an array, which is worked out whole even in a plain formula
"""

from functools import cache

_SIGNATURES = {
    "": "FALSE NA NOW PI RAND TODAY TRUE",
    "*v": """ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH COMBIN COS COSH COT DEGREES EVEN EXP FACT LN LOG LOG10
        MOD ODD POWER QUOTIENT RADIANS SIGN SIN SINH SQRT TAN TANH
        CEILING CEILING.MATH FLOOR FLOOR.MATH INT MROUND ROUND ROUNDDOWN ROUNDUP TRUNC
        ERROR.TYPE ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT N NOT SWITCH T
        CHAR CONCATENATE FIXED LOWER TEXT UNICHAR UPPER VALUE
        DATE DAY EDATE EOMONTH HOUR MINUTE MONTH SECOND TIME WEEKDAY YEAR
        NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV SEQUENCE""",
    "nn*v": "ADDRESS",
    "t*n": "LEFT LEN MID REPT RIGHT TRIM UNICODE",
    "ttn": "EXACT FIND SEARCH",
    "tttn": "SUBSTITUTE",
    "*r": """AND AVERAGE CONCAT COUNT COUNTA COUNTBLANK GEOMEAN MAX MEDIAN MIN OR PRODUCT STDEV STDEV.P
        STDEV.S STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP XOR""",
    "*a": "COLUMNS CORREL INTERCEPT MINVERSE MMULT ROWS RSQ SLOPE SUMPRODUCT TRANSPOSE",
    "v*p": "IF IFERROR IFNA",
    "n*p": "CHOOSE",
    "*vp": "IFS",
    "a*n": "INDEX LARGE PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC SMALL",
    "a*v": "SORT",
    "va*v": "HLOOKUP MATCH VLOOKUP XMATCH",
    "vrn": "RANK RANK.EQ",
    "v*a": "LOOKUP",
    "n*a": "FORECAST FORECAST.LINEAR",
    "vaa*v": "XLOOKUP",
    "aav": "FILTER",
    "rvr": "AVERAGEIF SUMIF",
    "*rv": "COUNTIF COUNTIFS",
    "r*rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
    "n*r": "SUBTOTAL",
    "rv*r": "TEXTJOIN",
}
SIGNATURES = {name: signature for signature, names in _SIGNATURES.items() for name in names.split()}
RETURN_ARRAYS = frozenset({"FILTER", "MINVERSE", "MMULT", "SEQUENCE", "SORT", "TRANSPOSE"})
SPREAD_BY_ENGINE = frozenset({"IF", "IFERROR", "IFNA"})
"""Given an array in place of a value, the engine's other functions use its first element or fail."""
CATCH_ERRORS = frozenset({"COUNT", "COUNTA", "ERROR.TYPE", "IFERROR", "ISERR", "ISERROR", "ISNUMBER"})
"""They would also swallow the errors by which the engine says that it cannot do something."""
NO_SKIPPING = frozenset({"CEILING.MATH", "FIXED", "FLOOR.MATH"})
"""A skipped argument of theirs is not 0, as the engine would take it."""


@cache
def argument_class(name: str, place: int) -> str:
    fixed, _, repeated = SIGNATURES.get(name, "").partition("*")
    repeated = repeated or "v"
    return fixed[place] if place < len(fixed) else repeated[(place - len(fixed)) % len(repeated)]
