"""Published values, as arrays and one by one."""

import numpy as np
import pytest
from published import Table, rows

from mollier import IAPWS95, IF97, R32, AnyModel, Difference, Estimate, Sato1966, Status

NAMES = {
    "alpha_v": "cubic_expansion",
    "kappa_T": "isothermal_compressibility",
    "eta": "viscosity",
    "lambda": "conductivity_1985",
}
BASIC = "h u s cp cv w alpha_v kappa_T"


@pytest.mark.parametrize(
    ("name", "model", "inputs", "columns", "options"),
    [
        ("if97/region1.csv", IF97, "p T", f"v {BASIC}", {}),
        ("if97/region2.csv", IF97, "p T", f"v {BASIC}", {}),
        ("if97/region3.csv", IF97, "T rho", f"p {BASIC}", {}),
        ("if97/region5.csv", IF97, "p T", f"v {BASIC}", {}),
        ("if97/region2_metastable.csv", IF97, "p T", f"v {BASIC}", {"metastable_vapour": True}),
        ("if97/T1_ph.csv", IF97, "p h", "T", {"exact": False}),
        ("if97/T2_ps.csv", IF97, "p s", "T", {"exact": False}),
        ("if97/p2_hs.csv", IF97, "h s", "p", {"exact": False}),
        ("if97/viscosity.csv", IF97, "p T", "rho eta", {}),
        ("if97/thermal_conductivity.csv", IF97, "p T", "lambda", {}),
        ("iapws/iapws95_table7.csv", IAPWS95, "T rho", "p cv w s", {}),
    ],
)
def test_verification_values(name, model, inputs, columns, options):
    table = Table(name)
    make = getattr(model, "from_" + inputs.replace(" ", ""))
    a, b = (table[given] for given in inputs.split())
    for column in columns.split():
        attribute = NAMES.get(column, column)
        table.check(column, getattr(make(a, b, **options), attribute))
        table.check(column, [getattr(make(*pair, **options), attribute) for pair in zip(a, b, strict=True)])


def test_r32_table_14():
    table = Table("r32/table14_single_phase.csv", "rho")
    table.check("rho", R32.from_pT(table["p"], table["t"]).rho, 0.51)


def test_sato_steam_at_one_bar():
    # Its table of single-phase states has 2172.5 cm3/g and 2875.5 J/g at 200 C.
    state = Sato1966.from_pT(1e5, 473.15)
    assert state.get("v", "h") == pytest.approx((2.1725, 2875.5e3), rel=1e-4)


def test_saturation_line():
    pressures, temperatures = Table("if97/ps_T.csv"), Table("if97/Ts_p.csv")
    pressures.check("p", IF97.p_sat(pressures["T"]))
    pressures.check("p", [IF97.p_sat(T) for T in pressures["T"]])
    temperatures.check("T", IF97.T_sat(temperatures["p"]))
    temperatures.check("T", [IF97.T_sat(p) for p in temperatures["p"]])
    temperatures.check("T", IF97.saturation_at_p(temperatures["p"]).T)


def test_saturation_record():
    table = Table("iapws/iapws95_table8.csv")
    h, s = table["h_vap"] - table["h_liq"], table["s_vap"] - table["s_liq"]
    clapeyron = s / (1 / table["rho_vap"] - 1 / table["rho_liq"])
    whole, each = IAPWS95.saturation_at_T(table["T"]), [IAPWS95.saturation_at_T(T) for T in table["T"]]
    for read in (lambda get: get(whole), lambda get: [get(line) for line in each]):
        table.check("p", read(lambda line: line.p))
        table.check("rho_liq", read(lambda line: line.liquid.rho))
        table.check("rho_vap", read(lambda line: line.vapour.rho))
        assert all(read(lambda line: line.ok))
        np.testing.assert_allclose(read(lambda line: line.h_vaporisation), h, rtol=2e-8)
        np.testing.assert_allclose(read(lambda line: line.s_vaporisation), s, rtol=2e-8)
        np.testing.assert_allclose(read(lambda line: line.dp_dT), clapeyron, rtol=2e-8)
        slope = read(lambda line: line.vapour.saturation_derivative("T", "p"))
        np.testing.assert_allclose(slope, 1 / clapeyron, rtol=2e-8)


