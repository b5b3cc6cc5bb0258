"""The ideal gas at arrays of inputs.

Pickles name `ideal_gas` and the class, with their arguments.
"""

from typing import Any, overload

from . import _core
from ._core import AnyModel, IdealGas, Property
from ._labels import Layout
from ._numbers import Argument, apply, broadcast
from ._results import Output, Results, listing
from ._units import Floats


class IdealGasArray(Results):
    """The ideal-gas states of a model at arrays of p and T. They are NaN out of range."""

    _of_ideal_gas = True

    def __init__(self, model: AnyModel, extrapolate: bool, layout: Layout, p: Floats, T: Floats) -> None:
        super().__init__(model, layout, p, T)
        self._model, self._extrapolate = model, extrapolate

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._model, self._extrapolate, self._layout, self._a, self._b)

    @overload
    def __getitem__(self, key: int | tuple[int, ...]) -> IdealGas: ...
    @overload
    def __getitem__(self, key: object) -> Any: ...
    def __getitem__(self, key: Any) -> Any:
        """The state or the states at these positions, as of a `StateArray`."""
        layout, inputs = self._layout.select(key, self._a, self._b)
        return _made(self._model, self._extrapolate, layout, *inputs)

    def __repr__(self) -> str:
        return listing(f"ideal gas of {self._model!r}", self.shape, self.__getitem__)

    def _compute(self, wanted: list[Output], to: list[Floats]) -> None:
        _core.ideal_gas(self._model, self._a, self._b, self._extrapolate, wanted, to)


def _made(model: AnyModel, extrapolate: bool, layout: Layout, p: Floats, T: Floats) -> Any:
    if not layout.shape:
        return model.ideal_gas(float(p[0]), float(T[0]), extrapolate=extrapolate)
    return IdealGasArray(model, extrapolate, layout, p, T)


def ideal_gas(model: AnyModel, p: object, T: object, extrapolate: bool) -> Any:
    layout, inputs = broadcast(Argument.of(Property.p, p), Argument.of(Property.T, T), copy=True)
    return _made(model, extrapolate, layout, *inputs)


def mean_ideal_cp(model: AnyModel, T: object, extrapolate: bool) -> Any:
    return apply(
        Argument.of(Property.T, T),
        lambda one: model.mean_ideal_cp(one, extrapolate=extrapolate),
        lambda flat, to: _core.mean_ideal_cp(model, flat, extrapolate, to),
    )
