"""A stub column's ultimate load, plate by plate."""

from dataclasses import replace

from xlplate.functions.kinds import Number, Word
from xlplate.strength.plates import METHODS
from xlplate.templates.layout import checks, hand, lines, plots, solver, styles, tables
from xlplate.templates.layout.book import Book
from xlplate.templates.layout.inputs import MODULUS, POISSON, Input, argument, or_default
from xlplate.templates.layout.lines import line
from xlplate.templates.layout.page import Block, Page
from xlplate.templates.layout.pairs import Pairs
from xlplate.templates.layout.plots import Trace
from xlplate.templates.layout.sketch import Sketch
from xlplate.templates.layout.solver import Call, Listing, look_up
from xlplate.templates.layout.tables import Array, Column

TITLE = "Stub column: ultimate load by effective width"
METHOD = 'sum of plate strengths, method "&IF(method="","usami",method)&"'

_POLYGON = 'shape="polygon"'
_H = 'OR(shape="H",shape="I")'
_USAMI = 'OR(method="",LEFT(method,5)="usami")'


def _section(name: str, description: str, si: float | None, us: float | None = None) -> Input:
    item = argument(f"STUBCOL_PU.{name}", description, si, us, "Box, H and I")
    return replace(item, unused=(_POLYGON, "with a polygon"))


def _polygon(name: str, description: str, si: float, us: float) -> Input:
    item = argument(f"STUBCOL_PU_POLYGON.{name}", description, si, us, "Polygon")
    return replace(item, unused=(f"NOT({_POLYGON})", "unless the shape is polygon"))


INPUTS = {
    "Section": (
        Input("shape", "Shape", Word("", ("box", "H", "I", "polygon")), "box", "box"),
        _section("depth", "Overall depth", 600, 24),
        _section("width", "Overall width", 450, 18),
        _section("tw", "Web thickness", 12, 0.5),
        _section("tf", "Flange thickness", 14, 0.625),
        _polygon("sides", "Number of sides", 8, 8),
        _polygon("b", "Width of a side, on its centre line", 400, 16),
        _polygon("t", "Wall thickness", 10, 0.375),
    ),
    "Material and method": (
        argument("STUBCOL_PU.fy", "Yield stress", 355, 50),
        MODULUS,
        POISSON,
        argument("STUBCOL_PU.method", "Strength formula", "usami"),
        argument("STUBCOL_PU.residual", "Residual stress over f~y~", None, reference="Overrides a Usami set"),
        argument("STUBCOL_PU.flatness", "Out-of-flatness over b", None, reference="Overrides a Usami set"),
        replace(
            _section("flatness_outstand", "The same, for outstands", None), reference="Overrides a Usami set"
        ),
    ),
    "Load": (
        Input("N", "Design compression", Number("", "force", least=0), 5000, 1200, required=False),
        Input(
            "gamma_m", "Partial factor on resistance", Number("", least=1), 1.1, 1.1, reference="Your code"
        ),
    ),
}


def _calls(method: str, overrides: bool) -> tuple[Call, Call]:
    """For a polygon, and for the other shapes."""
    residual, flatness, outstand = ("residual", "flatness", "flatness_outstand") if overrides else ('""',) * 3
    return (
        Call("STUBCOL_PU_POLYGON", f"sides,b,t,fy,E,{method},{residual},{flatness},nu"),
        Call("STUBCOL_PU", f"shape,depth,width,tw,tf,fy,E,{method},{residual},{flatness},{outstand},nu"),
    )


def _by_shape(polygon: object, other: object) -> str:
    return f"IF({_POLYGON},{polygon},{other})"


def _sketch(page: Page) -> None:
    with Sketch(page, 11, "Dimensions") as sketch:
        sketch.words(0, 1, 3, "←  width  →")
        sketch.words(1, 1, 3, "flange, t~f~")
        sketch.steel((2, 8), 1, 3, "lrtb", "webs, t~w~", line="thick")
        sketch.words(5, 0, 1, "↕ depth")
        sketch.words(0, 5, 7, "←  width  →")
        sketch.words(1, 5, 7, "two outstands, t~f~")
        sketch.steel((2, 8), 5, 6, "rtb", line="thick")
        sketch.steel((2, 8), 6, 7, "ltb", "web, t~w~", line="thick")
        sketch.words(5, 4, 5, "↕ depth")
        sketch.words(0, 9, 10, "←  b  →")
        for rows, pieces in (((1, 3), "utd"), ((4, 6), "l r"), ((7, 9), "dbu")):
            for start, sides in enumerate(pieces, 8):
                sketch.steel(rows, start, start + 1, sides, "walls, t" if sides == " " else "", line="thick")
        for start, end, name in ((1, 3, "box"), (5, 7, "H or I"), (8, 11, "polygon")):
            sketch.words(10, start, end, name)
    page.note("The load acts along the column, and compression is positive. The sketch is not to scale.")


