"""A girder's web panel under moment, shear, axial force and a patch load."""

from itertools import combinations

from xlplate.templates.layout import checks, hand, lines, plots, solver, styles, tables, web
from xlplate.templates.layout.book import Book
from xlplate.templates.layout.inputs import argument, required_factor
from xlplate.templates.layout.lines import line
from xlplate.templates.layout.page import FINE, Block, Page
from xlplate.templates.layout.plots import Trace
from xlplate.templates.layout.solver import Call, Listing, look_up
from xlplate.templates.layout.tables import Array, Column

TITLE = "Girder web: buckling under moment, shear and patch load"
METHOD = web.METHOD
INPUTS = {
    "Panel": web.PANEL,
    "Loads": (
        argument("GIRDER_ALPHA_CR.M", "Moment at mid-length", 3000, 2200),
        argument("GIRDER_ALPHA_CR.V", "Shear force", 600, 120),
        argument("GIRDER_ALPHA_CR.P", "Patch load", 500, 100),
        web.PATCH_LENGTH,
        argument("GIRDER_ALPHA_CR.xp", "Centre of the patch, from x = 0", None, reference="a/2 if blank"),
        argument("GIRDER_ALPHA_CR.N", "Axial compression", None),
        required_factor(1.5),
    ),
}

_DIMENSIONS = {"M": "moment", "V": "force", "P": "force"}
_LOADS = ("load_M", "load_V", "load_P", "xp", "load_N")
_CURVE_ROWS = 21


def _hand_check(page: Page) -> None:
    lines.section(page, "Loads, and their shares of the handbook values")
    for name, dimension in (*_DIMENSIONS.items(), ("N", "force")):
        shown, value = f"In {page.units.scales[dimension][1]}", solver.consistent(name, dimension)
        line(
            page,
            f"{name}, as the solver receives it",
            name,
            shown,
            f"load_{name}={value}",
            digits="0.000E+00",
        )
    first, second = web.flange_stresses("load_M", "load_N")
    line(page, "Stress at the loaded flange", "σ~1~", "N/A + M·y~c~ / I", f"sigma_1={first}", "stress")
    line(page, "Stress at the other flange", "σ~2~", "N/A − M·(h − y~c~) / I", f"sigma_2={second}", "stress")
    line(
        page, "Largest compression", "σ~c~", "max(σ~1~, σ~2~, 0)", "sigma_c=MAX(sigma_1,sigma_2,0)", "stress"
    )
    line(
        page,
        "Stress ratio",
        "ψ",
        "min(σ~1~, σ~2~) / σ~c~",
        "psi=IF(sigma_c>0,MIN(sigma_1,sigma_2)/sigma_c,1)",
    )
    k = f"k_direct={hand.direct('psi', 'k_uniform', 'k_bending')}"
    line(page, "Direct stress", "k~σ~", hand.DIRECT, k, None, "Nakazawa et al., eq. 8, 9")
    line(page, "Share of M and N", "u~x~", "σ~c~ / (k~σ~·σ~e~)", "share_M=sigma_c/(k_direct*sigma_e)")
    line(page, "Share of V", "u~τ~", "|V| / V~cr~", "share_V=ABS(N(V))/hand_V")
    line(page, "Share of P", "u~y~", "P / P~cr~, with ψ = 1", "share_P=MAX(N(P),0)/hand_P")
    factor = f"hand_alpha={hand.combined(('share_M', 'psi'), ('share_P', '1'), 'share_V')}"
    line(page, "Load factor by hand", "α~h~", hand.COMBINED, factor, None, hand.COMBINED_SOURCE)


def _each_load(page: Page) -> None:
    page.section("Load factors: the solver beside the hand check")
    cases = {
        "M and N alone": ("load_M", "0", "0", "xp", "load_N"),
        "V alone": ("0", "load_V", "0", "xp", "0"),
        "P alone": ("0", "0", "load_P", "xp", "0"),
        "All together": _LOADS,
    }

    def factors(torsion: str, stiffeners: str) -> list[str]:
        calls = (web.call(loads, torsion, stiffeners) for loads in cases.values())
        return [f'=IFERROR({call},"n/a")' for call in calls]

    by_hand = [f'=IF(share_{name}>0,1/share_{name},"n/a")' for name in _DIMENSIONS] + ["=hand_alpha"]
    columns = [
        Column("case", "Loads", list(cases), width=2, style=tables.WORDS),
        Column("hand", "By hand", by_hand),
    ]
    for key, heading, torsion, stiffeners in (
        ("plain", "No stiffeners,\nno torsion", '"no"', '""'),
        ("twist", "No stiffeners,\nwith torsion", '"yes"', '""'),
        ("built", "As designed", "torsion", "stiffeners"),
    ):
        columns.append(Column(key, heading, factors(torsion, stiffeners), width=2))
        columns.append(Column(f"{key}_ratio", "Over hand", tables.ratio(f"[{key}]", "[hand]")))
    blocks = tables.table(page, len(cases), columns)
    blocks["hand"].through(blocks["built_ratio"]).named("load_factors")
    blocks["twist_ratio"].at(len(cases) - 1).named("bare_ratio")
    page.note(f"{web.HAND_NOTE} n/a: the load is absent, or does not buckle the web alone.")


def _pair(names: tuple[str, ...]) -> Call:
    """Only a load's sign matters to the curve, and an absent one is taken as positive."""
    M, V, P = (f"sign_{name}" if name in names else "0" for name in _DIMENSIONS)
    return web.call((M, V, P, "xp", "load_N"), function="GIRDER_INTERACTION")


