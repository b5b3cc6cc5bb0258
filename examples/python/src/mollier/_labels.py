"""Pairs the elements of arguments by their labels, and gives results those labels, or a mask."""

import sys
from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


def is_a(value: object, module: str, name: str) -> bool:
    """Without importing the module."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def is_data_array(value: object) -> bool:
    return is_a(value, "xarray", "DataArray")


def _is_series(value: object) -> bool:
    return is_a(value, "pandas", "Series")


def has_labels(value: object) -> bool:
    """Whether an array of any library names its dimensions, rows or columns."""
    if any(isinstance(getattr(value, name, None), tuple | list) for name in ("dims", "dimensions")):
        return True
    found = (getattr(value, name, None) for name in ("index", "columns", "axes", "coords"))
    return any(labels is not None and not callable(labels) for labels in found)


class Dimensions(NamedTuple):
    """The labels of a DataArray. `coordinates` is a Dataset."""

    names: tuple[Hashable, ...]
    coordinates: Any

    def label(self, values: Array) -> Any:
        return sys.modules["xarray"].DataArray(values, self.coordinates.coords, self.names)


class Layout(NamedTuple):
    """The shape of some results, and what they take over from the arguments. Pickles hold these members."""

    shape: tuple[int, ...]
    # A pandas index, or `Dimensions`.
    labels: Any = None
    mask: NDArray[np.bool_] | None = None

    def dress(self, values: Array) -> Any:
        """The values as the user gets them. With labels or a mask they are a copy."""
        if isinstance(self.labels, Dimensions):
            return self.labels.label(values.copy())
        if self.labels is not None:
            return sys.modules["pandas"].Series(values, index=self.labels, copy=True)
        if self.mask is not None:
            return np.ma.MaskedArray(values, self.mask, copy=True)
        return values

    def fit(self, name: str, given: Any, values: Array) -> Array:
        """The values of a further argument, in this shape and in the order of these labels."""
        if self._pairs_with(name, given):
            if _is_series(given) and not given.index.equals(self.labels):
                raise ValueError(f"{name} has another index than the states")
            if is_data_array(given):
                values = self._by_name(name, _relabelled(given, values))
        try:
            return np.broadcast_to(values, self.shape)
        except ValueError:
            raise ValueError(f"{name} {values.shape} does not broadcast to the states {self.shape}") from None

    def select(self, key: Any, *flats: Array) -> tuple["Layout", list[Array]]:
        """The layout of `states[key]`, and that part of each flat array."""
        key = tuple(map(self._positional, key)) if isinstance(key, tuple) else self._positional(key)
        wholes = [flat.reshape(self.shape) for flat in flats]
        # xarray has no labels for what a mask of several dimensions selects.
        if isinstance(self.labels, Dimensions) and not (_is_mask(key) and key.ndim > 1):
            if _is_mask(key) and has_labels(key):
                key = {key.dims[0]: key}
            parts = [self.labels.label(whole)[key] for whole in wholes]
            layout = _layout_of(parts[0])
        else:
            parts = [whole[key] for whole in wholes]
            layout = Layout(parts[0].shape)
            if is_a(self.labels, "pandas", "Index") and len(layout.shape) == 1:
                layout = Layout(layout.shape, self.labels[np.arange(len(self.labels))[key]])
            elif self.mask is not None and layout.shape:
                layout = Layout(layout.shape, mask=self.mask[key])
        return layout, [np.array(part, order="C").reshape(-1) for part in parts]

    def _pairs_with(self, name: str, given: Any) -> bool:
        """Whether both have labels, which must then be of one library."""
        if self.labels is None or not has_labels(given) or np.ndim(given) == 0:
            return False
        ours = "DataArray" if isinstance(self.labels, Dimensions) else "Series"
        if not (is_data_array if ours == "DataArray" else _is_series)(given):
            raise TypeError(
                f"the states are labelled as a {ours}, so {name} cannot be a {type(given).__name__}"
            )
        return True

    def _positional(self, key: Any) -> Any:
        """A mask with labels as a key by position. What a mask lacks a value for, it does not select."""
        if not _is_mask(key):
            return key
        if not self._pairs_with("the mask", key):
            return _plain_mask(key)
        if _is_series(key):
            return _plain_mask(key.iloc[_positions("the mask", key.index, self.labels)])
        ordered = self._by_name("the mask", key)
        if key.ndim > 1:
            return np.broadcast_to(ordered, self.shape)
        return sys.modules["xarray"].Variable(key.dims, ordered.reshape(-1))

    def _by_name(self, name: str, given: Any) -> Array:
        """The values of a DataArray in the order of these dimensions and labels. They broadcast to the shape."""
        names, coordinates = self.labels
        if extra := [dimension for dimension in given.dims if dimension not in names]:
            raise ValueError(f"{name} has the dimension {extra[0]!r}, which the states lack")
        for dimension in given.dims:
            if dimension in given.indexes and dimension in coordinates.indexes:
                order = _positions(name, given.indexes[dimension], coordinates.indexes[dimension])
                given = given.isel({dimension: order})
        values: Array = given.variable.set_dims(names).to_numpy()
        return values


def _is_mask(key: object) -> bool:
    return bool(getattr(getattr(key, "dtype", None), "kind", "") == "b")


def _plain_mask(mask: Any) -> Any:
    return mask.to_numpy(dtype=bool, na_value=False) if _is_series(mask) else np.ma.filled(mask, False)


def _positions(name: str, index: Any, wanted: Any) -> Any:
    """Where a pandas index has each label of another."""
    if index.equals(wanted):
        return slice(None)
    if not index.is_unique:
        raise ValueError(f"{name} has other labels than the states, and repeats some")
    positions = index.get_indexer(wanted)
    if (positions < 0).any():
        raise ValueError(f"{name} lacks the label {wanted[positions < 0].tolist()[0]!r} of the states")
    return positions


def _relabelled(array: Any, values: Array) -> Any:
    return sys.modules["xarray"].DataArray(values, array.coords, array.dims)


def _layout_of(array: Any) -> Layout:
    return Layout(array.shape, Dimensions(array.dims, array.coords.to_dataset()) if array.ndim else None)


def _pair_by_name(arguments: Mapping[str, tuple[Any, Array]]) -> tuple[Layout, list[Array]]:
    """As xarray's arithmetic does."""
    xarray = sys.modules["xarray"]
    named = {
        name: _relabelled(*argument) for name, argument in arguments.items() if is_data_array(argument[0])
    }
    aligned = xarray.align(*named.values(), join=xarray.get_options()["arithmetic_join"], copy=False)
    spread = dict(zip(named, xarray.broadcast(*aligned), strict=True))
    first, *others = spread.values()
    coordinates = first.coords.to_dataset()
    for other in others:
        coordinates = coordinates.coords.merge(other.coords)
    layout = Layout(first.shape, Dimensions(first.dims, coordinates))
    return layout, [
        spread[name].to_numpy() if name in spread else layout.fit(name, *argument)
        for name, argument in arguments.items()
    ]


def pair_up(arguments: Mapping[str, tuple[Any, Array]]) -> tuple[Layout, list[Array]]:
    """The layout of a call, and arrays that broadcast to it. Each argument is what was passed, and its values."""
    labels = mask = None
    special = [given for given, _ in arguments.values() if type(given) not in (np.ndarray, float)]
    if any(is_data_array(given) and given.ndim > 0 for given in special):
        return _pair_by_name(arguments)
    arrays = [values for _, values in arguments.values()]
    try:
        shape = np.broadcast(*arrays).shape
    except ValueError:
        shapes = (f"{name} {values.shape}" for name, (_, values) in arguments.items())
        raise ValueError(f"the shapes do not broadcast: {' and '.join(shapes)}") from None
    for given in special:
        if _is_series(given):
            if labels is not None and not labels.equals(given.index):
                raise ValueError("the two Series have different indexes; align them, or pass .to_numpy()")
            labels = given.index
        elif is_a(given, "numpy.ma", "MaskedArray"):
            mask = (np.zeros(shape, dtype=bool) if mask is None else mask) | given.mask
    return Layout(shape, labels if labels is not None and shape == (len(labels),) else None, mask), arrays
