"""Each design code's clauses worked by hand, on both sides of each branch."""

import math

import pytest

from xlplate import (
    Refusal,
    ec3_patch_frd,
    ec3_plate_util,
    ec3_shear_vrd,
    plate_beff,
    plate_rho,
    stubcol_pu,
    xlplate_explain,
)

S355 = (355, 210000)
EPSILON = math.sqrt(235 / 355)


def width_for(slenderness, k):
    """b for t = 10, from EN 1993-1-5, 4.4(2). Its 28.4 is rounded, by 0.07%."""
    return slenderness * 10 * 28.4 * EPSILON * math.sqrt(k)


@pytest.mark.parametrize(
    ("support", "psi", "k"),
    [
        *[
            ("internal", *row)
            for row in ((1, 4), (0.5, 5.290), (0, 7.81), (-0.5, 13.40), (-1, 23.9), (-2, 53.82), (-3, 95.68))
        ],
        *[("outstand", *row) for row in ((1, 0.43), (0.5, 0.4825), (0, 0.57), (-1, 0.85), (-3, 1.83))],
        *[
            ("outstand-root", *row)
            for row in ((1, 0.43), (0.5, 0.6881), (0, 1.70), (-0.5, 8.475), (-1, 23.8))
        ],
    ],
)
def test_ec3_tables_4_1_and_4_2(support, psi, k):
    b = width_for(2, k)
    rho = (2 - (0.055 * (3 + psi) if support == "internal" else 0.188)) / 4
    assert dict(xlplate_explain("PLATE_RHO", b, 10, *S355, support, "ec3", psi))["k"] == pytest.approx(
        k, rel=1e-4
    )
    assert plate_rho(b, 10, *S355, support, "ec3", psi) == pytest.approx(rho, rel=1e-3)
    assert plate_beff(b, 10, *S355, support, "ec3", psi) == pytest.approx(rho * b / max(1 - psi, 1), rel=1e-3)


@pytest.mark.parametrize(
    ("support", "psi", "k", "limit"),
    [("internal", 1, 4, 0.673), ("internal", -1, 23.9, 0.874), ("outstand", 1, 0.43, 0.748)],
)
def test_ec3_limits_of_full_effectiveness(support, psi, k, limit):
    below, above = (
        plate_rho(width_for(limit + step, k), 10, *S355, support, "ec3", psi) for step in (-0.005, 0.005)
    )
    assert below == 1
    assert 0.99 < above < 1


def test_ec3_sections_use_clear_widths():
    # Web c = 576: lambda = 1.558, rho = 0.5512. Outstand c = 196: lambda = 1.078, rho = 0.7659.
    lost = 0.4488 * 576 * 8 + 4 * 0.2341 * 196 * 12
    assert stubcol_pu("H", 600, 400, 8, 12, *S355, "ec3") == pytest.approx(355 * (14208 - lost), rel=1e-3)


def test_aisc_e7():
    # sqrt(E/Fy) = 24.083, so lambda_r = 35.88. At b/t = 60, sqrt(Fel/Fy) = 1.31 * 35.88 / 60 = 0.7835.
    assert plate_rho(35.8, 1, 50, 29000, method="aisc") == 1
    assert plate_rho(60, 1, 50, 29000, method="aisc") == pytest.approx((1 - 0.18 * 0.7835) * 0.7835, rel=1e-4)
    # A lone outstand: lambda_r = 10.84, and 1.49 * 10.84 / 20 = 0.8074.
    assert plate_rho(10.8, 1, 50, 29000, "outstand", "aisc") == 1
    assert plate_rho(20, 1, 50, 29000, "outstand", "aisc") == pytest.approx(
        (1 - 0.22 * 0.8074) * 0.8074, rel=1e-4
    )


@pytest.mark.parametrize(("h", "kc"), [(10, 0.76), (32, 0.5), (80, 0.35)])
def test_aisc_built_up_flanges_depend_on_the_web(h, kc):
    def share(root, c1):
        return (1 - c1 * root) * root

    flange = share(1.49 * 0.64 * math.sqrt(kc * 580) / 20, 0.22)
    web = share(1.31 * 35.884 / (2 * h), 0.18) if h > 18 else 1
    expected = 50 * (flange * 20 + web * h / 2)
    assert stubcol_pu("H", h + 1, 20, 0.5, 0.5, 50, 29000, "aisc") == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("support", "psi", "k"),
    [
        ("internal", 1, 4),
        ("internal", 0, 8),
        ("internal", -1, 24),
        ("outstand", 1, 0.43),
        ("outstand", 0, 0.57),
        ("outstand-root", 0, 1.7),
    ],
)
def test_aisi_appendix_1(support, psi, k):
    def b(slenderness):
        return slenderness * math.sqrt(k * 29500 / 50) / 1.052

    assert plate_rho(b(0.67), 1, 50, 29500, support, "aisi", psi) == 1
    assert plate_rho(b(1.5), 1, 50, 29500, support, "aisi", psi) == pytest.approx(
        (1 - 0.22 / 1.5) / 1.5, rel=1e-3
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("internal", "ec3", -3.1), "psi"),
        (("outstand-root", "ec3", -1.1), "psi"),
        (("internal", "ec3", 1.1), "psi"),
        (("internal", "aisc", 0), "psi"),
        (("internal", "aisc", 1, None, None, 0.25), "nu"),
        (("outstand", "aisi", -0.5), "psi"),
    ],
)
def test_what_a_code_does_not_cover_is_refused(arguments, words):
    with pytest.raises(Refusal, match=words):
        plate_rho(400, 10, *S355, *arguments)