def _interaction(page: Page) -> dict[str, Block]:
    """Gives the curves' columns, as `MV_M`, and the ray through the design loads, as `M`."""
    page.section("The design loads, and their multiple at buckling")
    columns = [
        Column(
            "what",
            "",
            ("Origin", "Design", "At buckling", "Sign of the load", "Size of the unit"),
            width=3,
            style=tables.WORDS,
        )
    ]
    for name, dimension in _DIMENSIONS.items():
        cells: list[float | str] = [
            0,
            f"=ABS(N({name}))",
            f"=ABS(N({name}))*alpha_cr",
            f"=IF(N({name})<0,-1,1)",
            f"={dimension}_unit",
        ]
        columns.append(Column(name, f"|{name}|", cells, dimension, "#,##0"))
    blocks = tables.table(page, 5, columns)
    blocks["M"].at(4).through(blocks["P"].at(4)).named("load_units")
    for name in _DIMENSIONS:
        blocks[name].at(3).named(f"sign_{name}")
    page.section("Loads at buckling, two at a time, from GIRDER_INTERACTION")
    columns = [Column("point", "Point", range(1, _CURVE_ROWS + 1), digits="0", width=3, style=styles.CENTRED)]
    pairs = list(combinations(_DIMENSIONS, 2))
    for names in pairs:
        curve = Array(f'=IFERROR(ABS({_pair(names)})/load_units,"n/a")', 3)
        for name, dimension in _DIMENSIONS.items():
            heading, style = f"{'–'.join(names)}: |{name}|", styles.VALUE if name in names else tables.FAINT
            columns.append(
                Column(
                    f"{''.join(names)}_{name}",
                    heading,
                    curve if name == "M" else None,
                    dimension,
                    style=style,
                )
            )
    blocks |= tables.table(page, _CURVE_ROWS, columns)
    for names in pairs:
        key, status = "".join(names), _pair(names).status
        blocks[f"{key}_M"].through(blocks[f"{key}_P"]).named(f"curve_{key}")
        drawn = "Each load has its design sign, and N is held at its design value."
        words = f'IF(COUNT(curve_{key})>0,"{drawn}","n/a: "&{status})'
        lines.remark(page, f"Curve {'–'.join(names)}", f"remark_{key}={words}")
    return blocks


def _charts(page: Page, blocks: dict[str, Block]) -> None:
    page.section("Interaction curves, each with the third load absent")
    for place, (x, y) in enumerate(combinations(_DIMENSIONS, 2)):
        ray = [blocks[name].at(0).through(blocks[name].at(2)) for name in (x, y)]
        traces = [
            Trace(f"{x} and {y}", blocks[f"{x}{y}_{x}"], blocks[f"{x}{y}_{y}"]),
            Trace("Load path", ray[0], ray[1], styles.GREY, "dash"),
            Trace("Design", ray[0].at(1), ray[1].at(1), styles.GREEN, None, "circle", 7),
            Trace("Buckles", ray[0].at(2), ray[1].at(2), styles.RED, None, "diamond", 8),
        ]
        across, up = (f"|{name}| ({page.units.label(_DIMENSIONS[name])})" for name in (x, y))
        plots.chart(page, (across, up), traces, 15, (4 * place, 4 * place + 4), legend=False)
    page.note(
        "The margin lies between the design point (green) and its multiple at which all the loads together "
        "buckle the web (red). Values: sheet 3."
    )


def _results(page: Page, curves: dict[str, Block]) -> None:
    lines.section(page, "Factor on the loads at which the web buckles")
    factor = f"alpha_cr={web.call(_LOADS)}"
    line(page, "Critical load factor", "α~cr~", "GIRDER_ALPHA_CR, as designed", factor, style=styles.RESULT)
    margin = checks.required_factor(page, "alpha_cr", "α~cr~")
    for word, key, flag in (("With", "on", '"yes"'), ("Without", "off", '"no"')):
        shown = f"The same, with torsion {key}"
        line(page, f"{word} torsion", f"α~{key}~", shown, f"alpha_{key}={web.call(_LOADS, flag)}")
    line(page, "Gain from torsion", "", "α~on~ / α~off~", "torsion_gain=alpha_on/alpha_off")
    shown, ratio = "For the web with torsion and no stiffeners", "hand_ratio=bare_ratio"
    line(page, "Solver over hand check", "", shown, ratio, None, "Sheet 2")
    southwell = f'southwell_alpha=IFERROR({look_up("Southwell alpha")},"n/a")'
    shown = "An imperfect panel, loaded repeatedly"
    line(page, "By Southwell's line", "α~S~", shown, southwell, None, "Watanabe et al., eq. 6–15")
    gap = 'southwell_gap=IF(ISTEXT(southwell_alpha),"n/a",ABS(southwell_alpha/alpha_cr-1))'
    line(page, "Its difference", "", "|α~S~ / α~cr~ − 1|", gap, digits="0.0000")
    solver.warnings(page, "working")
    _charts(page, curves)
    page.section("Buckled shape")
    plots.buckled_shape(page, web.call(_LOADS).shape, web.EDGES)
    agreement = checks.at_most("Southwell cross-check", "southwell_gap", 0.01, "Difference", 4)
    own = [
        checks.accepted("Range of the solver", "working_status"),
        agreement.unless("ISTEXT(southwell_gap)", '"It gave no result: see the last sheet"'),
        margin,
    ]
    checks.check_list(page, own, web.SCOPE)


def lay_out(book: Book) -> None:
    web.sketch(book.input_page(INPUTS))
    page = book.page("Working")
    web.bare_web(book, page)
    _hand_check(page)
    _each_load(page)
    curves = _interaction(book.page("Interaction"))
    _results(book.page("Results", FINE), curves)
    listing = Listing("working", "Critical load factor", web.call(_LOADS).explained, web.listing_rows(book))
    solver.output_page(book, [listing])
