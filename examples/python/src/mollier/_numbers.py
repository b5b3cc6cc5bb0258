"""Brings the arguments of a call to flat arrays of one length.

The pickles of version 1.0 find `Layout` here.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ._core import Property
from ._labels import Layout, pair_up
from ._units import Floats, in_si, is_pint


class Argument(NamedTuple):
    """What a user has passed, with the name of the parameter and the symbol of its unit."""

    value: Any
    name: str
    unit: str

    @staticmethod
    def of(property: Property, value: object) -> "Argument":
        return Argument(value, property.name, property.unit)

    def bare(self) -> Any:
        """The object that has the labels or the mask."""
        return self.value.magnitude if is_pint(self.value) else self.value


def broadcast(*arguments: Argument, copy: bool) -> tuple[Layout, list[Floats]]:
    """The arguments as flat arrays of one length. With `copy` they share no memory with the user's."""
    layout, arrays = pair_up({given.name: (given.bare(), in_si(*given)) for given in arguments})
    shape = layout.shape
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
    values = layout.fit(argument.name, argument.bare(), in_si(*argument))
    return np.require(values, np.float64, ["C", "A"]).reshape(-1)


def apply(
    given: Argument, to_one: Callable[[float], float], to_many: Callable[[Floats, Floats], object]
) -> Any:
    """A function of one argument. `to_many` gets the flat inputs, and an array to fill."""
    layout, (at,) = broadcast(given, copy=False)
    if not layout.shape:
        return to_one(float(at[0]))
    values = np.empty(layout.shape)
    to_many(at, values.reshape(-1))
    return layout.dress(values)


def one_number(value: object, name: str, unit: str) -> float:
    array = in_si(value, name, unit)
    if array.ndim > 0:
        raise TypeError(f"{name} must be a single number here")
    return float(array)


def flag(value: Any, name: str) -> bool:
    """Not by `bool` alone, to which "no" and [False] are true."""
    if np.isscalar(value) or getattr(value, "ndim", None) == 0:
        kind = np.asarray(value).dtype.kind
        if kind in "biu" or (kind == "f" and value in (0, 1)):
            return bool(value)
    raise TypeError(f"{name} must be True or False, not {value!r:.60}")