def _row(label: str) -> str:
    """This plate's row of the function's working."""
    return f'VLOOKUP([side]&" {label}",working,2,FALSE)'


def _plates(plates: Pairs) -> None:
    add = plates.line
    plates.section("Each plate, from the function")
    add("Number of plates", "n", "", f"n={_row('count')}", digits="0")
    add("Support", "", "", 'support="internal"', second=f'IF({_H},"outstand","internal")')
    add("Width", "b", "Centre line for Usami and Ge; the code's own otherwise", f"b={_row('b')}", "length")
    add("Thickness", "t", "", f"t={_row('t')}", "length")
    add("Area of one plate", "A", "Its share of the real section", f"area={_row('area')}", "area")
    add("Slenderness", "λ", "As the method defines it", f"lambda={_row('lambda')}")
    add("Mean stress over f~y~", "ρ", "The method's strength curve", f"rho={_row('rho')}")
    add("Effective width", "b~e~", "ρ·b", f"be={_row('effective width')}", "length")
    add("Load on the n plates", "P", "", f"force={_row('force')}/force_unit", "force", style=styles.RESULT)
    plates.section("Elastic buckling of each plate")
    add("Edges", "", "S is simply supported and F is free", 'edges=IF([support]="internal","SSSS","SSSF")')
    add("Length over width", "a/b", "A long plate, as the tables assume", "aspect=20", digits="0")
    exact = 'exact=PLATE_K([aspect],[edges],1,"","","","","","","","",nu)'
    add("Coefficient from the solver", "k", "PLATE_K", exact)
    add("Tabulated coefficient", "k~t~", "4, or 0.425 for an outstand", 'k=IF([support]="internal",4,0.425)')
    add("Solver over table", "", "k / k~t~", "k_ratio=[exact]/[k]")
    euler = f"euler={hand.euler('[t]', '[b]', or_default(POISSON))}"
    add("Euler stress", "σ~e~", "π²E / (12(1 − ν²)) · (t/b)²", euler, "stress")
    add(
        "Slenderness by hand",
        "λ~h~",
        "√(f~y~ / (k~t~·σ~e~)); AISC has its own",
        "hand_lambda=SQRT(fy/([k]*[euler]))",
    )


def _hand_check(plates: Pairs) -> None:
    def constant(usami: str, aisc: str, ec3_outstand: float, winter: float) -> str:
        code = f'IF(AND(method="ec3",[support]="outstand"),{ec3_outstand},{winter})'
        return f'IF({_USAMI},{_row(usami)},IF(method="aisc",{aisc},{code}))'

    add = plates.line
    plates.section("Hand check of each plate")
    limit, factor = (
        constant("lambda_0", f"1/{_row('c2')}", 0.748, 0.673),
        constant("C", _row("c1"), 0.188, 0.22),
    )
    add(
        "Limit of full strength",
        "λ~0~",
        "From the solver output; or 0.673, 0.748 (EN outstand)",
        f"limit={limit}",
    )
    add("Constant of the curve", "C", "From the solver output; or 0.22, 0.188 (EN outstand)", f"C={factor}")
    beta = f'beta=IF({_USAMI},1+[C]*([lambda]-[limit])+[lambda],"n/a")'
    add("For Usami and Ge only", "β", "1 + C·(λ − λ~0~) + λ, eq. 3 and 11", beta)
    usami = "([beta]-SQRT([beta]^2-4*[lambda]))/(2*[lambda])"
    usami += '+IF([support]="outstand",2.5*[lambda]*([C]*([lambda]-[limit]))^2,0)'
    add(
        "Mean stress over f~y~",
        "ρ~h~",
        "Usami and Ge: (β − √(β² − 4λ)) / 2λ, eq. 2,\nplus 2.5λ·C²(λ − λ~0~)² for an outstand, eq. 10.\n"
        "Codes: (λ − C) / λ². Each is 1 up to λ~0~",
        f"hand_rho=IF([lambda]<=[limit],1,MIN(1,IF({_USAMI},{usami},([lambda]-[C])/[lambda]^2)))",
    )
    force = f"hand_force=[n]*fy*([area]-(1-[hand_rho])*IF({_USAMI},[area],[b]*[t]))/force_unit"
    shown = "Usami and Ge: n·f~y~·ρ~h~·A. Codes: n·f~y~·(A − (1 − ρ~h~)·b·t)"
    add("Load on the n plates", "P~h~", shown, force, "force")
    add("Function over hand", "", "P / P~h~", "ratio=[force]/[hand_force]")


