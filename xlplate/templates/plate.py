"""A rectangular plate under combined stress, with stiffeners and edge springs."""

from dataclasses import replace

from xlplate.functions.kinds import Number
from xlplate.templates.layout import checks, hand, lines, plots, solver, styles, tables
from xlplate.templates.layout.book import Book
from xlplate.templates.layout.inputs import (
    MODULUS,
    POISSON,
    Field,
    InputTable,
    argument,
    fields,
    or_default,
    required_factor,
)
from xlplate.templates.layout.lines import line
from xlplate.templates.layout.page import FINE, Block, Page
from xlplate.templates.layout.pairs import Pairs
from xlplate.templates.layout.plots import Trace
from xlplate.templates.layout.sketch import plate_sketch
from xlplate.templates.layout.solver import Call, Listing, look_up
from xlplate.templates.layout.tables import Array, Column

TITLE = "Plate: elastic buckling under combined stress"
METHOD = "Rayleigh–Ritz; EN 1993-1-5:2006, section 10"

_RATIOS = {
    item.name: item
    for item in (
        argument("PLATE_K.psi", "σ~x~ at y = b, over sx", -1),
        argument("PLATE_K.gamma", "σ~x~ at x = 0, over that at x = a", 1),
        argument("PLATE_K.psi_y", "σ~y~ at x = a, over sy", 1),
        argument("PLATE_K.gamma_y", "σ~y~ at y = 0, over that at y = b", 1),
    )
}
_PSI, _GAMMA, _PSI_Y, _GAMMA_Y = map(or_default, _RATIOS.values())
_EDGES = ("x = 0", "x = a", "y = 0", "y = b")
_WITHOUT_FY = ('fy=""', "without a yield stress")
_STIFFENER = ("Direction", "Position", "EI/(bD)", "GJ/(bD)", "A/(bt)")
INPUTS = {
    "Plate": (
        argument("PLATE_ALPHA_CR.a", "Length, along x", 3000, 120),
        argument("PLATE_ALPHA_CR.b", "Width, across y", 2000, 80),
        argument("PLATE_ALPHA_CR.t", "Thickness", 16, 0.625),
        MODULUS,
        POISSON,
        argument(
            "PLATE_K.edges", "Edges x = 0, x = a, y = 0, y = b", "SSSS", reference="Simple, clamped, free"
        ),
        InputTable(
            "stiffeners",
            "Stiffeners. A horizontal one runs along x at y/b; a vertical one is at x/a",
            fields("PLATE_K.stiffeners", *((heading, None) for heading in _STIFFENER)),
            (),
            (),
            3,
            12,
            reference="b·D is on sheet 2",
        ),
        InputTable(
            "springs",
            "Rotational springs on simply supported edges",
            tuple(Field(edge, Number("", least=0)) for edge in _EDGES),
            (),
            (),
            1,
            1,
            ("c·b/D",),
        ),
    ),
    "Stresses": (
        argument("PLATE_K.sx", "σ~x~ at y = 0, x = a", 140, 20),
        _RATIOS["psi"],
        _RATIOS["gamma"],
        argument("PLATE_K.tau", "Shear stress", 40, 6),
        argument("PLATE_K.sy", "σ~y~ at x = 0, y = b", None),
        _RATIOS["psi_y"],
        _RATIOS["gamma_y"],
    ),
    "Verification": (
        required_factor(1),
        replace(argument("EC3_PLATE_UTIL.fy", "Yield stress", 355, 50), required=False),
        replace(
            argument("EC3_PLATE_UTIL.gamma_m1", "Partial factor", 1.1, reference="National annex"),
            unused=_WITHOUT_FY,
        ),
        replace(
            argument("EC3_PLATE_UTIL.end_post", "End post", "non-rigid", reference="Table 5.1"),
            unused=_WITHOUT_FY,
        ),
    ),
}

_FIELD = "edges,sx,psi,tau,sy,psi_y,gamma,gamma_y,stiffeners,springs,nu"
_ALPHA = Call("PLATE_ALPHA_CR", f"a,b,t,E,{_FIELD}")
_EUROCODE = Call("EC3_PLATE_UTIL", "a,b,t,fy,E,gamma_m1,edges,sx,psi,tau,sy,psi_y,end_post")
_SWEEP_STEPS = 25


