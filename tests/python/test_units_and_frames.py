"""pandas columns, pint quantities, and what carries a unit in another way."""

import astropy.table
import astropy.units
import numpy as np
import pandas as pd
import pint
import pint_pandas
import pytest
from numpy.testing import assert_allclose

from mollier import IAPWS95, IF97, Inputs, Property, Status

Q = pint.UnitRegistry().Quantity
# Table 5 of the IF97 release, at 3 MPa and 300 and 500 K.
H = [115331.273, 975542.239]


@pytest.mark.parametrize("dtype", ["float64", "int32", "Int64", "Float32", "object", "category"])
def test_a_series_keeps_its_index(dtype):
    # A row may be named like the attribute of a quantity.
    T = pd.Series([300, 500], index=["unit", "boiler"], dtype=dtype)
    states = IF97.from_pT(3e6, T)
    for result in (states.h, states.ok, states.phase, states.uncertainty("h"), IF97.p_sat(T)):
        assert result.index.equals(T.index)
    assert IF97.saturation_at_T(T).h_vaporisation.index.equals(T.index)
    mine = states.h
    mine.iloc[0] = 0
    assert_allclose(states.h, H, rtol=5e-9)
    for bare in (T.array, pd.Index(T)):
        assert_allclose(IF97.from_pT(3e6, bare).h, H, rtol=5e-9)


@pytest.mark.parametrize("dtype", ["float64", "Int64", "Float64", "object", "category"])
def test_a_missing_value_is_a_bad_state(dtype):
    states = IF97.from_pT(3e6, pd.Series([300, None], dtype=dtype))
    assert states.status.tolist() == [Status.ok, Status.temperature_not_a_number]
    assert_allclose(states.h, [H[0], np.nan], rtol=5e-9)
    with pytest.raises(ValueError, match="not a number"):
        IF97.from_pT(3e6, pd.NA)


@pytest.mark.parametrize("dtype", ["str", "string", "bool", "boolean", "datetime64[ns]", "complex128"])
def test_a_column_of_something_else_is_refused(dtype):
    with pytest.raises(TypeError, match="x must be a real number"):
        IF97.from_px(3e6, pd.Series([0, 1]).astype(dtype))


def test_a_selection_keeps_its_part_of_the_index_or_the_mask():
    T = pd.Series([300, None, 500], index=[2, 0, 1])
    states = IF97.from_pT(3e6, T)
    assert states[states.ok].h.to_dict() == pytest.approx({2: H[0], 1: H[1]})
    assert states[::-2].h.to_dict() == pytest.approx({1: H[1], 2: H[0]})
    assert states[0].h == pytest.approx(H[0])
    assert states[:, None].h.shape == (3, 1)
    line, gas = IF97.saturation_at_T(T), IF97.ideal_gas(1e5, T)
    assert (len(line), line.shape, line[0].p) == (3, (3,), pytest.approx(3536.58941))
    assert line[line.ok].p.to_dict() == pytest.approx({2: 3536.58941, 1: 2638897.76})  # Table 35
    assert (gas[2].T, gas[2:].T.to_dict()) == (500, {1: 500})
    masked = IF97.from_pT(3e6, np.ma.array([[300, 400, 500]], mask=[[0, 1, 0]]))
    assert masked[0, 1:].h.tolist() == [None, pytest.approx(H[1])]


def test_frames():
    frame = pd.DataFrame({"p": [3e6, 3e6], "T": [300, 500]}, index=[7, 5])
    states = IF97.from_pT(frame["p"], frame["T"])
    assert pd.DataFrame(states.properties()).loc[5, "h"] == pytest.approx(H[1])
    assert type(IF97.from_pT([[1e5], [1e6]], frame["T"]).h) is np.ndarray
    with pytest.raises(ValueError, match="different indexes"):
        IF97.from_pT(frame["p"], frame["T"].sort_index())
    with pytest.raises(ValueError, match="another index"):
        states.uncertainty("isobaric", frame["p"].sort_index())
    with pytest.raises(TypeError, match="DataFrame"):
        IF97.from_pT(frame[["p"]], 300)


