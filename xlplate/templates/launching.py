"""One web panel per stage of a launch, each under its own moment, shear and roller load."""

from dataclasses import replace

from xlplate.functions.kinds import Number
from xlplate.templates.layout import checks, hand, lines, plots, solver, styles, tables, web
from xlplate.templates.layout.book import Book
from xlplate.templates.layout.inputs import Field, InputTable, required_factor
from xlplate.templates.layout.lines import line
from xlplate.templates.layout.page import FINE, Block, Page
from xlplate.templates.layout.plots import Trace
from xlplate.templates.layout.solver import Listing
from xlplate.templates.layout.tables import Column

TITLE = "Launching: web buckling over the rollers, stage by stage"
METHOD = web.METHOD

_FIELDS = {
    "launched": Field("Launched", Number(""), "distance"),
    "M": Field("M", Number(""), "moment"),
    "V": Field("V", Number(""), "force"),
    "P": Field("Roller P", Number(""), "force"),
    "xp": Field("Roller at x", Number("", least=0), "length"),
}
_SI = (
    (5, 150, 30, 160, 1125), (10, 400, 50, 220, 750), (15, 800, 70, 290, 1500), (20, 1350, 90, 360, 1125),
    (25, 2050, 110, 440, 750), (30, 2900, 130, 520, 1500), (35, 3900, 150, 610, 1125),
    (40, 2300, 40, 560, 750), (45, 2100, 20, 530, 1500), (50, 2250, 10, 540, 1125),
    (55, 2400, 0, 550, 750), (60, 2450, 0, 560, 1125),
)  # fmt: skip
_US = (
    (15, 100, 6, 30, 45), (30, 300, 10, 45, 30), (45, 600, 14, 60, 60), (60, 1000, 18, 75, 45),
    (75, 1500, 22, 90, 30), (90, 2100, 26, 105, 60), (105, 2800, 30, 120, 45), (120, 1700, 8, 110, 30),
    (135, 1500, 4, 105, 60), (150, 1600, 2, 108, 45), (165, 1700, 0, 110, 30), (180, 1750, 0, 112, 45),
)  # fmt: skip
_MOST_STAGES = 40
_STAGES = "The panel over the roller, a row a stage. Hogging M is positive"
INPUTS = {
    "Panel": web.PANEL,
    "Stages": (
        replace(web.PATCH_LENGTH, description="Length of the roller's bearing, c"),
        required_factor(1.5),
        InputTable(
            "stages",
            _STAGES,
            tuple(_FIELDS.values()),
            _SI,
            _US,
            16,
            _MOST_STAGES,
            reference="A blank x means a/2",
        ),
    ),
}

_Loads = tuple[str, str, str, str, str]


class _Stages:
    """Tables with a row a stage. In a formula `{key}` is that stage's cell in an earlier table."""

    def __init__(self, book: Book) -> None:
        self.given = book.tables["stages"]
        self.count = self.given.bottom - self.given.top + 1
        lefts = enumerate(_FIELDS, self.given.left)
        self.blocks = {f"given_{key}": replace(self.given, left=left, right=left) for left, key in lefts}

    def column(
        self,
        key: str,
        heading: str,
        formula: str,
        dimension: str | None = None,
        digits: str | None = None,
    ) -> Column:
        """Blank in the rows that hold no stage."""
        rows = [{k: block.at(row).address for k, block in self.blocks.items()} for row in range(self.count)]
        cells = [f'=IF([stage]="","",{formula.format_map(row)})' for row in rows]
        return Column(key, heading, cells, dimension, digits)

    def table(self, page: Page, columns: list[Column], lines: int = 1) -> None:
        rows = (replace(self.given.at(row), right=self.given.right).address for row in range(self.count))
        numbers = [f'=IF(COUNTA({cells})=0,"",{number})' for number, cells in enumerate(rows, 1)]
        stage = Column("stage", "Stage", numbers, digits="0", style=styles.CENTRED)
        self.blocks |= tables.table(page, self.count, [stage, *columns], lines)


def _echo(cell: str) -> str:
    return f'IF({cell}="","",{cell})'


