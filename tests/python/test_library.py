"""Hard cases of the library, through Python. The values are from the iapws package and CoolProp."""

import numpy as np
import pytest
from pytest import approx

from mollier import IAPWS95, IF97, Status

BOTH = pytest.mark.parametrize("given", [float, lambda value: np.array([value])], ids=["one", "many"])
PATHS = pytest.mark.parametrize("exact", [True, False], ids=["exact", "backward"])


@BOTH
@PATHS
def test_a_pump_takes_work_and_a_throttle_makes_entropy(given, exact):
    inlet = IF97.from_pT(given(1e5), 283.15, exact=exact)
    assert IF97.from_ps(2e5, inlet.s, exact=exact).h - inlet.h == approx(100.03, abs=0.015)
    inlet = IF97.from_pT(given(1e6), 274, exact=exact)
    assert IF97.from_ph(0.99e6, inlet.h, exact=exact).s - inlet.s == approx(0.036, abs=6e-4)


@BOTH
@PATHS
def test_states_beside_the_critical_point(given, exact):
    state = IF97.from_pT(given(22.1e6), 647.3, exact=exact)
    assert state.cp == approx(544.2e3, rel=5e-3)
    assert state.rho == approx(268.2, abs=0.05)
    assert IF97.from_vs(given(0.0031086590675314454), 4412.843821522774, exact=exact).T == approx(
        647.095958, abs=1e-6
    )
    assert IAPWS95.from_vu(given(0.0030572654475452036), 2008407.740445163).T == approx(647.09503, abs=1e-5)


@pytest.mark.parametrize(
    ("make", "a", "b"),
    [
        (IAPWS95.from_pv, 13239.632527894617, 0.002910801429658144),
        (IAPWS95.from_ph, 21e6, 2.03e6),
        (IAPWS95.from_vu, 0.004, 1.9e6),
    ],
    ids=["pv", "ph", "vu"],
)
def test_a_forced_phase_stays_on_its_branch(make, a, b):
    with pytest.raises(ValueError, match="IAPWS95"):
        make(a, b, metastable_liquid=True)
    states = make([a], b, metastable_liquid=True)
    assert states.status[0] != Status.ok
    assert np.isnan(states.T[0])


@BOTH
@PATHS
@pytest.mark.parametrize("p", [611, -1e4])
def test_clamp_keeps_the_enthalpy_below_the_triple_point(given, exact, p):
    state = IF97.from_ph(given(p), 1e5, clamp=True, exact=exact)
    assert state.h == approx(1e5)
    assert state.p == approx(611.212677)


@BOTH
def test_the_saturation_line_begins_at_the_triple_point(given):
    assert IAPWS95.p_sat(given(0.01 + 273.15)) == approx(611.654771, abs=1e-6)
