"""Arguments and masks are paired by their labels, or refused."""

import pickle

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

from mollier import IF97, State

P = xr.DataArray([1e5, 2e5], dims="p")
T = xr.DataArray([300.0, 350.0], dims="T")
# Table 5 of the IF97 release, at 3 MPa.
H = {300: 115331.273, 500: 975542.239}


def along(dimension, **values):
    return xr.DataArray(list(values.values()), {dimension: list(values)}, dimension)


def as_dict(array):
    return array.to_series().to_dict()


@pytest.mark.parametrize("copy", [True, False])
def test_dimensions_broadcast_by_name(copy):
    states = IF97.from_pT(P, T, copy=copy)
    assert states.rho.dims == ("p", "T")
    assert_allclose(states.rho, [[996.557, 973.741], [996.602, 973.786]], atol=5e-4)
    results = states.ok, states.phase, states.uncertainty("h"), IF97.ideal_gas(P, T).h
    assert {result.dims for result in results} == {("p", "T")}
    for result in (IF97.p_sat(T), IF97.saturation_at_T(T).h_vaporisation, IF97.mean_ideal_cp(T)):
        assert result.dims == ("T",)
    mine = states.rho
    mine[0, 0] = 0
    assert states.rho[0, 0] > 996


def test_coordinates_align():
    # A dimension may be named like the attribute of a quantity.
    p = along("unit", a=3e6, b=1e5, c=3e6).assign_coords(site="north", sensor=1)
    temperature = along("unit", c=500, a=300).assign_coords(sensor=2)
    h = IF97.from_pT(p, temperature).h
    assert as_dict(h) == pytest.approx({"a": H[300], "c": H[500]})
    assert set(h.coords) == {"unit", "site"}
    with xr.set_options(arithmetic_join="outer"):
        assert as_dict(IF97.from_pT(p, temperature).ok) == {"a": True, "b": False, "c": True}


@pytest.mark.parametrize("seed", range(20))
def test_pairs_are_those_of_xarrays_arithmetic(seed):
    random = np.random.default_rng(seed)

    def scrambled(low, high):
        dimensions = random.permutation(["x", "y", "z"])[: random.integers(1, 4)].tolist()
        labels = {name: random.permutation(4)[: random.integers(3, 5)] for name in dimensions}
        return xr.DataArray(random.uniform(low, high, [len(each) for each in labels.values()]), labels)

    p, temperature = scrambled(1e5, 1e7), scrambled(300, 900)
    states = IF97.from_pT(p, temperature)
    xr.testing.assert_identical(states.p, p + 0 * temperature)
    xr.testing.assert_identical(states.T, 0 * p + temperature)
    xr.testing.assert_identical(pickle.loads(pickle.dumps(states)).h, states.h)


def test_beside_other_arguments():
    assert IF97.from_pT(P, [300, 350]).T.dims == IF97.from_pT(P, T[0]).T.dims == ("p",)
    assert IF97.from_pT(P, np.ma.masked_array([300, 350], [0, 1])).ok.values.tolist() == [True, False]
    assert isinstance(IF97.from_pT(P[0], T[0]), State)
    with pytest.raises(ValueError, match=r"T \(2, 1\) does not broadcast"):
        IF97.from_pT(P, [[300], [350]])
    with pytest.raises(ValueError, match="conflicting"):
        IF97.from_pT(P, xr.DataArray([300, 350, 400], dims="p"))
    with pytest.raises(TypeError, match="T cannot be a Series"):
        IF97.from_pT(P, pd.Series([300, 350]))


def test_units_of_a_data_array():
    bar = xr.DataArray(pint.UnitRegistry().Quantity(np.array([30.0]), "bar"), dims="p")
    assert_allclose(IF97.from_pT(bar, T.assign_attrs(units="K")).h.sel(T=0), [H[300]])
    with pytest.raises(TypeError, match="plain values in K"):
        IF97.from_pT(1e5, T.assign_attrs(units="degC"))


def test_a_further_argument_aligns():
    states = IF97.from_pT(P, along("tap", a=300, b=350))
    index = states.refractive_index_at(along("tap", b=4e-7, a=8e-7))
    assert index.sel(tap="a")[1] == IF97.from_pT(2e5, 300).refractive_index_at(8e-7)
    with pytest.raises(ValueError, match="lacks the label 'b'"):
        states.refractive_index_at(along("tap", a=8e-7))
    with pytest.raises(ValueError, match="the dimension 'colour'"):
        states.refractive_index_at(along("colour", red=7e-7, blue=4e-7))


class Named:
    """As the arrays of larray, netCDF4, dask's frames or polars."""

    def __init__(self, **labels):
        vars(self).update(labels)

    def __array__(self, dtype=None, copy=None):
        return np.array([300.0, 350.0])


@pytest.mark.parametrize(
    "given",
    [
        T.variable,
        T.to_dataset(name="T"),
        [T, T],
        [pd.Series([300, 350]), pd.Series([350, 300], [1, 0])],
        *(Named(**{name: ("time",)}) for name in ("dims", "dimensions", "axes", "index", "columns")),
    ],
    ids=lambda given: type(given).__name__,
)
def test_other_labels_are_refused(given):
    with pytest.raises(TypeError, match=r"labels.*plain values"):
        IF97.from_pT(P, given)
    assert IF97.from_pT(1e5, Named()).T.tolist() == IF97.from_pT(1e5, list(T)).T.tolist() == [300, 350]


@pytest.mark.parametrize(
    "make", [lambda T: IF97.from_pT(3e6, T), IF97.saturation_at_T, lambda T: IF97.ideal_gas(1e5, T)]
)
def test_a_mask_follows_its_labels(make):
    series = pd.Series({"a": 300, "b": 400, "c": 500})
    mask = pd.Series({"c": True, "d": True, "b": False, "a": False})
    for each in (mask, mask.astype("boolean").where(mask)):
        assert make(series)[each].T.to_dict() == {"c": 500}
    assert as_dict(make(series.to_xarray())[mask.to_xarray()].T) == {"c": 500}
    assert make(series.to_numpy())[mask[1:]].T.tolist() == [300]
    with pytest.raises(ValueError, match="lacks the label 'a'"):
        make(series)[mask[:3]]
    with pytest.raises(ValueError, match="repeats"):
        make(series)[pd.concat([mask, mask])]
    with pytest.raises(TypeError, match="mask cannot be a DataArray"):
        make(series)[mask.to_xarray()]


def test_selections_in_several_dimensions():
    states = IF97.from_pT(along("pump", a=1e5, b=2e5), along("tap", c=300, d=350))
    assert as_dict(states[along("tap", d=True, c=False)].T) == {("a", "d"): 350, ("b", "d"): 350}
    assert as_dict(states[1].T) == as_dict(states[{"pump": 1}].T) == {"c": 300, "d": 350}
    assert as_dict(states[along("pump", b=True, a=False), 0].p) == {"b": 2e5}
    assert states[1, 0].get("p", "T") == (2e5, 300)
    mask = ((states.p > 1.5e5) & (states.T < 320)).transpose()[::-1]
    assert_array_equal(states[mask].get("p", "T"), [[2e5], [300]])
    assert [row.p.pump.item() for row in states] == ["a", "b"]
    assert "[1, 1] liquid, p=200000 Pa, T=350 K" in repr(states)


def test_a_masked_element_of_a_mask_selects_nothing():
    states = IF97.from_pT(3e6, np.ma.masked_array([300, 400, 500], [0, 1, 0]))
    assert states[~states.ok | (states.T > 450)].T.tolist() == [500]