@pytest.mark.parametrize(
    ("slenderness", "end_post", "eta", "chi"),
    [
        (0.68, "rigid", 1.2, 1.2),
        (0.72, "rigid", 1.2, 0.83 / 0.72),
        (0.82, "non-rigid", 1, 1),
        (1.05, "rigid", 1, 0.83 / 1.05),
        (1.5, "rigid", 1, 1.37 / 2.2),
        (1.5, "non-rigid", 1, 0.83 / 1.5),
    ],
)
@pytest.mark.parametrize(("aspect", "k_tau"), [(2, 6.34), (0.5, 25.36)])
def test_shear_table_5_1(slenderness, end_post, eta, chi, aspect, k_tau):
    h = slenderness * 37.4 * 10 * EPSILON * math.sqrt(k_tau)  # Eq. 5.6.
    expected = chi * 355 * h * 10 / (math.sqrt(3) * 1.1)
    assert ec3_shear_vrd(aspect * h, h, 10, *S355, 1.1, end_post, eta) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("a", "h", "tw", "rest", "k_f", "l_y"),
    [
        (2000, 1000, 10, (200, "a"), 6.5, 200 + 40 * (1 + math.sqrt(30 + 50))),
        (2000, 1000, 10, (200, "b"), 4, 200 + 40 * (1 + math.sqrt(30 + 50))),
        (2000, 1000, 10, (200, "a", None, 710), 6.5, 200 + 40 * (1 + math.sqrt(60 + 50))),
        (500, 1000, 10, (200, "a"), 14, 500),  # l_y stops at a.
        (4000, 1000, 10, (1500, "a"), 6.125, 1000 + 40 * (1 + math.sqrt(80))),  # ss stops at h.
        (800, 400, 20, (100, "a"), 6.5, 100 + 40 * (1 + math.sqrt(15))),  # Stocky, so m2 = 0 and chi = 1.
        (3000, 1000, 20, (50, "a"), 6 + 2 / 9, 50 + 40 * (1 + math.sqrt(15))),  # Either m2 fits: take 0.
        (3000, 600, 12, (50, "c", 500), 6, 50 + 40 * (1 + math.sqrt(25 + 18))),  # Eq. 6.10 is the least.
        (2000, 1000, 10, (20, "c", 10), 2.18, 30 + 20 * math.sqrt(15 + 2.25 + 50)),  # l_e = ss + c; eq. 6.11.
        (2000, 1000, 10, (200, "c", 100), 3.8, 112.394 + 20 * math.sqrt(80)),  # Eq. 6.13 and 6.12.
        (2000, 1000, 10, (200, "c", 800), 6, 177.465 + 20 * math.sqrt(80)),  # k_F stops at 6.
    ],
)
def test_transverse_force_section_6(a, h, tw, rest, k_f, l_y):
    f_cr = 0.9 * k_f * 210000 * tw**3 / h
    chi = min(0.5 / math.sqrt(l_y * tw * 355 / f_cr), 1)
    assert ec3_patch_frd(a, h, tw, *S355, 1.1, [300, 20], *rest) == pytest.approx(
        355 * chi * l_y * tw / 1.1, rel=1e-5
    )


def test_transverse_force_takes_c_only_at_an_end():
    with pytest.raises(Refusal, match="c is required"):
        ec3_patch_frd(2000, 1000, 10, *S355, 1.1, [300, 20], 200, "c")
    with pytest.raises(Refusal, match="c must be blank"):
        ec3_patch_frd(2000, 1000, 10, *S355, 1.1, [300, 20], 200, "a", 50)


def util(a, b=1000, t=10, **load):
    return ec3_plate_util(a, b, t, *S355, 1.1, **load)


def winter(slenderness, c=0.22):
    return (slenderness - c) / slenderness**2


def curve_a(slenderness):
    phi = 0.5 * (1 + 0.21 * (slenderness - 0.2) + slenderness**2)
    return 1 / (phi + math.sqrt(phi**2 - slenderness**2))


def slenderness(k, b=1000, stress=1):
    """For t = 10, with `stress` the equivalent stress over the one that k refers to."""
    return math.sqrt(355 / stress / (k * 189800 * (10 / b) ** 2))


def test_panel_in_compression_or_bending():
    assert util(2000, sx=100) == pytest.approx(110 / 355 / winter(slenderness(4)), rel=1e-4)
    assert util(2000, sx=100, psi=-1) == pytest.approx(110 / 355 / winter(slenderness(23.88), 0.11), rel=1e-4)
    assert util(2000, sx=-100, psi=-1) == pytest.approx(util(2000, sx=100, psi=-1), rel=1e-6)
    assert util(2000, t=40, sx=100) == pytest.approx(110 / 355)
    assert util(1000, 2000, sy=100) == pytest.approx(util(2000, sx=100), rel=1e-6)


