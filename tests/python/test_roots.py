"""Inputs that several states fit."""

import pickle

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose

from mollier import IAPWS95, IF97, Phase, Status

# Liquid at 100 bar and 100 degC, and saturated vapour at 100 bar, by the iapws package.
TH, HX = (373.15, 426548.024), (2725472.566, 1)
# Liquid at 20 bar and 1 degC.
TS = 274.15, 15.352887732673317


def again(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize(
    ("make", "inputs", "first"), [(IF97.from_Th, TH, 1.014e5), (IF97.from_hx, HX, 3.04e5)], ids=["Th", "hx"]
)
def test_no_state_is_chosen_silently(make, inputs, first):
    a, b = inputs
    for given in (a, np.array(a)):
        with pytest.raises(
            ValueError, match=r"several states.*\n  first_root=True: .*\n  other_root=True: .*p="
        ):
            make(given, b)
    states = make([a], b)
    for each in (states, again(states)):
        assert each.status[0] == Status.ambiguous
        assert np.isnan(each.p[0])
    for given in (a, [a]):
        assert_allclose(make(given, b, first_root=True).p, first, rtol=2e-3)
        assert_allclose(make(given, b, middle_root=True).p, first, rtol=2e-3)
        assert_allclose(again(make(given, b, other_root=True)).p, 10e6, rtol=1e-6)
        clamped = again(make(given, b, clamp=True))
        assert_allclose(clamped.p, first, rtol=2e-3)
        assert clamped.status == Status.ambiguous


def test_a_third_root():
    with pytest.raises(
        ValueError, match=r"first_root=True: wet.*\n  middle_root=True: liquid.*\n  other_root"
    ):
        IF97.from_Ts(*TS)
    roots = [IF97.from_Ts(*TS, **{f"{root}_root": True}).p for root in ("first", "middle", "other")]
    assert roots == pytest.approx([657, 2e6, 27.07e6], rel=1e-3)


@pytest.mark.parametrize("T", [TS[0], np.array(TS[0]), [TS[0]] * 2], ids=["number", "0-d", "array"])
@pytest.mark.parametrize(
    ("hint", "p"),
    [(IF97.from_Tx(275, 0.1), 657), (IF97.from_pT(3e6, 275), 2e6), (IF97.from_pT(100e6, 273.15), 27.07e6)],
    ids=["first", "middle", "other"],
)
def test_a_hint_picks_the_nearest_root(T, hint, p):
    state = IF97.from_Ts(T, TS[1], hint)
    for each in (state, again(state), again(again(state))):
        assert_allclose(each.p, p, rtol=1e-3)
        assert np.all(each.ok)


def test_a_hint_for_each_element():
    hints = IF97.from_pT(xr.DataArray([25e6, np.nan, 3e6], {"cell": [2, 1, 0]}), 275)
    states = IF97.from_Ts(xr.DataArray([TS[0]] * 3, {"cell": [0, 1, 2]}), TS[1], hints)
    for each in (states, again(states)):
        assert_allclose(each.p, [2e6, np.nan, 27.07e6], rtol=1e-3)
        assert each.status[1] == Status.ambiguous
        assert_allclose([*each[::-2].p, again(each[0]).p], [27.07e6, 2e6, 2e6], rtol=1e-3)
    with pytest.raises(ValueError, match=r"hint \(3,\) does not broadcast"):
        IF97.from_Ts([TS[0]] * 2, TS[1], hints)


def test_a_state_of_another_model_is_no_hint():
    other = IAPWS95.from_pT(10e6, 373.15)
    assert IF97.from_Th([TH[0]], TH[1], other).status[0] == Status.ambiguous
    with pytest.raises(ValueError, match="first_root"):
        IF97.from_Th(*TH, other)


@pytest.mark.parametrize("model", [IF97, IAPWS95], ids=repr)
def test_every_liquid_comes_back_with_itself_as_the_hint(model):
    random = np.random.default_rng(18)
    liquid = model.from_pT(random.uniform(5e6, 100e6, 200), random.uniform(274, 500, 200))
    states = model.from_Th(liquid.T, liquid.h, liquid)
    assert (states.phase == Phase.liquid).all()
    assert_allclose(states.p, liquid.p, rtol=1e-6)
