"""Spline tables."""

import gc

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from mollier import IF97, R32, MissingPropertyError, Phase, SplineTable, Status

SETTINGS = {"p_min": 1e5, "p_max": 4e6, "T_min": 290, "T_max": 600, "tolerance": 1e-4}


@pytest.fixture(scope="module")
def table():
    return SplineTable(IF97, **SETTINGS)


def test_about_a_table(table):
    assert table.model is IF97
    assert table.settings == SETTINGS
    assert table.bytes > 10_000
    assert table.has("viscosity")
    assert not table.has("fugacity")
    assert repr(table) == "<IF97 table: 100000 to 4e+06 Pa, 290 to 600 K, tolerance 0.0001>"


@pytest.mark.parametrize("inputs", ["v u", "rho u", "p h", "p T", "p s"])
def test_a_table_stands_in_for_its_model(table, inputs):
    random = np.random.default_rng(13)
    exact = IF97.from_pT(random.uniform(2e5, 3.9e6, 200), random.uniform(295, 595, 200))
    make = getattr(table, "from_" + inputs.replace(" ", ""))
    a, b = exact.get(*inputs.split())
    states, one = make(a, b), make(a[0], b[0])
    assert_allclose(states.T, exact.T, atol=0.01, rtol=0)
    assert_allclose(states.get("rho", "w"), exact.get("rho", "w"), rtol=1e-3)
    assert_array_equal(states.phase, exact.phase)
    slope, cp = states.get(("h", "T", "p"), "cp")
    assert_allclose([slope, cp], [exact.cp] * 2, rtol=1e-2)
    assert (one.T, one.derivative("h", "T", "p")) == pytest.approx((states.T[0], slope[0]))
    assert make(a[0], b[0], one).phase is states[0].phase is Phase(exact.phase[0])


def test_bad_input(table):
    with pytest.raises(ValueError, match=r"highest pressure.*\(IF97 table, p=5000000 Pa"):
        table.from_ph(5e6, 1e6)
    assert table.from_ph(5e6, 1e6, clamp=True).p == 4e6
    assert table.from_ph([1e6, 5e6], 1e6).status.tolist() == [Status.ok, Status.pressure_too_high]
    assert table.from_ph([1e6], 1e6, extrapolate=True).status[0] == Status.ok
    with pytest.raises(ValueError, match="tolerance"):
        SplineTable(R32, tolerance=1)
    with pytest.raises(TypeError, match="p_max must be a real number"):
        SplineTable(R32, p_max="1e6")


def test_a_property_that_a_table_never_has_raises(table):
    for states in (table.from_pT(3e6, 500), table.from_pT([3e6], 500)):
        with pytest.raises(MissingPropertyError, match="IF97 table has no fugacity"):
            _ = states.fugacity
        assert "fugacity" not in states.properties()


def test_states_keep_their_table_alive():
    table = SplineTable(IF97, **SETTINGS)
    one, many = table.from_pT(3e6, 500), table.from_pT([3e6], 500)
    del table
    gc.collect()
    assert [one.cp, many.cp[0]] == pytest.approx([4655.80682] * 2, rel=1e-2)