def _formulas(aspect: str) -> dict[str, Call]:
    return {
        "fit": Call("PLATE_K_FIT", f"{aspect},edges,sx,psi,tau,sy,psi_y,gamma"),
        "handbook": Call("PLATE_K_HANDBOOK", f"{aspect},edges,sx,psi,tau"),
    }


def _corners(page: Page) -> None:
    lines.section(page, "The plate")
    nu = or_default(POISSON)
    line(page, "Aspect ratio", "α", "a / b", "aspect=a/b")
    rigidity = f"rigidity=b*E*t^3/(12*(1-{nu}^2))"
    line(page, "Bending stiffness times width", "b·D", "b·E·t³ / (12(1 − ν²))", rigidity, "rigidity")
    line(page, "Euler stress", "σ~e~", "PLATE_SIGMA_E", "sigma_e=PLATE_SIGMA_E(b,t,E,nu)", "stress")
    page.section("Stresses at the corners")
    names = ("x = 0, y = 0", "x = a, y = 0", "x = 0, y = b", "x = a, y = b")
    along = [f"=N(sx){factors}" for factors in (f"*{_GAMMA}", "", f"*{_PSI}*{_GAMMA}", f"*{_PSI}")]
    across = [f"=N(sy){factors}" for factors in (f"*{_GAMMA_Y}", f"*{_PSI_Y}*{_GAMMA_Y}", "", f"*{_PSI_Y}")]
    # The shear that keeps gamma and gamma_y in equilibrium, at y = b and at x = a.
    at_b, at_a = f"+N(sx)*(1-{_GAMMA})*(1+{_PSI})/(2*aspect)", f"+N(sy)*(1-{_GAMMA_Y})*(1+{_PSI_Y})*aspect/2"
    shears = [f"=N(tau){extra}" for extra in ("", at_a, at_b, at_a + at_b)]
    mises = "=SQRT([x]^2+[y]^2-[x]*[y]+3*[tau]^2)"
    columns = [
        Column("corner", "Corner", names, width=3, style=tables.WORDS),
        Column("x", "σ~x~", along, "stress", width=2),
        Column("y", "σ~y~", across, "stress", width=2),
        Column("tau", "τ, with that from γ", shears, "stress", width=2),
        Column("mises", "√(σ~x~² + σ~y~² − σ~x~σ~y~ + 3τ²)", mises, "stress", width=3),
    ]
    for key, block in tables.table(page, len(names), columns).items():
        block.named(f"corner_{key}")


def _hand_check(page: Page) -> None:
    sides = Pairs(page, "direct", ("σ~x~", "σ~y~"))
    add = sides.line
    sides.section("Hand check, for simply supported edges and no stiffeners")
    add("Aspect ratio", "α", "a / b, and b / a", "aspect=aspect", second="1/aspect")
    add("Largest compression", "σ~c~", "", "peak=MAX(corner_x,0)", "stress", second="MAX(corner_y,0)")
    first, second = (f"IF([peak]>0,MIN(corner_{axis})/[peak],1)" for axis in "xy")
    add("Stress ratio", "ψ", "Least stress over σ~c~", f"psi={first}", second=second)
    add("Uniform compression", "k~0~", hand.UNIFORM, f"uniform={hand.uniform('[aspect]')}")
    add("Pure bending", "k~b~", hand.BENDING, f"bending={hand.bending('[aspect]')}")
    add("Coefficient", "k~σ~", hand.DIRECT, f"k={hand.direct('[psi]', '[uniform]', '[bending]')}")
    shown, share = "σ~c~ / (k~σ~·σ~e~), times (a/b)² for σ~y~", "[peak]/([k]*sigma_e)"
    add("Share of its critical value", "u", shown, f"share={share}", second=f"{share}*aspect^2")
    lines.headings(page)
    line(
        page, "Shear", "k~τ~", hand.SHEAR, f"k_shear={hand.shear('aspect')}", None, "Nakazawa et al., eq. 5–9"
    )
    line(
        page,
        "Share of its critical value",
        "u~τ~",
        "|τ| / (k~τ~·σ~e~)",
        "share_tau=ABS(N(tau))/(k_shear*sigma_e)",
    )
    x, y = ((sides.cells["share"][side].local, sides.cells["psi"][side].local) for side in (0, 1))
    factor = f"hand_alpha={hand.combined(x, y, 'share_tau')}"
    line(page, "Load factor by hand", "α~h~", hand.COMBINED, factor, None, hand.COMBINED_SOURCE)
    bare = (
        'bare_alpha=IFERROR(PLATE_ALPHA_CR(a,b,t,E,"SSSS",sx,psi,tau,sy,psi_y,gamma,gamma_y,"","",nu),"n/a")'
    )
    line(page, "Solver, on those assumptions", "α~s~", "PLATE_ALPHA_CR, edges SSSS, no stiffeners", bare)
    line(page, "Solver over hand", "", "α~s~ / α~h~", f"bare_ratio{tables.ratio('bare_alpha', 'hand_alpha')}")