def _curves(page: Page) -> dict[str, Block]:
    """The chosen method's curves, against its own slenderness, which is proportional to b/t."""
    page.section("Strength curves of the chosen method")
    steps = [0.2, 0.3, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.29, 1.5, 1.75]
    last = ["=MAX(2,part_lambda)"]
    columns = [Column("lambda", "Slenderness λ", [*steps, *last], digits="0.00", width=4)]
    for support, flatness in (("internal", "flatness"), ("outstand", "flatness_outstand")):
        rest = f'1,fy,E,"{support}",method,1,residual,{flatness},nu'
        sample = look_up("lambda", Call("PLATE_RHO", f"2,{rest}").explained)
        ratios = f'=IFERROR([lambda:]*2/{sample},"n/a")'
        rho = f'=IFERROR(PLATE_RHO([{support}_b:],{rest}),"n/a")'
        columns.append(Column(f"{support}_b", f"b/t, {support}", Array(ratios), digits="0.0"))
        columns.append(Column(support, f"ρ, {support}", Array(rho)))
    reason = "n/a: outside the method's range. Usami and Ge cover outstands up to λ = 1.3."
    curves = tables.table(page, len(steps) + 1, columns)
    page.note(reason)
    return curves


def _methods(page: Page) -> None:
    page.section("The methods side by side, each with its own imperfections")
    polygon, other = _calls("[method]", overrides=False)
    columns = [
        Column("method", "Method", list(METHODS), style=tables.WORDS, width=2),
        Column("load", "P~u~", f'=IFERROR({_by_shape(polygon, other)}/force_unit,"n/a")', "force"),
        Column("squash", "Over P~y~", tables.ratio("[load]", "squash_load")),
        Column("chosen", "Over chosen", tables.ratio("[load]", "ultimate_load")),
        Column(
            "remark",
            "Remark",
            f"={_by_shape(polygon.remark(), other.remark())}",
            width=7,
            style=tables.REMARKS,
        ),
    ]
    blocks = tables.table(page, len(METHODS), columns, lines=2)
    blocks["load"].named("method_loads")
    blocks["remark"].named("method_remarks")


def _results(page: Page, plates: Pairs, curves: dict[str, Block]) -> None:
    lines.section(page, "Ultimate load")
    load = f"ultimate_load={_by_shape(*_calls('method', overrides=True))}/force_unit"
    line(
        page, "Ultimate load", "P~u~", "STUBCOL_PU or STUBCOL_PU_POLYGON", load, "force", style=styles.RESULT
    )
    line(
        page,
        "By hand",
        "P~u,h~",
        "Σ P~h~",
        "hand_load=SUM(part_hand_force)",
        "force",
        "Usami and Ge, eq. 20",
    )
    line(page, "Function over hand", "", "P~u~ / P~u,h~", "hand_ratio=ultimate_load/hand_load")
    squash = "squash_load=SUMPRODUCT(part_n,part_area)*fy/force_unit"
    line(page, "Squash load", "P~y~", "f~y~·Σ n·A", squash, "force")
    line(page, "Design resistance", "N~Rd~", "P~u~ / gamma_m", "resistance=ultimate_load/gamma_m", "force")
    line(page, "Utilisation", "", "N / N~Rd~", 'utilisation=IF(N="","n/a",N/resistance)', style=styles.RESULT)
    solver.warnings(page, "working")
    _methods(page)
    page.section("The section's plates on the strength curve")
    (web, flange), (web_rho, flange_rho) = plates.cells["lambda"], plates.cells["rho"]
    traces = [
        Trace("Internal plate", curves["lambda"], curves["internal"]),
        Trace("Outstand", curves["lambda"], curves["outstand"], styles.GREY, "dash"),
        Trace("Web or side", web, web_rho, styles.RED, None, "circle", 9),
        Trace("Flange", flange, flange_rho, styles.ORANGE, None, "square", 8),
    ]
    plots.chart(page, ("Slenderness λ", "Mean stress over yield stress, ρ"), traces, 19)
    design = checks.at_most("Resistance to the load", "utilisation", 1, "Utilisation")
    own = [
        checks.accepted("Range of the method", "working_status"),
        checks.at_most("Hand check", "hand_ratio", 1.001, "Function over hand", 4),
        design.unless('N=""', '"No design load is given"'),
    ]
    checks.check_list(
        page, own, "local buckling of a short column. Flexural and torsional buckling are not checked."
    )


def lay_out(book: Book) -> None:
    _sketch(book.input_page(INPUTS))
    page = book.page("Working")
    lines.section(page, "Units")
    lines.scales(page, "force")
    sides = f'=IF({_POLYGON},"side","web")', f'=IF({_POLYGON},"","flange")'
    plates = Pairs(page, "part", sides, only_first=_POLYGON)
    _plates(plates)
    _hand_check(plates)
    curves = _curves(page)
    _results(book.page("Results"), plates, curves)
    explained = _by_shape(*(call.explained for call in _calls("method", overrides=True)))
    solver.output_page(book, [Listing("working", "Ultimate load", explained, 50)])
