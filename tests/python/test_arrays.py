"""Arrays: shapes and types, bad states, what is solved how often, and threads."""

import array
import collections
import decimal
import fractions
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from mollier import IAPWS95, IF97, InstructionSet, Phase, Status, _core

# Table 5 of the IF97 release, at 3 MPa.
T = [300, 500]
H = [115331.273, 975542.239]
# One pair that runs on vectors, and one that does not.
BOTH_WAYS = pytest.mark.parametrize("make", [IF97.from_ph, IF97.from_pu], ids=["vector", "scalar"])


def scattered(size):
    """Pressures and energies, of which some are no state."""
    random = np.random.default_rng(size)
    return 10 ** random.uniform(3, 8.1, size), random.uniform(-1e5, 4e6, size)


def misaligned(values):
    return np.frombuffer(b"\0" + np.array(values, float).tobytes(), offset=1)


@pytest.mark.parametrize("copy", [True, False])
@pytest.mark.parametrize(
    "given",
    [
        T,
        tuple(T),
        range(300, 501, 200),
        collections.deque(T),
        array.array("i", T),
        memoryview(array.array("d", T)),
        [decimal.Decimal(300), fractions.Fraction(1000, 2)],
        [np.int16(300), np.array(500.0)],
        *(np.array(T, dtype) for dtype in ("i2", "u8", "f2", "f4", ">f8", np.longdouble, object)),
        np.array([500.0, 0, 300])[::-2],
        np.array([(1, 300.0), (2, 500.0)], [("n", "i1"), ("T", "f8")])["T"],
        misaligned(T),
    ],
    ids=repr,
)
def test_any_type_and_stride(given, copy):
    h = IF97.from_pT(3_000_000, given, copy=copy).h
    assert type(h) is np.ndarray
    assert h.dtype == np.float64
    assert_allclose(h, H, rtol=5e-9)
    assert_array_equal(IF97.p_sat(given), IF97.p_sat(np.array(T, float)))


@pytest.mark.parametrize(
    "given", [np.float32(300), np.int64(300), np.array(300.0), np.array(300, object), fractions.Fraction(300)]
)
def test_numbers_give_numbers(given):
    h = IF97.from_pT(3e6, given).h
    assert type(h) is float
    assert h == pytest.approx(H[0], rel=5e-9)
    for value in (IF97.p_sat(given), IF97.saturation_at_T(given).p, IF97.ideal_gas(1, given).h):
        assert type(value) is float
    assert IF97.mean_ideal_cp(given) == IF97.mean_ideal_cp(300)


@pytest.mark.parametrize(
    "given",
    [
        *(None, True, "300", b"300", 300j, np.True_, np.complex64(300), {300}, {300: 1}, iter(T), object()),
        *([300, None], [300, True], [300, "500"], [[300j]]),
        *(np.array([300], dtype) for dtype in (bool, complex, str, "m8[s]")),
        np.array([None]),
    ],
    ids=lambda given: type(given).__name__,
)
def test_what_is_no_number_is_refused(given):
    for call in (lambda T: IF97.from_pT(1e5, T), IF97.p_sat, IF97.saturation_at_T, IF97.mean_ideal_cp):
        with pytest.raises(TypeError, match=r"^T must be a real number"):
            call(given)


def test_shapes_that_do_not_fit():
    with pytest.raises(ValueError, match=r"p \(3,\) and T \(2,\)"):
        IF97.from_pT([1e5] * 3, T)
    with pytest.raises(ValueError, match="rows of T"):
        IF97.from_pT(1e5, [[300], T])
    with pytest.raises(ValueError, match=r"wavelength \(3,\) does not broadcast"):
        IF97.from_pT(1e5, T).refractive_index_at([5e-7] * 3)
    with pytest.raises(TypeError, match="single number"):
        IF97.from_pT(1e5, 300).refractive_index_at([5e-7])


@BOTH_WAYS
@pytest.mark.parametrize("copy", [True, False])
def test_broadcasting_agrees_with_single_states(make, copy):
    p, h = np.array([1e5, 3e6, 25e6]).reshape(3, 1, 1), np.linspace(1e5, 3e6, 8).reshape(4, 2).T
    states = make(p, h, copy=copy)
    assert states.shape == states.T.shape == states.status.shape == (3, 2, 4)
    for i, j, k in np.ndindex(states.shape):
        one, at = make(p[i, 0, 0], h[j, k]), (i, j, k)
        assert states.rho[at] == pytest.approx(one.rho, rel=1e-12)
        assert states.derivative("p", "u", "v")[at] == pytest.approx(one.derivative("p", "u", "v"), rel=1e-9)
        assert (states.phase[at], states.region[at]) == (one.phase, one.region)
        assert states.status_of("cp")[at] == one.status_of("cp")
        assert states[at].T == one.T
    assert_array_equal(states[1:, 0].p, np.broadcast_to(p, states.shape)[1:, 0])
    assert [row.shape for row in states] == [(2, 4)] * len(states)


@BOTH_WAYS
@pytest.mark.parametrize("given", [[], np.empty((0, 3)), np.empty((3, 0))], ids=["list", "rows", "columns"])
def test_no_states(make, given):
    states = make(1e5, given)
    for result in (states.T, states.status, states.phase, states.uncertainty("h"), IF97.T_sat(given)):
        assert result.shape == np.shape(given)
    assert "shape" in repr(states)


