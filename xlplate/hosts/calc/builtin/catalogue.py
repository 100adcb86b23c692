"""The spreadsheet functions that the built-in engine is trusted with, and how each takes its arguments.

A signature has one letter per argument, and the letters after `*` repeat:

    v  one value; an array here is a fault
    e  one value, or an array that gives one result per element
    p  a value or a range that passes through to the result
    r  a range
    a  an array, which is worked out whole even in a plain formula
"""

_SIGNATURES = {
    "": "FALSE NA NOW PI RAND TODAY TRUE",
    "*e": """ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH COS COSH COT DEGREES EVEN EXP FACT
        FLOOR FLOOR.MATH INT LN LOG LOG10 MOD MROUND ODD POWER QUOTIENT RADIANS ROUND ROUNDDOWN ROUNDUP SIGN
        SIN SINH SQRT TAN TANH TRUNC NOT ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT
        CONCATENATE EXACT FIND LEFT LEN LOWER MID PROPER REPLACE REPT RIGHT SEARCH SUBSTITUTE TRIM UPPER
        TEXT FIXED VALUE CHAR CODE UNICHAR UNICODE ISEVEN ISODD ERROR.TYPE N T COMBIN RANDBETWEEN ADDRESS
        DATE DAY DAYS EDATE EOMONTH HOUR MINUTE MONTH SECOND TIME WEEKDAY YEAR
        NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV NORMSDIST NORMSINV""",
    "*r": """AND AVERAGE CONCAT COUNT COUNTA COUNTBLANK GEOMEAN MAX MEDIAN MIN OR PRODUCT STDEV STDEV.P STDEV.S
        STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP XOR""",
    "*a": """CORREL INTERCEPT MDETERM RSQ SLOPE SUMPRODUCT SUMXMY2 ROWS COLUMNS MINVERSE MMULT TRANSPOSE
        HSTACK VSTACK""",
    "e*p": "IF CHOOSE",
    "ep": "IFERROR IFNA",
    "*ep": "IFS",
    "*v": "SWITCH SEQUENCE",
    "a*e": "INDEX LARGE SMALL PERCENTILE PERCENTILE.INC QUARTILE QUARTILE.INC",
    "ea*v": "MATCH VLOOKUP HLOOKUP XMATCH RANK RANK.EQ",
    "e*a": "LOOKUP FORECAST FORECAST.LINEAR",
    "eaap*v": "XLOOKUP",
    "rer": "SUMIF AVERAGEIF",
    "*re": "COUNTIF COUNTIFS",
    "r*re": "SUMIFS AVERAGEIFS MAXIFS MINIFS",
    "v*r": "SUBTOTAL",
    "vv*a": "TEXTJOIN",
    "a*v": "SORT UNIQUE",
    "aav": "FILTER",
}
SIGNATURES = {name: signature for signature, names in _SIGNATURES.items() for name in names.split()}
RETURN_ARRAYS = frozenset(
    ["FILTER", "HSTACK", "MINVERSE", "MMULT", "SEQUENCE", "SORT", "TRANSPOSE", "UNIQUE", "VSTACK"]
)
CATCH_ERRORS = frozenset(["COUNT", "COUNTA", "ERROR.TYPE", "IFERROR", "ISERR", "ISERROR", "ISNUMBER"])
"""They would also swallow the errors by which the engine says that it cannot do something."""


def argument_class(name: str, place: int) -> str:
    fixed, _, repeated = SIGNATURES[name].partition("*")
    return (
        fixed[place] if place < len(fixed) else (repeated or "v")[(place - len(fixed)) % len(repeated or "v")]
    )
