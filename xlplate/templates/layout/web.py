"""What the girder and launching workbooks share: the panel, its sketch and its handbook estimate."""

from xlplate.templates.layout import beam, hand, lines
from xlplate.templates.layout.book import Book
from xlplate.templates.layout.inputs import InputTable, argument, fields
from xlplate.templates.layout.lines import line
from xlplate.templates.layout.page import Page
from xlplate.templates.layout.sketch import Sketch
from xlplate.templates.layout.solver import Call

METHOD = "Rayleigh–Ritz, after Watanabe et al."
SCOPE = (
    "elastic buckling of the web, held along both flanges and both ends. A critical load is not a "
    "resistance: yield, crushing under the patch and lateral buckling of the girder are not checked."
)
EDGES = ("x = 0", "x = a", "loaded flange, y = 0", "other flange, y = h")
HAND_NOTE = (
    "The hand values are for the web without stiffeners. Those for M and V take its edges as simply "
    "supported, like the solver without torsion. That for P allows for the flange's restraint, like the "
    "solver with torsion."
)
_LENGTHS = (("Position", "length"), ("Outstand", "length"), ("Thickness", "length"))

PANEL = (
    argument("GIRDER_ALPHA_CR.a", "Length between the held ends", 2250, 90),
    beam.DEPTH,
    beam.WEB,
    *beam.MATERIAL,
    argument(
        "GIRDER_ALPHA_CR.torsion", "Flanges and stiffeners resist twist", "yes", reference="Codes assume no"
    ),
    beam.flanges(("loaded flange, y = 0", "other flange"), ((400, 25),) * 2, ((16, 1),) * 2),
    InputTable(
        "stiffeners",
        "Flat stiffeners. A horizontal one lies at y, and a vertical one at x",
        fields(
            "GIRDER_ALPHA_CR.stiffeners",
            ("Direction", None),
            *_LENGTHS,
            ("Sides", None),
            ("Length", "length"),
        ),
        (("horizontal", 300, 95, 12, 2),),
        (("horizontal", 12, 4, 0.5, 2),),
        4,
        12,
        reference="A blank length means the whole web",
    ),
)
PATCH_LENGTH = argument("GIRDER_ALPHA_CR.c", "Length of the patch, c", 300, 12, "Required with P")


def call(
    loads: tuple[str, str, str, str, str],
    torsion: str = "torsion",
    stiffeners: str = "stiffeners",
    function: str = "GIRDER_ALPHA_CR",
) -> Call:
    """`loads` are M, V, P, xp and N, in consistent units."""
    M, V, P, xp, N = loads
    return Call(function, f"a,h,tw,E,flanges,{M},{V},{P},c_patch,{xp},{stiffeners},{N},{torsion},nu")


def listing_rows(book: Book) -> int:
    return 30 + 2 * (book.tables["stiffeners"].bottom - book.tables["stiffeners"].top + 1)


def sketch(page: Page) -> None:
    with Sketch(page, 9) as drawing:
        drawing.words(0, 3, 6, "← x~p~ from x = 0 to the centre →")
        drawing.load(0, 6, 7, "P, over c")
        drawing.load(1, 6, 7, "↓ ↓ ↓ ↓")
        drawing.words(1, 3, 6, "loaded flange, y = 0", "left")
        words = "x runs to the right, over the length a\ny runs down, over the depth h"
        drawing.steel((2, 7), 3, 9, "lrtb", words, shaded=True)
        drawing.words(8, 3, 6, "other flange, y = h", "left")
        ends = {2: ("→", "←"), 3: ("M − V·a/2", "M + V·a/2"), 5: ("V ↑    N →", "← N    ↓ V"), 7: ("←", "→")}
        for row, (left, right) in ends.items():
            drawing.load(row, 0, 3, left, "right")
            drawing.load(row, 9, 12, right, "left")
    page.note(
        "M acts at mid-length, and is positive when it compresses the loaded flange. Positive N "
        "compresses, and positive P pushes into the web. Extra shear at both ends carries P."
    )


def bare_web(book: Book, page: Page) -> None:
    lines.section(page, "Units, and the section without stiffeners")
    lines.scales(page, "force", "moment")
    beam.section_properties(book, page, "loaded")
    lines.section(page, "Handbook values for the web without stiffeners")
    source = "Nakazawa et al., eq. "
    line(page, "Aspect ratio", "α", "a / h", "aspect=a/h")
    line(
        page,
        "Uniform compression",
        "k~0~",
        hand.UNIFORM,
        f"k_uniform={hand.uniform('aspect')}",
        None,
        f"{source}8",
    )
    line(
        page, "Pure bending", "k~b~", hand.BENDING, f"k_bending={hand.bending('aspect')}", None, f"{source}5a"
    )
    line(page, "Shear", "k~τ~", hand.SHEAR, f"k_shear={hand.shear('aspect')}", None, f"{source}6")
    line(
        page, "Critical shear", "V~cr~", "k~τ~·σ~e~·h·t~w~", "hand_V=k_shear*sigma_e*h*tw/force_unit", "force"
    )
    patch = "hand_P=0.9*(6+2/aspect^2)*E*tw^3/h/force_unit"
    line(
        page,
        "Critical patch load",
        "P~cr~",
        "0.9(6 + 2/α²)·E·t~w~³ / h",
        patch,
        "force",
        "EN 1993-1-5, eq. 6.5",
    )


def flange_stresses(M: str, N: str | None = None) -> tuple[str, str]:
    """At the loaded flange and at the other, from loads in consistent units that may be blank."""
    axial = f"+N({N})/area" if N else ""
    return f"N({M})*centroid/inertia{axial}", f"N({M})*(centroid-h)/inertia{axial}"