@BOTH_WAYS
def test_a_bad_state_is_nan_with_a_status(make):
    p = [3e6, -1, np.nan, np.inf]
    states = make(p, 5e5)
    expected = [Status.ok, Status.pressure_too_low, Status.pressure_not_a_number, Status.pressure_too_high]
    assert states.status.tolist() == expected
    assert states.ok.tolist() == (states.status == Status.ok).tolist() == [True, False, False, False]
    assert states.phase.tolist() == [Phase.liquid] + [Phase.none] * 3
    for values in (states.p, states.T, states.viscosity, IF97.T_sat(p), IF97.saturation_at_p(p).vapour.h):
        assert np.isnan(values).tolist() == [False, True, True, True]
    with pytest.raises(ValueError, match="not above zero"):
        states[1]
    clamped = make([200e6], 5e5, clamp=True)
    assert (clamped.p[0], clamped.status[0]) == (100e6, Status.pressure_too_high)


def test_a_mask_is_kept():
    p = np.ma.masked_array([[3_000_000], [3_000_000]], [[False], [True]])
    states = IF97.from_pT(p, np.ma.masked_array(T, [False, True]))
    assert states.h.mask.tolist() == [[False, True], [True, True]]
    assert states.h[0, 0] == pytest.approx(H[0])
    assert np.isnan(states.h.data[states.h.mask]).all()
    assert IF97.T_sat(p).mask.tolist() == p.mask.tolist()
    with pytest.raises(ValueError, match="not a number"):
        IF97.from_pT(np.ma.masked, 300)


def test_inputs_may_change_after_the_call():
    given = np.array(T, float)
    states, gas, line = IF97.from_pT(3e6, given), IF97.ideal_gas(1, given), IF97.saturation_at_T(given)
    given[:] = 400
    assert_allclose(states.h, H, rtol=5e-9)
    assert gas.T.tolist() == line.vapour.T.tolist() == T


def test_results_cannot_spoil_the_states():
    states = IF97.from_pT(3e6, T)
    kept = states.T
    assert kept is states.T
    with pytest.raises(ValueError, match="read-only"):
        kept -= 273.15
    del states
    kept -= 273.15
    own = IF97.from_pT(3e6, T).h
    own /= 1e3


def test_get_is_one_batch():
    states = IF97.from_ph(*scattered(100))
    with mock.patch.object(_core, "batch", wraps=_core.batch) as batch:
        temperature, slope, density, again = states.get("T", ("p", "u", "v"), "rho", "T")
        assert states.T is temperature is again
        assert states.rho is density
        assert states.derivative("p", "u", "v") is slope
        assert states.ok.any()
    assert batch.call_count == 1


def test_a_helmholtz_fluid_runs_on_vectors():
    with mock.patch.object(_core, "solve", side_effect=AssertionError):
        assert_allclose(IAPWS95.from_ph(3e6, H).T, T, atol=0.02)


def test_states_without_vector_code_are_solved_once():
    v = IAPWS95.from_pT(3e6, T).v
    with (
        mock.patch.object(_core, "batch", side_effect=AssertionError),
        mock.patch.object(_core, "solve", wraps=_core.solve) as solve,
    ):
        states = IAPWS95.from_pv(3e6, v)
        assert_allclose(states.T, T, atol=1e-6)
        assert np.isfinite(
            [states.rho, states.cp, states.status, states.phase, states.uncertainty("h")]
        ).all()
        assert solve.call_count == 1
        line = IAPWS95.saturation_at_p([1e5, 1e6])
        assert (line.h_vaporisation > 2e6).all()
        assert line.vapour.x.tolist() == [1, 1]
        assert solve.call_count == 2


@pytest.mark.parametrize(("make", "size"), [(IF97.from_ph, 140_000), (IF97.from_pu, 9000)])
def test_pieces_and_threads_change_nothing(make, size):
    p, h = scattered(size)
    alone = make(p, h)
    assert_array_equal(make(p, h, parallel=True).get("T", "s"), alone.get("T", "s"))
    assert_array_equal(make(p, h, parallel=True).status, alone.status)
    assert_allclose(alone.T[::-997], make(p[::-997], h[::-997]).T, rtol=1e-12)
    shared = make(p, h)
    with ThreadPoolExecutor(4) as threads:
        assert_array_equal(list(threads.map(shared.get, "TsTs")), alone.get(*"TsTs"))


def test_a_further_argument_follows_its_piece():
    wavelength = np.linspace(3e-7, 1e-6, 5000)
    states, one = IF97.from_pT([1e5] * 5000, 300), IF97.from_pT(1e5, 300)
    assert states.refractive_index_at(wavelength)[-1] == one.refractive_index_at(1e-6)
    assert states.uncertainty("isobaric", wavelength * 1e10)[-1] == one.uncertainty("isobaric", 1e4)


@pytest.mark.parametrize("widest", InstructionSet)
def test_every_instruction_set(widest):
    assert_allclose(IF97.from_pT(3e6, T * 20, instruction_set=widest).h, H * 20, rtol=5e-9)


@BOTH_WAYS
def test_the_gil_is_released(make):
    p, h = scattered(4000)
    go, ran = threading.Event(), []
    other = threading.Thread(target=lambda: ran.append(go.wait()))
    other.start()
    interval = sys.getswitchinterval()
    # Now the other thread runs only if this one lets go.
    sys.setswitchinterval(1000)
    try:
        go.set()
        assert any(make(p, h, copy=False).T.size and ran for _ in range(1000))
    finally:
        sys.setswitchinterval(interval)
        other.join()
