"""Turns what a user passes into an array of numbers in base SI.

pandas, xarray and pint are never imported: whoever passes their objects has done that.
"""

import decimal
import math
import numbers
import re
import sys
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._labels import has_labels, is_a, is_data_array

Floats: TypeAlias = NDArray[np.float64]

_PLAIN = {float, int, np.float64}
# By these astropy, unyt, quantities, xarray and scipp tell a unit.
_UNIT_ATTRIBUTES = ("unit", "units")


def is_pint(value: object) -> bool:
    return "pint" in sys.modules and hasattr(type(value), "m_as")


def _not_a_number(name: str, what: object) -> TypeError:
    return TypeError(f"{name} must be a real number, an array of them or a pint quantity, not {what}")


def _foreign_unit(value: object, name: str, unit: str) -> TypeError:
    return TypeError(
        f"{name} is a {type(value).__name__} with a unit, and only those of pint are converted; "
        f"pass its plain values{f' in {unit}' if unit else ''}"
    )


def _from_pint(quantity: Any, name: str, unit: str) -> Floats:
    if unit == "K" and "delta_" in format(quantity.units, "D"):
        raise TypeError(f"{name} must be a temperature, but {quantity.units} is a difference of two")
    # In double precision, whatever the type of the magnitude.
    magnitude = in_si(quantity.magnitude, name, unit).astype(np.float64)
    try:
        converted = type(quantity)(magnitude, quantity.units).m_as(re.sub(r"(\d)", r"**\1", unit))
    except TypeError as error:
        raise TypeError(f"{name}: {error}") from None
    si = np.array(converted, dtype=np.float64, order="C")
    _core.round_off(si.reshape(-1))
    return si


def _from_pandas(column: Any, name: str, unit: str) -> NDArray[Any]:
    if hasattr(column.dtype, "units"):
        return _from_pint(getattr(column, "array", column).quantity, name, unit)
    if isinstance(column.dtype, np.dtype) and column.dtype.kind != "O":
        return in_si(np.asarray(column), name, unit)
    if column.dtype.kind in "iuf":
        return np.asarray(column.to_numpy(dtype=np.float64, na_value=math.nan))
    items = [math.nan if missing else item for item, missing in zip(column, column.isna(), strict=True)]
    return in_si(items, name, unit)


def _from_xarray(array: Any, name: str, unit: str) -> NDArray[Any]:
    if is_pint(array.data):
        return _from_pint(array.data, name, unit)
    if any(str(array.attrs.get(attribute, unit)) != unit for attribute in _UNIT_ATTRIBUTES):
        raise _foreign_unit(array, name, unit)
    return in_si(array.to_numpy(), name, unit)


def _from_items(items: Sequence[Any], name: str, unit: str) -> Floats:
    """NumPy itself would read True and "1" as numbers here, and drop the units of rows."""
    if set(map(type, items)) <= _PLAIN:
        return np.array(items, dtype=np.float64)
    if any(has_labels(item) and np.ndim(item) > 0 for item in items):
        raise TypeError(f"the rows of {name} have labels, which a list would lose; pass their plain values")
    rows = [in_si(item, name, unit) for item in items]
    if len({row.shape for row in rows}) > 1:
        raise ValueError(f"the rows of {name} differ in length")
    return np.array(rows, dtype=np.float64)


def in_si(value: Any, name: str, unit: str) -> NDArray[Any]:
    """An array of integers or floats, which may share the memory of the value. What is missing is NaN."""
    if type(value) is np.ndarray and value.dtype.kind in "iuf":
        return value
    if type(value) in _PLAIN:
        return np.array(value, dtype=np.float64)
    if is_pint(value):
        return _from_pint(value, name, unit)
    if pandas := sys.modules.get("pandas"):
        if isinstance(value, pandas.Series | pandas.Index | pandas.api.extensions.ExtensionArray):
            return _from_pandas(value, name, unit)
        if isinstance(value, pandas.DataFrame):
            raise _not_a_number(name, "a DataFrame; pass one column")
        if value is pandas.NA:
            return np.array(math.nan)
    if is_data_array(value):
        return _from_xarray(value, name, unit)
    if any(getattr(value, attribute, None) is not None for attribute in _UNIT_ATTRIBUTES):
        raise _foreign_unit(value, name, unit)
    if has_labels(value):
        raise TypeError(
            f"{name} is a {type(value).__name__} with labels, and only those of a pandas Series or an xarray "
            "DataArray are paired; convert it to one, or pass its plain values to pair them by position"
        )
    if is_a(value, "numpy.ma", "MaskedArray"):
        return np.where(value.mask, math.nan, in_si(value.data, name, unit).astype(np.float64))
    if isinstance(value, bool | str | bytes | bytearray):
        raise _not_a_number(name, type(value).__name__)
    if isinstance(value, Sequence) and not isinstance(value, memoryview):
        return _from_items(value, name, unit)
    array = np.asarray(value)
    if array.dtype.kind in "iuf":
        return array
    if array.dtype.kind != "O":
        raise _not_a_number(name, array.dtype)
    if array.ndim > 0 or isinstance(value, np.ndarray):
        return _from_items(array.ravel().tolist(), name, unit).reshape(array.shape)
    if isinstance(value, numbers.Real | decimal.Decimal):
        return np.array(float(value))
    raise _not_a_number(name, type(value).__name__)