_LOADS = ("{load_M}", "{load_V}", "{load_P}", "{given_xp}", "0")
_UNLOADED = "AND(COUNT({given_M},{given_V},{given_P})=3,SUMSQ({given_M},{given_V},{given_P})=0)"


def _loads(page: Page, stages: _Stages) -> None:
    page.section("Loads as the solver receives them, and stresses by beam theory")
    columns = []
    for key, dimension in (("M", "moment"), ("V", "force"), ("P", "force")):
        heading, value = (
            f"{key}\n({page.units.scales[dimension][1]})",
            solver.consistent(f"{{given_{key}}}", dimension),
        )
        columns.append(replace(stages.column(f"load_{key}", heading, value, digits="0.000E+00"), width=2))
    first, second = web.flange_stresses("[load_M]")
    columns.append(replace(stages.column("first", "σ~1~ = M·y~c~ / I", first, "stress"), width=2))
    columns.append(replace(stages.column("second", "σ~2~ = −M·(h − y~c~) / I", second, "stress"), width=3))
    stages.table(page, columns)


def _factors(page: Page, stages: _Stages) -> None:
    page.section("Critical load factor of each stage, from GIRDER_ALPHA_CR")
    call = web.call(_LOADS)
    columns = [stages.column(k, f.heading, _echo(f"{{given_{k}}}"), f.dimension) for k, f in _FIELDS.items()]
    alpha_cr = f'IF({_UNLOADED},"n/a",{call})'
    columns.append(replace(stages.column("alpha", "α~cr~", alpha_cr), style=styles.RESULT))
    remark = f'IF([launched]="","its distance is missing",IF(ISERROR([alpha]),{call.status},"ok"))'
    columns.append(replace(stages.column("status", "Status", remark), width=5, style=tables.REMARKS))
    stages.table(page, columns, lines=2)
    for key in (*_FIELDS, "alpha", "status", "load_M", "load_V", "load_P"):
        stages.blocks[key].named(f"stage_{key}")
    alpha = stages.blocks["alpha"]
    alpha.highlight(f"{alpha.at(0).local}=MIN({alpha.fixed})", styles.WHITE, styles.NAVY)
    page.note("The darker cell governs.")
    lines.section(page, "All stages")
    first = 'first_refused=IFERROR(MATCH(1,(stage_status<>"")*(stage_status<>"ok"),0),0)'
    line(page, "First stage without a result", "", "0 if there is none", first, digits="0", array=True)
    refusal = '"stage "&first_refused&": "&INDEX(stage_status,first_refused)'
    status = f'IF(first_refused>0,{refusal},IF(COUNT(stage_alpha)=0,"no stage is given","ok"))'
    # A stage in an inserted row, or typed under the table, would otherwise go unchecked.
    under = replace(stages.given, top=stages.given.bottom + 1, bottom=stages.given.bottom + _MOST_STAGES)
    read = ",".join(f"stage_{key}" for key in _FIELDS)
    missed = '"a stage lies outside the rows that are calculated; use xlplate new for a longer table"'
    status = f"IF(COUNT(stages,{under.address})>COUNT({read}),{missed},{status})"
    lines.remark(page, "Status", f"stages_status={status}")