@pytest.mark.parametrize("aspect", [0.05, 0.3, 0.6])
def test_a_short_wide_panel_gets_the_column_like_reduction(aspect):
    k = (aspect + 1 / aspect) ** 2
    xi, bar = k * aspect**2 - 1, slenderness(k, 6000)
    rho = (min(winter(bar), 1) - curve_a(bar)) * xi * (2 - xi) + curve_a(bar)
    assert rho < winter(bar)
    assert util(6000 * aspect, 6000, sx=10) == pytest.approx(11 / 355 / rho, rel=2e-4)


def test_a_short_panel_with_clamped_ends_is_a_column_too():
    bar = slenderness(4 / 0.05**2, 20000)
    assert util(1000, 20000, edges="CCSS", sx=10) == pytest.approx(11 / 355 / curve_a(bar), rel=0.01)


@pytest.mark.parametrize("end_post", ["non-rigid", "rigid"])
def test_panel_in_shear(end_post):
    bar = slenderness(9.3245, 1500, math.sqrt(3))
    chi = 1.37 / (0.7 + bar) if end_post == "rigid" else 0.83 / bar
    assert util(1500, 1500, tau=50, end_post=end_post) == pytest.approx(
        55 * math.sqrt(3) / (355 * chi), rel=1e-4
    )


def test_panel_under_stress_both_ways():
    # A square has k = 2 under equal compression, and 25/3.5 with half as much tension across.
    rho = winter(slenderness(2))
    assert util(1000, sx=50, sy=50) == pytest.approx(55 / 355 / rho * math.sqrt(2 - rho**2), rel=1e-4)
    working = dict(xlplate_explain("EC3_PLATE_UTIL", 1000, 1000, 10, *S355, 1, sx=50, sy=50))
    assert working["utilisation without V = rho_x rho_y"] == pytest.approx(50 / 355 / rho, rel=1e-4)
    x = 100 / winter(slenderness(25 / 3.5, stress=math.sqrt(1.75)))
    assert util(1000, sx=100, sy=-50) == pytest.approx(1.1 * math.sqrt(x**2 + 50**2 + 50 * x) / 355, rel=1e-4)


def test_an_outstand_panel():
    bar = slenderness(6 * 0.7 / math.pi**2 + 1 / 50**2, 200)
    assert util(10000, 200, edges="SSSF", sx=100) == pytest.approx(110 / 355 / winter(bar, 0.188), rel=1e-3)
    with pytest.raises(Refusal, match="free"):
        util(2000, edges="SSSF", tau=10)


def test_tension_gives_the_yield_utilisation():
    assert util(2000, sx=-100, psi=2) == pytest.approx(220 / 355)
    assert util(2000, sx=-100, sy=-50, tau=30) == pytest.approx(1.1 * math.sqrt(7500 + 2700) / 355)
    assert util(2000, sx=-200, psi=-1e-5) == pytest.approx(220 / 355)
    assert util(2000, sx=-200, tau=1e-3) == pytest.approx(220 / 355)
    assert util(2000, sx=0) == 0


def test_utilisation_grows_in_proportion_to_the_load():
    assert util(1500, sx=240, psi=-0.5, tau=90, sy=30) == pytest.approx(
        3 * util(1500, sx=80, psi=-0.5, tau=30, sy=10)
    )


@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        (ec3_patch_frd, (2000, 1500, 10, *S355, 1, [400, 25], 300, "b"), 674305.77),
        (ec3_patch_frd, (2000, 1500, 10, *S355, 1, [400, 25], 100, "c", 50), 293597.74),
        (ec3_patch_frd, (3000, 1000, 20, *S355, 1, [300, 20], 50), 1738927),
        (ec3_shear_vrd, (1000, 1500, 10, *S355, 1, "rigid", 1.2), 2180823),
        (ec3_shear_vrd, (3000, 600, 14, *S355, 1, "rigid", 1.2), 2065990),
        (plate_beff, (2000, 6, *S355, "internal", "ec3", -2), 329.55),
        (plate_beff, (400, 5, *S355, "outstand-root", "ec3", -0.5), 188.78),
    ],
)
def test_against_metku(function, arguments, expected):
    """Values from github.com/kuisidu/metku."""
    assert function(*arguments) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("a", "t", "sx", "sy", "expected"),
    [(1000, 8, 50, 50, 0.795533), (1000, 12, 150, 50, 1.06814), (2000, 10, 100, 0, 0.678118)],
)
def test_against_eurocodedesign(a, t, sx, sy, expected):
    """Values from github.com/domthom21/eurocodedesign, with alpha_cr in closed form."""
    assert ec3_plate_util(a, 1000, t, *S355, 1, sx=sx, sy=sy) == pytest.approx(expected, rel=1e-4)


def test_aisi_warns_of_a_web_past_its_limit():
    assert "b/t passes 300" in str(xlplate_explain("PLATE_RHO", 400, 1, *S355, "internal", "aisi", -1))
