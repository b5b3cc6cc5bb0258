"""Seeded states against the iapws package, an independent implementation in MPa and kJ."""

import iapws
import numpy as np

from mollier import IAPWS95, IF97

# Our name, theirs, and their unit.
MIXED = [("v", "v", 1), ("h", "h", 1e3), ("u", "u", 1e3), ("s", "s", 1e3)]
SINGLE = [*MIXED, ("cp", "cp", 1e3), ("cv", "cv", 1e3), ("w", "w", 1), ("viscosity", "mu", 1)]


def compare(ours, theirs, names, rtol):
    for (name, their_name, unit), values in zip(names, ours.get(*(name[0] for name in names)), strict=True):
        expected = np.array([getattr(state, their_name) for state in theirs], dtype=float) * unit
        # The energies and the entropy pass through zero at the triple point.
        np.testing.assert_allclose(
            values, expected, rtol, 1e-6 if unit > 1 else 0, equal_nan=False, err_msg=name
        )


def log_uniform(random, low, high, size):
    return np.exp(random.uniform(np.log(low), np.log(high), size))


def test_9000_states_of_one_phase():
    random = np.random.default_rng(1997)
    p = np.concatenate([log_uniform(random, 1e3, 100e6, 7500), random.uniform(17e6, 100e6, 1500)])
    T = np.concatenate([random.uniform(273.16, 1073.15, 7500), random.uniform(623.15, 800, 1500)])
    theirs = [iapws.IAPWS97(P=a / 1e6, T=b) for a, b in zip(p, T, strict=True)]
    ours = IF97.from_pT(p, T)
    assert ours.region.tolist() == [state.region for state in theirs]
    assert all(np.count_nonzero(ours.region == region) > 1000 for region in (1, 2, 3))
    compare(ours, theirs, SINGLE, 1e-9)
    # And back from their results.
    h, s = (np.array([getattr(state, name) for state in theirs]) * 1e3 for name in "hs")
    np.testing.assert_allclose(IF97.from_ph(p, h).T, T, rtol=1e-9)
    np.testing.assert_allclose(IF97.from_ps(p, s, exact=False).T, T, rtol=0, atol=0.025)


def test_300_states_of_region_5():
    random = np.random.default_rng(5)
    p, T = log_uniform(random, 1e3, 50e6, 300), random.uniform(1073.2, 2273.15, 300)
    theirs = [iapws.IAPWS97(P=a / 1e6, T=b) for a, b in zip(p, T, strict=True)]
    compare(IF97.from_pT(p, T), theirs, SINGLE[:-1], 1e-9)


def test_700_wet_states():
    random = np.random.default_rng(4)
    p, x = log_uniform(random, 1e3, 16.5e6, 700), random.uniform(0, 1, 700)
    theirs = [iapws.IAPWS97(P=a / 1e6, x=b) for a, b in zip(p, x, strict=True)]
    compare(IF97.from_px(p, x), theirs, [*MIXED, ("T", "T", 1)], 1e-9)


def test_30_states_of_iapws95():
    random = np.random.default_rng(1995)
    T, rho = random.uniform(660, 1000, 30), random.uniform(1, 700, 30)
    theirs = [iapws.IAPWS95(T=a, rho=b) for a, b in zip(T, rho, strict=True)]
    compare(IAPWS95.from_Trho(T, rho), theirs, [*SINGLE[:-1], ("p", "P", 1e6)], 1e-9)
