"""Writes the pickles of the installed version beside this file. 1.0.0.pickle is from the released package.

The file holds a dict. Each entry is the pickle of an object, and the properties that the object had.
"""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd

import mollier
from mollier import IAPWS95, IF97, R32, SplineTable


def objects():
    table = SplineTable(IF97, p_min=1e5, p_max=4e6, T_min=290, T_max=600, tolerance=1e-4)
    yield "backward", IF97.from_ph(3e6, 500e3)
    yield "exact", IF97.from_ph(3e6, 500e3, exact=True)
    yield "first root", IF97.from_Th(373.15, 426548.024)
    yield "other root", IF97.from_Th(373.15, 426548.024, other_root=True)
    yield "clamped", IF97.from_pT(1e5, 270, clamp=True)
    yield "metastable", IAPWS95.from_pT(1e5, 380, metastable_liquid=True)
    yield "backward array", IF97.from_ph([[3e6], [-1]], [500e3, 3000e3], parallel=True)
    yield "exact array", IF97.from_ph(3e6, [500e3, 3000e3], exact=True)
    yield "first roots", IF97.from_hx([2725472.566, 2.55e6], 1)
    yield "other roots", IF97.from_hx([2725472.566, 2.55e6], 1, other_root=True)
    yield "series", IF97.from_Th(373.15, pd.Series([426548.024, 2e6], index=[7, 5]))
    yield "masked", R32.from_pT(1e6, np.ma.masked_array([250, 300], [False, True]))
    yield "saturation", IF97.saturation_at_p(1e6)
    yield "saturation array", IF97.saturation_at_T([300, 640])
    yield "vapour array", IAPWS95.saturation_at_T([300, 640]).vapour
    yield "ideal gas", IF97.ideal_gas(1e5, 250, extrapolate=True)
    yield "ideal gas array", IF97.ideal_gas(1e5, [250, 300])
    yield "table", table
    yield "table state", table.from_ph(1e6, 3e6)
    yield "table array", table.from_ph(1e6, [5e5, 3e6])
    yield "estimate", IF97.from_pT(16e6, 813.15).estimate("h")
    yield "estimate array", IF97.from_pT([16e6], 813.15).estimate("h")


def described(value):
    """In plain types, so that it does not rest on the package."""
    names = "p T rho x status h_vaporisation half_width".split()
    found = {name: getattr(value, name) for name in names if hasattr(value, name)}
    return {
        "type": type(value).__name__.lstrip("_"),
        "containers": {name: type(member).__name__ for name, member in found.items()},
        "settings": getattr(value, "settings", None),
        "numbers": {name: np.asarray(member, float).tolist() for name, member in found.items()},
    }


if __name__ == "__main__":
    entries = {name: (pickle.dumps(value), described(value)) for name, value in objects()}
    entries["protocol 0"] = pickle.dumps(dict(objects())["first roots"], 0), entries["first roots"][1]
    Path(__file__).with_name(f"{mollier.__version__}.pickle").write_bytes(pickle.dumps(entries))
