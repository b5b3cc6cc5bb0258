"""Spline tables, and pickles of everything."""

import copy
import gc
import multiprocessing
import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from mollier import IAPWS95, IF97, R32, Phase, SplineTable, Status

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
    assert table.from_ph([1e6], 1e6, extrapolate=True).status[0] == Status.invalid_options
    with pytest.raises(ValueError, match="tolerance"):
        SplineTable(R32, tolerance=1)
    with pytest.raises(TypeError, match="p_max must be a real number"):
        SplineTable(R32, p_max="1e6")


def test_states_keep_their_table_alive():
    table = SplineTable(IF97, **SETTINGS)
    one, many = table.from_pT(3e6, 500), table.from_pT([3e6], 500)
    del table
    gc.collect()
    assert [one.cp, many.cp[0]] == pytest.approx([4655.80682] * 2, rel=1e-2)


@pytest.mark.parametrize("again", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_everything_can_be_pickled(table, again):
    assert again(R32) is R32
    makers = [
        lambda T: IF97.from_pT(1e5, T, metastable_liquid=True),
        lambda T: IAPWS95.saturation_at_T(T).vapour,
        lambda T: IF97.ideal_gas(1e5, T - 120, extrapolate=True),
        lambda T: table.from_pT(1e6, T),
    ]
    values = [make(T) for make in makers for T in (380, np.array([[380, 390]]))]
    for value, copied in zip(values, again(values), strict=True):
        assert type(copied) is type(value)
        assert_array_equal(copied.get("p", "h"), value.get("p", "h"))
    for T in (380, [380, 390]):
        assert_array_equal(again(IF97.saturation_at_T(T)).dp_dT, IF97.saturation_at_T(T).dp_dT)
    assert again(IF97.from_pT(16e6, 813.15).estimate("h")).half_width == 2000


def test_another_process():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        one, many = pool.starmap(IF97.from_pT, [(3e6, 300), (3e6, [500])])
    assert [one.h, many.h[0]] == pytest.approx([115331.273, 975542.239])
