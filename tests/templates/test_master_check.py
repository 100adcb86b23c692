"""Each way in which the master check must fail, and the reason that it shows."""

import openpyxl
import pytest

from tests.templates.reading import cells_of
from xlplate.functions import CellError

REFUSED = [
    ("stub-column", {"tw": -1}, "tw must be a number above 0"),
    ("stub-column", {"fy": None}, "fy is required"),
    ("stub-column", {"fy": 50}, "E/fy must be from 100 to 3000"),
    ("girder", {"E": 2.1e6}, "E must be a number from 50000 to 250000"),
    ("stub-column", {"shape": "H", "width": 900}, "an outstand's slenderness must be at most 1.3"),
    ("stub-column", {"method": "ec3", "residual": 0}, "residual must be blank"),
    ("stub-column", {"gamma_m": 0.5}, "gamma_m must be a number at least 1"),
    ("stub-column", {"N": "5,000"}, "N must be a number"),
    ("stub-column", {"shape": "polygon", "sides": 4.5}, "sides must be a whole number"),
    ("plate", {"edges": "SSXS"}, "edges must be 4 letters"),
    ("plate", {"sx": None, "tau": None}, "a stress is required"),
    ("plate", {"sx": -100, "psi": 1, "tau": None}, "does not buckle"),
    ("plate", {"fy": 50, "springs": [0, 0, 5, 5]}, "E/fy must be from 100 to 3000"),
    ("plate", {"stiffeners": [["horizontal", 0.5, 10]]}, "stiffeners row 1 has no GJ/(bD)"),
    ("girder", {"c_patch": None}, "c is required with P"),
    ("girder", {"M": "1/200"}, "M must be a number"),
    ("girder", {"flanges": [[400, 25], [400, None]]}, "flanges must have a number in every cell"),
    ("launching", {"stages": [[5, 100, 0, 100], [10, 100, 0, 100, 9000]]}, "stage 2: "),
    ("launching", {"stages": [[None, 100, 0, 100]]}, "stage 1: its distance is missing"),
    ("launching", {"stages": [[5, "heavy", 0, 100]]}, "stages must have numbers"),
    ("launching", {"stages": []}, "no stage is given"),
    ("curved-beam", {"angle": 200, "fy": None}, "angle must be below 180"),
    ("charts", {"omega_b": None}, "omega_b is required"),
]
FAILED = [
    ("girder", {"alpha_req": None, "tw": 5}, "Required load factor"),
    ("stub-column", {"N": 6000}, "Resistance to the load"),
    ("plate", {"alpha_req": 2}, "Required load factor"),
    ("plate", {"alpha_req": 0.1, "t": 8}, "EN 1993-1-5, section 10"),
    ("plate", {"t": 60, "sx": 400, "springs": [0, 0, 5, 5]}, "Yield at the corners"),
    ("launching", {"stages": [[5, 100, 0, 100], [10, 100, 0, 2000]]}, "Required load factor"),
    ("curved-beam", {"M": 2000, "fy": None}, "Required load factor"),
]


@pytest.mark.parametrize(("template", "inputs", "reason"), REFUSED)
def test_a_refused_input(solved, template, inputs, reason):
    report = solved(template, **inputs)
    assert report["master_check"] == "FAIL"
    assert report["master_reason"].startswith("Refused: ")
    assert reason in report["master_reason"]


@pytest.mark.parametrize(("template", "inputs", "check"), FAILED)
def test_a_design_that_falls_short(solved, template, inputs, check):
    report = solved(template, **inputs)
    assert (report["master_check"], report.errors) == ("FAIL", {})
    assert report["master_reason"].startswith(check)


def test_a_stage_typed_under_the_table(solved, example):
    *_, (sheet, last) = cells_of(openpyxl.load_workbook(example("launching")), "stages")
    report = solved("launching", **{f"{sheet}!H{int(last[1:]) + 1}": 5000})
    assert report["master_check"] == "FAIL"
    assert "outside the rows that are calculated" in report["master_reason"]


@pytest.mark.parametrize("cell", ["Working!L12", "Results!N10", "'Solver output'!A20", "nu", "project"])
def test_an_error_in_any_cell(solved, cell):
    report = solved("stub-column", **{cell: CellError("#REF!")})
    assert report["master_check"] == report["Results!C6"] == "FAIL"
    assert report["error_cells"] >= 1