def test_ideal_gas():
    table = Table("steam-tables/table05_ideal_gas.csv", "cp0", "h0", "s0", "cpm0")
    gas = IF97.ideal_gas(611.2127, table["t"])
    for name in ("cp", "h", "s"):
        table.check(f"{name}0", getattr(gas, name), 0.51)
        table.check(f"{name}0", [IF97.ideal_gas(611.2127, T).get(name) for T in table["t"]], 0.51)
    table.check("cpm0", IF97.mean_ideal_cp(table["t"]), 0.51)
    table.check("cpm0", [IF97.mean_ideal_cp(T) for T in table["t"]], 0.51)


def test_refractive_index():
    table = Table("if97/refractive_index.csv")
    p, T, wavelength = table["p"], table["T"], table["wavelength"]
    table.check("index", IF97.from_pT(p, T).refractive_index_at(wavelength))
    each = zip(p, T, wavelength, strict=True)
    table.check("index", [IF97.from_pT(a, b).refractive_index_at(at) for a, b, at in each])


def test_derivative_of_section_2_4_4():
    assert IF97.from_pT(20e6, 873.15).derivative("h", "s", "v") == pytest.approx(1124.0875, abs=5e-5)
    slope, T = IF97.from_pT([20e6], 873.15).get(("h", "s", "v"), "T")
    assert (slope[0], T[0]) == pytest.approx((1124.0875, 873.15), abs=5e-5)


def test_metastable_and_extrapolated_states():
    for row in rows("continued-states.csv"):
        options = {f"metastable_{phase}": row["phase"] == phase for phase in ("liquid", "vapour")}
        options["extrapolate"] = row["range"] != "valid"
        make, T, rho = AnyModel.named(row["model"]).from_Trho, float(row["T"]), float(row["rho"])
        assert make(T, rho, **options).w == pytest.approx(float(row["w"]), rel=1e-8), row
        assert make([T], rho, **options).w[0] == pytest.approx(float(row["w"]), rel=1e-8), row
        assert (make(T, rho, **options).status is Status.ok) == (row["range"] == "valid"), row


def test_charts_of_uncertainty():
    subjects = {
        "v": "v",
        "cp": "cp",
        "h": "h",
        "dh_isobaric": "isobaric",
        "dh_adiabatic": Difference.adiabatic,
    }
    chosen = [row for row in rows("uncertainty/checks.csv") if row["formulation"] == "if97"]
    chosen = [row for row in chosen if row["property"] in subjects and row["kind"] == "value"]
    assert len(chosen) > 30
    for row in chosen:
        p, T, subject = float(row["p_Pa"]), float(row["T_K"]), subjects[row["property"]]
        state, states = IF97.from_pT(p, T), IF97.from_pT([p], T)
        relative = row["unit"] == "%"
        figure = float(row["expected"]) * (0.01 if relative else 1e3)
        size = 1e4 if row["property"].startswith("dh") else state.get(subject)
        expected = pytest.approx(
            (Estimate.Kind.published, figure * size if relative else figure, figure, relative)
        )
        one = state.estimate(subject, 1e4)
        assert (one.kind, one.half_width, one.figure, one.relative) == expected, row
        assert tuple(member.item() for member in states.estimate(subject, [1e4])) == expected, row
        assert state.uncertainty(subject, 1e4) == states.uncertainty(subject, 1e4)[0] == one.half_width


def test_an_estimate_says_why_it_is_missing():
    assert IF97.from_px(1e6, 0.5).estimate("h").kind is Estimate.Kind.wet
    assert "no chart" in R32.from_pT(1e5, 300).estimate("h").kind.message
    assert IF97.from_pT([-1], 300).estimate("h").kind[0] == Estimate.Kind.no_value
    assert IF97.from_pT(1e5, 300).estimate("refractive_index", wavelength=5e-6).kind is Estimate.Kind.no_value
    assert np.isnan(IF97.from_pT([1e5], 300).uncertainty("refractive_index", wavelength=5e-6)[0])
