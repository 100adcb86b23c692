"""The Python end of the add-in. Excel runs this module, which serves `calculate` through xlwings."""

import json
import os
import sys

import xlwings

from xlplate.functions import FUNCTIONS, Answer, CellError, call
from xlplate.hosts.excel.values import error_number, from_excel

MODULE = "xlplate.hosts.excel.server"
CHECK = "--check"


@xlwings.func
@xlwings.arg("*arguments", "raw")
def calculate(name, *arguments):  # type: ignore[no-untyped-def]  # xlwings takes a hint as a converter.
    """One flat list: the number of rows (0 for a single value), of columns, and then the cells by rows.

    An error is its integer number for `CVErr`. Every other number is a float.
    """
    answer = (
        call(name, list(map(from_excel, arguments))) if name in FUNCTIONS else Answer(CellError("#NAME?"))
    )
    rows = answer.value if isinstance(answer.value, list) else [[answer.value]]
    size = [len(rows) if isinstance(answer.value, list) else 0, len(rows[0])]
    return size + [_for_vba(cell) for row in rows for cell in row]


def _for_vba(cell: object) -> object:
    if isinstance(cell, CellError):
        return error_number(cell)
    return float(cell) if isinstance(cell, int | float) else cell


def _check() -> None:
    """What `xlplate doctor` asks: the versions, and one call by the way that Excel's calls come."""
    from xlwings.com_server import XLPython

    def through_xlwings(name: str, *arguments: object) -> object:
        return XLPython().CallUDF(MODULE, "calculate", (name, *arguments))[2]  # type: ignore[no-untyped-call]

    name, *arguments = json.loads(sys.argv[2])
    found = {"xlplate": through_xlwings("XLPLATE_VERSION"), "xlwings": xlwings.__version__}
    print(json.dumps({**found, "result": through_xlwings(name, *arguments)}), flush=True)
    os._exit(0)  # Without xlwings' exit handler.


if __name__ == "__main__":
    if sys.argv[1] == CHECK:
        _check()
    else:
        from xlwings.com_server import serve

        serve(sys.argv[1])  # type: ignore[no-untyped-call]