def _coverage(page: Page) -> None:
    """The formulas have no argument for some inputs, so they cannot refuse those themselves."""
    page.section("Whether each comparison applies: ok, or why not")
    plain = 'IF(COUNTA(stiffeners)>0,"the plate has stiffeners",IF(SUM(springs)>0,"the edges have springs",'
    plain += f'IF(AND(N(sy)<>0,{_GAMMA_Y}<>1),"sy varies across the width","ok")))'
    lines.remark(page, "Regression of Nakazawa et al.", f"fit_covers={plain}", 1)
    level = f'IF(fit_covers<>"ok",fit_covers,IF(AND(N(sx)<>0,{_GAMMA}<>1),"sx varies along the length",'
    lines.remark(page, "Handbook formulas", f'handbook_covers={level}IF(N(sy)<>0,"sy is not zero","ok")))', 1)
    free = 'IF(OR(ISNUMBER(SEARCH("F",LEFT(edges,2))),RIGHT(edges,2)="FF"),"these free edges have no curve",'
    free += (
        'IF(AND(ISNUMBER(SEARCH("F",edges)),OR(N(tau)<>0,N(sy)<>0)),"an outstand may carry only sx","ok"))'
    )
    covers = f'eurocode_covers=IF(fy="","no yield stress is given",{level}{free})))'
    lines.remark(page, "EN 1993-1-5, section 10", covers, 1)
    units = Call("PLATE_LAMBDA", "b,t,fy,E").status
    lines.remark(page, "Units of E and f~y~", f'units_status=IF(fy="","ok",{units})', 1)


def _sweep(page: Page) -> dict[str, Block]:
    page.section("k against a/b, with the other inputs held")
    least, most = "MIN(0.5,aspect)", "MAX(3,aspect)"
    aspects = f"={least}+({most}-{least})*([point]-1)/(ROWS([point:])-1)"
    columns = [
        Column("point", "Point", range(1, _SWEEP_STEPS + 2), digits="0", width=3, style=styles.CENTRED),
        Column("aspect", "a/b", aspects),
        Column(
            "exact",
            "Exact k",
            Array(f'=IF(ISNUMBER(k_exact),IFERROR(PLATE_K([aspect:],{_FIELD}),"n/a"),"n/a")'),
        ),
    ]
    for (key, call), heading in zip(_formulas("[aspect:]").items(), ("Regression", "Handbook"), strict=True):
        columns.append(Column(key, heading, Array(f'=IF({key}_covers="ok",IFERROR({call},"n/a"),"n/a")')))
        columns.append(Column(f"{key}_ratio", "Over exact", tables.ratio(f"[{key}]", "[exact]")))
    blocks = tables.table(page, _SWEEP_STEPS + 1, columns)
    blocks["aspect"].through(blocks["handbook_ratio"]).named("sweep")
    page.note("n/a: the formula does not cover this plate, load or a/b, or the solver gives no result there.")
    return blocks


def _comparisons(page: Page) -> None:
    page.section("The exact k beside published formulas")
    calls = _formulas("aspect")
    values = [f'=IF({key}_covers="ok",IFERROR({call},"n/a"),"n/a")' for key, call in calls.items()]
    remarks = [
        f'=IF({key}_covers="ok",IF(ISTEXT([k]),"n/a: ","")&{call.remark()},"n/a: "&{key}_covers)'
        for key, call in calls.items()
    ]
    columns = [
        Column("name", "Formula", ("Regression of Nakazawa et al.", "Handbook"), width=3, style=tables.WORDS),
        Column("k", "k", values),
        Column("ratio", "Over exact", tables.ratio("[k]", "k_exact")),
        Column("remark", "Remark", remarks, width=7, style=tables.REMARKS),
    ]
    blocks = tables.table(page, 2, columns, lines=2)
    for row, key in enumerate(calls):
        blocks["k"].at(row).named(f"k_{key}")
        blocks["remark"].at(row).named(f"{key}_remark")


