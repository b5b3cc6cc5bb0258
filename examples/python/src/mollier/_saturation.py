"""The saturation line at arrays of pressures or temperatures.

Pickles name `saturation` and the classes.
"""

from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._core import AnyModel, Inputs, Property, Solved
from ._numbers import Argument, apply, broadcast
from ._results import Codes, listing
from ._states import StateArray
from ._units import Floats


class VapourArray(StateArray):
    """The states at x = 1, from the solution of those at x = 0."""

    def __init__(self, liquid: StateArray) -> None:
        call = liquid._source, liquid._inputs, liquid._options
        super().__init__(*call, liquid._layout, liquid._a, np.ones_like(liquid._b), liquid._parallel)
        self._liquid = liquid

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._liquid,)

    def _solve(self) -> Solved:
        return self._liquid._solved().vapour()


class SaturationArray:
    """Both saturated phases at an array of pressures or temperatures, with the members of a `Saturation`."""

    def __init__(self, liquid: StateArray) -> None:
        self.liquid = liquid
        """The states at x = 0."""
        self.vapour: StateArray = VapourArray(liquid)
        """The states at x = 1."""

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of the input, and of every result."""
        return self.liquid.shape

    def __len__(self) -> int:
        return len(self.liquid)

    @overload
    def __getitem__(self, key: int | tuple[int, ...]) -> _core.Saturation: ...
    @overload
    def __getitem__(self, key: object) -> Any: ...
    def __getitem__(self, key: Any) -> Any:
        """The point or the points at these positions, as of a `StateArray`."""
        liquid = self.liquid
        layout, (given,) = liquid._layout.select(key, liquid._a)
        at = layout.dress(given.reshape(layout.shape))
        return saturation(liquid.model, liquid._inputs, at, liquid._options, liquid._parallel)

    def __repr__(self) -> str:
        return listing(f"saturation of {self.liquid.model!r}", self.shape, self.__getitem__)

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Where the status is ok."""
        return self.liquid.ok

    @property
    def status(self) -> Codes:
        """The number of a `Status` for each point."""
        return self.liquid.status

    @property
    def p(self) -> Floats:
        """Saturation pressure, Pa."""
        return self.liquid.p

    @property
    def T(self) -> Floats:
        """Saturation temperature, K."""
        return self.liquid.T

    @property
    def h_vaporisation(self) -> Floats:
        """h'' - h', J/kg."""
        return self.vapour.h - self.liquid.h

    @property
    def s_vaporisation(self) -> Floats:
        """s'' - s', J/(kg K)."""
        return self.vapour.s - self.liquid.s

    @property
    def dp_dT(self) -> Floats:
        """The slope of the saturation line, Pa/K."""
        return self.liquid.saturation_derivative(Property.p, Property.T)


def saturation(
    model: AnyModel, inputs: Inputs, given: object, options: int, parallel: bool = False, copy: bool = True
) -> _core.Saturation | SaturationArray:
    layout, (at, x) = broadcast(Argument.of(inputs.first, given), Argument.of(Property.x, 0.0), copy=copy)
    if not layout.shape:
        return _core.saturation(model, inputs, at[0], options)
    return SaturationArray(StateArray(model, inputs, options, layout, at, x, parallel))


def saturation_line(model: AnyModel, given: Property, at: object) -> Any:
    return apply(
        Argument.of(given, at),
        model.T_sat if given is Property.p else model.p_sat,
        lambda flat, to: _core.saturation_line(model, given, flat, to),
    )
