"""Pickles: of everything, in another process, and those that version 1.0 wrote."""

import copy
import multiprocessing
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pickles.write import described

from mollier import IAPWS95, IF97, R32, SplineTable

RELEASED = pickle.loads((Path(__file__).parent / "pickles/1.0.0.pickle").read_bytes())


@pytest.mark.parametrize("name", RELEASED)
def test_a_pickle_of_version_1_0_keeps_its_meaning(name):
    stored, then = RELEASED[name]
    loaded = pickle.loads(stored)
    for now in map(described, (loaded, pickle.loads(pickle.dumps(loaded)))):
        assert {**now, "numbers": None} == {**then, "numbers": None}
        for member, values in then["numbers"].items():
            # A table is built again, to its tolerance. The backward path is 2e-5 from the exact one.
            assert_allclose(now["numbers"][member], values, rtol=1e-4 if "table" in name else 1e-9)


def test_a_selection_from_such_a_pickle_keeps_its_root_and_its_labels():
    states = pickle.loads(RELEASED["series"][0])
    assert states[:1].p.to_dict() == {7: pytest.approx(101417.978)}


@pytest.mark.parametrize("again", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_everything_can_be_pickled(again):
    table = SplineTable(IF97, p_min=1e5, p_max=4e6, T_min=290, T_max=600, tolerance=1e-4)
    assert again(R32) is R32
    makers = [
        lambda T: IF97.from_pT(1e5, T, metastable_liquid=True),
        lambda T: IF97.from_ps(1e6, T),
        lambda T: IF97.from_ps(1e6, T, exact=False),
        lambda T: IAPWS95.saturation_at_T(T).vapour,
        lambda T: IF97.ideal_gas(1e5, T - 120, extrapolate=True),
        lambda T: table.from_pT(1e6, T),
    ]
    values = [make(T) for make in makers for T in (380, np.array([[380, 390]]))]
    for value, copied in zip(values, again(values), strict=True):
        assert type(copied) is type(value)
        assert_array_equal(copied.get("p", "T", "h"), value.get("p", "T", "h"))
    for T in (380, [380, 390]):
        assert_array_equal(again(IF97.saturation_at_T(T)).dp_dT, IF97.saturation_at_T(T).dp_dT)
    assert again(IF97.from_pT(16e6, 813.15).estimate("h")).half_width == 2000


def test_another_process():
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        one, many = pool.starmap(IF97.from_pT, [(3e6, 300), (3e6, [500])])
    assert [one.h, many.h[0]] == pytest.approx([115331.273, 975542.239])


def test_masked_states_load_in_a_fresh_process():
    states = IF97.from_pT(3e6, np.ma.masked_array([300, 500], [False, True]))
    program = "import pickle, sys; print(*(pickle.load(sys.stdin.buffer).T.tolist() for _ in range(2)))"
    given = pickle.dumps(states) + RELEASED["masked"][0]
    printed = subprocess.check_output([sys.executable, "-c", program], input=given)
    assert printed.decode().strip() == "[300.0, None] [250.0, None]"