def _hand_check(page: Page, stages: _Stages) -> None:
    page.section("Hand check of each stage")
    combined = hand.combined(("[x]", "[psi]"), ("[y]", "1"), "[tau]")
    add, bare = stages.column, web.call(_LOADS, stiffeners='""')
    stages.table(
        page,
        [
            add("peak", "σ~c~", "MAX({first},{second})", "stress"),
            add("psi", "ψ", "IF([peak]>0,MIN({first},{second})/[peak],1)"),
            add("k", "k~σ~", hand.direct("[psi]", "k_uniform", "k_bending")),
            add("x", "u~x~", "[peak]/([k]*sigma_e)"),
            add("tau", "u~τ~", "ABS(N({given_V}))/hand_V"),
            add("y", "u~y~", "MAX(N({given_P}),0)/hand_P"),
            add("hand", "α~h~\nby hand", f'IF(ISTEXT({{alpha}}),"n/a",{combined})'),
            add("bare", "α~cr~, no\nstiffeners", f'IFERROR({bare},"n/a")'),
            add("bare_ratio", "Over hand", tables.ratio("[bare]", "[hand]")[1:]),
            add("built", "α~cr~, as\ndesigned", "{alpha}"),
            add("ratio", "Over hand", tables.ratio("[built]", "[hand]")[1:]),
        ],
    )
    stages.blocks["hand"].named("stage_hand")
    page.note(
        "σ~c~ = max(σ~1~, σ~2~);  ψ = min(σ~1~, σ~2~) / σ~c~;  u~x~ = σ~c~ / (k~σ~·σ~e~);  "
        "u~τ~ = |V| / V~cr~;  u~y~ = P / P~cr~, with ψ = 1"
    )
    page.note(f"k~σ~ = {hand.DIRECT}".replace("\n", " "))
    page.note(f"α~h~ = {hand.COMBINED} ({hand.COMBINED_SOURCE})".replace("\n", " "))
    page.note(web.HAND_NOTE)


def _chart(page: Page, blocks: dict[str, Block]) -> None:
    page.section("Along the launch")
    launched, required = blocks["launched"], page.beside(["=MIN(stage_launched)", "=MAX(stage_launched)"])
    level = page.beside(['=IF(alpha_req="",1,alpha_req)'] * 2)
    traces = [
        Trace("Each stage", launched, blocks["alpha"], marker="circle"),
        Trace("Required", required, level, styles.GREY, "dash"),
        Trace(
            "Governing stage", blocks["governing_launched"], blocks["least"], styles.RED, None, "diamond", 10
        ),
    ]
    plots.chart(
        page, (f"Distance launched ({page.units.label('distance')})", "Critical load factor"), traces, 15
    )


def _results(page: Page, stages: _Stages) -> _Loads:
    """Gives the governing stage's loads."""
    lines.section(page, "The governing stage")
    least = "alpha_cr=IF(COUNT(stage_alpha)=0,NA(),MIN(stage_alpha))"
    stages.blocks["least"] = line(
        page, "Least critical load factor", "α~cr~", "The least of sheet 3", least, style=styles.RESULT
    )
    margin = checks.required_factor(page, "alpha_cr", "α~cr~")
    line(page, "Stage", "", "", "governing=MATCH(alpha_cr,stage_alpha,0)", digits="0")
    words = ("Distance launched", "Moment", "Shear force", "Roller load", "Roller's position, a/2 if blank")
    for (key, field), description in zip(_FIELDS.items(), words, strict=True):
        symbol = {"launched": "", "xp": "x~p~"}.get(key, key)
        value = f"governing_{key}=INDEX(stage_{key},governing)"
        stages.blocks[f"governing_{key}"] = line(page, description, symbol, "", value, field.dimension)
    solver.warnings(page, "working")
    _chart(page, stages.blocks)
    M, V, P = (f"INDEX(stage_load_{key},governing)" for key in "MVP")
    loads = M, V, P, "governing_xp", "0"
    page.section("Buckled shape at the governing stage")
    plots.buckled_shape(page, web.call(loads).shape, web.EDGES)
    own = [
        checks.accepted("Range of the solver, at every stage", "stages_status"),
        checks.accepted("Working of the governing stage", "working_status"),
        margin,
    ]
    checks.check_list(page, own, f"{web.SCOPE} Nor are positions between the stages.")
    return loads


def lay_out(book: Book) -> None:
    book.input_page(INPUTS)
    stages, page = _Stages(book), book.page("Working")
    web.sketch(page)
    page.note("On rollers the loaded flange is the bottom one, so this view is upside down. N is zero.")
    web.bare_web(book, page)
    _loads(page, stages)
    _factors(book.page("Stages"), stages)
    _hand_check(book.page("Hand check"), stages)
    call = web.call(_results(book.page("Results", FINE), stages))
    solver.output_page(
        book, [Listing("working", "The governing stage", call.explained, web.listing_rows(book))]
    )