def _results(page: Page) -> Block:
    """Gives the cell of k."""
    lines.section(page, "Buckling")
    line(page, "Critical load factor", "α~cr~", "PLATE_ALPHA_CR", f"alpha_cr={_ALPHA}", style=styles.RESULT)
    exact = f"k_exact=IF(ISNUMBER(alpha_cr),PLATE_K(aspect,{_FIELD}),alpha_cr)"
    shown = f'=IFERROR("PLATE_K, on the largest "&{look_up("k refers to")},"PLATE_K")'
    k = line(page, "Exact coefficient", "k", shown, exact, style=styles.RESULT)
    line(page, "Critical stress", "σ~cr~", "k·σ~e~", "sigma_cr=k_exact*sigma_e", "stress")
    ratio = f"hand_ratio{tables.ratio('alpha_cr', 'hand_alpha')}"
    line(
        page,
        "Solver over hand",
        "",
        "α~cr~ / α~h~; by hand it is SSSS and unstiffened",
        ratio,
        None,
        "Sheet 2",
    )
    margin = checks.required_factor(page, "alpha_cr", "α~cr~")
    yielding = 'yield_ratio=IF(fy="","n/a",MAX(corner_mises)/fy)'
    line(page, "Largest corner stress over f~y~", "", "By von Mises", yielding)
    eurocode = f'eurocode_utilisation=IF(eurocode_covers="ok",{_EUROCODE},"n/a")'
    shown, source = "EC3_PLATE_UTIL, which takes ν = 0.3", "EN 1993-1-5, eq. 10.5"
    line(page, "Utilisation, by reduced stress", "", shown, eurocode, None, source, style=styles.RESULT)
    solver.warnings(page, "working", "eurocode")
    _comparisons(page)
    page.section("Buckled shape")
    plots.buckled_shape(page, _ALPHA.shape, _EDGES)
    outside = 'eurocode_covers<>"ok"', '"Not covered: "&eurocode_covers'
    own = [
        checks.accepted("Range of the solver", "working_status"),
        checks.accepted("Units of E and fy", "units_status"),
        checks.accepted("Range of EN 1993-1-5", "eurocode_status").unless(*outside),
        margin,
        checks.at_most("Yield at the corners", "yield_ratio", 1, "Stress over fy").unless(
            'fy=""', '"No yield stress is given"'
        ),
        checks.at_most("EN 1993-1-5, section 10", "eurocode_utilisation", 1, "Utilisation").unless(*outside),
    ]
    scope = "this panel alone. A critical load is not a resistance. Stiffeners' strength is not checked."
    checks.check_list(page, own, scope)
    return k


def _chart(page: Page, sweep: dict[str, Block], k: Block) -> None:
    page.section("Chart")
    traces = [
        Trace("Exact", sweep["aspect"], sweep["exact"]),
        Trace("Regression", sweep["aspect"], sweep["fit"], styles.ORANGE, None, "circle"),
        Trace("Handbook", sweep["aspect"], sweep["handbook"], styles.GREEN, None, "triangle"),
        Trace("This plate", page.beside(["=aspect"]), k, styles.RED, None, "diamond", 10),
    ]
    plots.chart(page, ("Aspect ratio a/b", "Coefficient k"), traces, 22)


def lay_out(book: Book) -> None:
    plate_sketch(book.input_page(INPUTS))
    page = book.page("Working")
    _corners(page)
    _hand_check(page)
    _coverage(page)
    page = book.page("Aspect ratio")
    sweep = _sweep(page)
    results = book.page("Results", FINE)
    _chart(page, sweep, _results(results))
    eurocode = f'IF(eurocode_covers="ok",{_EUROCODE.explained},{{"status","n/a"}})'
    listings = [
        Listing("working", "Critical load factor", _ALPHA.explained, 19),
        Listing("eurocode", "EN 1993-1-5, section 10", eurocode, 26, long_from=18),
    ]
    solver.output_page(book, listings)