@pytest.mark.parametrize("T", [Q(300, "K"), Q(26.85, "degC"), Q(80.33, "degF"), Q(540, "degR")], ids=str)
def test_a_quantity_is_converted(T):
    h = IF97.from_pT(Q(30, "bar"), T).h
    assert type(h) is float
    assert h == pytest.approx(H[0], rel=5e-9)
    assert IF97.p_sat(T) == IF97.saturation_at_T(T).p == pytest.approx(3536.58941, rel=5e-9)
    assert IF97.ideal_gas(Q(1, "atm"), T).get("p", "T") == (101325, 300)


@pytest.mark.parametrize(
    "T",
    [
        Q(np.array([26.85, 226.85]), "degC"),
        Q(np.array([540, 900], np.float32), "degR"),
        Q(np.ma.masked_array([540, 900]), "degR"),
        [Q(26.85, "degC"), Q(500, "K")],
        [Q(np.array([540, 900]), "degR")],
        pd.Series([Q(26.85, "degC"), Q(500, "K")], dtype=object),
        pd.Series([26.85, 226.85], dtype="pint[degC]"),
        pint_pandas.PintArray(np.array([540, 900]), "degR"),
    ],
    ids=lambda T: type(T).__name__,
)
def test_quantities_in_arrays_are_converted(T):
    assert_allclose(np.ravel(IF97.from_pT(Q(3, "MPa"), T).h), H, rtol=5e-9)


def test_a_column_of_quantities_keeps_its_index_and_gaps():
    h = IF97.from_pT(3e6, pd.Series([26.85, None], index=[4, 2], dtype="pint[degC]")).h
    assert_allclose(h[[4, 2]], [H[0], np.nan], rtol=5e-9)


def test_every_input_has_its_unit():
    units = {"p": "kPa", "T": "mK", "h": "kJ/kg", "u": "kJ/kg", "s": "kJ/kg/K", "v": "l/kg", "rho": "kg/l"}
    factors = {"p": 1e-3, "T": 1e3, "h": 1e-3, "u": 1e-3, "s": 1e-3, "v": 1e3, "rho": 1e-3, "x": 100}
    for inputs in Inputs:
        known = IF97.from_Tx(450, 0.1) if inputs.second is Property.x else IF97.from_pT(1e5, 450)
        names = inputs.first.name, inputs.second.name
        given = (Q(known.get(name) * factors[name], units.get(name, "percent")) for name in names)
        assert getattr(IF97, f"from_{inputs.name}")(*given).get(*names) == pytest.approx(known.get(*names))


def test_further_arguments_are_converted():
    for state in (IF97.from_pT(1e5, 298.15), IF97.from_pT([1e5], 298.15)):
        assert_allclose(state.refractive_index_at(Q(589.3, "nm")), 1.33285819, rtol=5e-9)
        assert_allclose(state.uncertainty("isobaric", Q(5, "kJ/kg")), state.uncertainty("isobaric", 5e3))


def test_a_limit_survives_the_conversion():
    assert IAPWS95.from_Tx(Q(0.01, "degC"), 0).T == 273.16
    assert IAPWS95.from_Tx(Q(32.018, "degF"), 0).T == 273.16
    assert IF97.from_px(Q([220.64], "bar"), 0).p[0] == 22.064e6


def test_a_wrong_dimension_is_refused():
    with pytest.raises(TypeError, match=r"^p: Cannot convert"):
        IF97.from_pT(Q(300, "K"), Q(1, "bar"))
    with pytest.raises(TypeError, match=r"^p: Cannot convert"):
        IF97.T_sat(Q([1e5], ""))
    with pytest.raises(TypeError, match="difference"):
        IF97.from_pT(1e5, Q(300, "delta_degC"))


class FloatWithUnits(float):
    units = "bar"


class ArrayWithUnits(np.ndarray):
    """As those of unyt and quantities."""

    units = "bar"


@pytest.mark.parametrize(
    "p",
    [
        30 * astropy.units.bar,
        [30] * astropy.units.bar,
        [[30] * astropy.units.bar],
        np.ma.masked_array([30] * astropy.units.bar),
        astropy.table.Column([30], unit="bar"),
        np.array([30.0]).view(ArrayWithUnits),
        FloatWithUnits(30),
        [FloatWithUnits(30)],
    ],
    ids=lambda p: type(p).__name__,
)
def test_other_units_are_refused(p):
    with pytest.raises(TypeError, match="pass its plain values in Pa"):
        IF97.from_pT(p, 300)
