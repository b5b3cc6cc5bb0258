"""Turns what a user passes into arrays in base SI, and gives results the form of those arguments.

pandas and pint are never imported: whoever passes their objects has done that.
"""

import decimal
import math
import numbers
import re
import sys
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core

Floats = NDArray[np.float64]

_PLAIN = {float, int, np.float64}
# By these astropy, unyt, quantities, xarray and scipp tell a unit.
_UNIT_ATTRIBUTES = ("unit", "units")


class Argument(NamedTuple):
    """What a user has passed, with the name of the parameter and the symbol of its unit."""

    value: Any
    name: str
    unit: str


class Layout(NamedTuple):
    """The shape of some results, and the pandas index or the mask that they take over from the arguments."""

    shape: tuple[int, ...]
    labels: Any = None
    mask: NDArray[np.bool_] | None = None

    def dress(self, values: NDArray[Any]) -> Any:
        """The values as the user gets them. A Series or a masked array is a copy."""
        if self.labels is not None:
            return sys.modules["pandas"].Series(values, index=self.labels, copy=True)
        if self.mask is not None:
            return sys.modules["numpy.ma"].MaskedArray(values, self.mask, copy=True)
        return values

    def select(self, flat: Floats, key: Any) -> Any:
        """The values at some positions, with their part of the index or the mask."""
        part = flat.reshape(self.shape)[key]
        if self.labels is not None and part.ndim == 1:
            return Layout(part.shape, self.labels[np.arange(flat.size)[key]]).dress(part)
        if self.mask is not None and part.ndim > 0:
            return Layout(part.shape, mask=self.mask[key]).dress(part)
        return part


def _is_a(value: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def _is_pint(value: object) -> bool:
    return "pint" in sys.modules and hasattr(type(value), "m_as")


def _not_a_number(name: str, what: object) -> TypeError:
    return TypeError(f"{name} must be a real number, an array of them or a pint quantity, not {what}")


def _from_pint(quantity: Any, name: str, unit: str) -> Floats:
    if unit == "K" and "delta_" in format(quantity.units, "D"):
        raise TypeError(f"{name} must be a temperature, but {quantity.units} is a difference of two")
    # In double precision, whatever the type of the magnitude.
    magnitude = _in_si(quantity.magnitude, name, unit).astype(np.float64)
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
        return _in_si(np.asarray(column), name, unit)
    if column.dtype.kind in "iuf":
        return np.asarray(column.to_numpy(dtype=np.float64, na_value=math.nan))
    items = [math.nan if missing else item for item, missing in zip(column, column.isna(), strict=True)]
    return _in_si(items, name, unit)


def _from_items(items: Sequence[Any], name: str, unit: str) -> Floats:
    """NumPy itself would read True and "1" as numbers here, and drop the units of rows."""
    if set(map(type, items)) <= _PLAIN:
        return np.array(items, dtype=np.float64)
    rows = [_in_si(item, name, unit) for item in items]
    if len({row.shape for row in rows}) > 1:
        raise ValueError(f"the rows of {name} differ in length")
    return np.array(rows, dtype=np.float64)


def _in_si(value: Any, name: str, unit: str) -> NDArray[Any]:
    """An array of integers or floats, which may share the memory of the value. What is missing is NaN."""
    if type(value) is np.ndarray and value.dtype.kind in "iuf":
        return value
    if type(value) in _PLAIN:
        return np.array(value, dtype=np.float64)
    if _is_pint(value):
        return _from_pint(value, name, unit)
    if pandas := sys.modules.get("pandas"):
        if isinstance(value, pandas.Series | pandas.Index | pandas.api.extensions.ExtensionArray):
            return _from_pandas(value, name, unit)
        if isinstance(value, pandas.DataFrame):
            raise _not_a_number(name, "a DataFrame; pass one column")
        if value is pandas.NA:
            return np.array(math.nan)
    if _is_a(value, "xarray", "DataArray") and _is_pint(value.data):
        return _from_pint(value.data, name, unit)
    if any(getattr(value, attribute, None) is not None for attribute in _UNIT_ATTRIBUTES):
        raise TypeError(
            f"{name} is a {type(value).__name__} with a unit, and only those of pint are converted; "
            f"pass its plain values{f' in {unit}' if unit else ''}"
        )
    if _is_a(value, "numpy.ma", "MaskedArray"):
        return np.where(value.mask, math.nan, _in_si(value.data, name, unit).astype(np.float64))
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


def _layout(arguments: Sequence[Argument], shape: tuple[int, ...]) -> Layout:
    labels = mask = None
    for argument in arguments:
        if type(argument.value) is np.ndarray:
            continue
        value = argument.value.magnitude if _is_pint(argument.value) else argument.value
        if _is_a(value, "pandas", "Series"):
            if labels is not None and not labels.equals(value.index):
                raise ValueError("the two Series have different indexes; align them, or pass .to_numpy()")
            labels = value.index
        elif _is_a(value, "numpy.ma", "MaskedArray"):
            mask = (np.zeros(shape, dtype=bool) if mask is None else mask) | value.mask
    return Layout(shape, labels if labels is not None and shape == (len(labels),) else None, mask)


def broadcast(*arguments: Argument, copy: bool) -> tuple[Layout, list[Floats]]:
    """The arguments as flat arrays of one length. With `copy` they share no memory with the user's."""
    arrays = [_in_si(*argument) for argument in arguments]
    try:
        shape = np.broadcast(*arrays).shape
    except ValueError:
        shapes = (f"{given.name} {array.shape}" for given, array in zip(arguments, arrays, strict=True))
        raise ValueError(f"the shapes do not broadcast: {' and '.join(shapes)}") from None
    layout = _layout(arguments, shape)
    if not copy:
        spread = (array if array.shape == shape else np.broadcast_to(array, shape) for array in arrays)
        return layout, [np.require(array, np.float64, ["C", "A"]).reshape(-1) for array in spread]
    # One block, which the allocator keeps for the next call. Two would go back to the system.
    block = np.empty((len(arrays), *shape))
    for row, array in enumerate(arrays):
        block[row] = array
    return layout, list(block.reshape(len(arrays), math.prod(shape)))


def spread_over(layout: Layout, argument: Argument) -> Floats:
    """A further argument for states that exist already, as a flat array."""
    own, (values,) = broadcast(argument, copy=False)
    if own.labels is not None and layout.labels is not None and not own.labels.equals(layout.labels):
        raise ValueError(f"{argument.name} has another index than the states")
    try:
        return np.ascontiguousarray(np.broadcast_to(values.reshape(own.shape), layout.shape)).reshape(-1)
    except ValueError:
        raise ValueError(
            f"{argument.name} {own.shape} does not broadcast to the states {layout.shape}"
        ) from None


def one_number(value: object, name: str, unit: str) -> float:
    array = _in_si(value, name, unit)
    if array.ndim > 0:
        raise TypeError(f"{name} must be a single number here")
    return float(array)
