"""Arrays of states, and the calls to which the compiled half passes whatever is not a plain number."""

# Else the annotations of the nested functions would be built anew in each call.
from __future__ import annotations

import math
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _core
from ._core import AnyModel, Block, Difference, Inputs, Property, SplineState, SplineTable, State, Status
from ._numbers import Argument, Floats, Layout, broadcast, spread_over
from ._numbers import one_number as one_number  # for the compiled half

Codes: TypeAlias = NDArray[np.uint8]
Name: TypeAlias = Property | str
OutputName: TypeAlias = Name | tuple[Name, Name, Name]
Output: TypeAlias = Property | tuple[Property, Property, Property]
Source: TypeAlias = AnyModel | SplineTable
One = TypeVar("One", bound=State | SplineState)
Result = TypeVar("Result")

# The states of one call into C++. Ctrl-C is heard between calls, and threads share them out. The first is a
# whole number of the library's chunks, so the split cannot change a result.
_VECTOR_BLOCK = 65536
_SCALAR_BLOCK = 4096


def _map(work: Callable[[int], Result], items: range, parallel: bool) -> list[Result]:
    if not parallel or len(items) < 2:
        return [work(item) for item in items]
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    with ThreadPoolExecutor(cores) as threads:
        return list(threads.map(work, items))


def _listing(title: str, shape: tuple[int, ...], one: Callable[[tuple[int, ...]], object]) -> str:
    """The first and the last items of an array, each as it prints alone but for its heading."""
    size = math.prod(shape)
    lines = [f"<{title}, shape {shape}"]
    for i in range(size) if size <= 6 else (0, 1, 2, None, size - 2, size - 1):
        if i is None:
            lines.append("...")
            continue
        position = tuple(map(int, np.unravel_index(i, shape)))
        try:
            text = repr(one(position)).partition(": ")[2].removesuffix(">")
        except ValueError as refusal:
            text = str(refusal)
        lines.append(f"{list(position)} {text}")
    return "\n  ".join(lines) + ">"


class _Arrays(_core.NamedArrays):
    """Properties over two flat inputs. Each is computed when it is first asked for, and then kept."""

    def __init__(self, layout: Layout, a: Floats, b: Floats, parallel: bool) -> None:
        super().__init__()
        self._layout, self._a, self._b, self._parallel = layout, a, b, parallel
        self._results: dict[object, NDArray[Any]] = {}

    def __del__(self) -> None:
        # Nothing hands the results out again, so whoever holds one may now write to it.
        for values in self.__dict__.get("_results", {}).values():
            values.flags.writeable = True

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of the inputs after broadcasting, and of every result."""
        return self._layout.shape

    def __len__(self) -> int:
        return self.shape[0]

    @overload
    def get(self, property: OutputName, /) -> Floats: ...
    @overload
    def get(self, first: OutputName, second: OutputName, /, *more: OutputName) -> tuple[Floats, ...]: ...
    def get(self, first: OutputName, /, *more: OutputName) -> Any:
        """A property by name, or a tuple of several from one pass. (z, x, y) is dz/dx at constant y."""
        wanted = [_core.to_output(name) for name in (first, *more)]
        missing = [output for output in dict.fromkeys(wanted) if output not in self._results]
        if missing:
            missing.sort(key=lambda output: isinstance(output, tuple))
            for output, values in zip(missing, self._compute(missing), strict=True):
                self._keep(output, values)
        results = tuple(self._layout.dress(self._results[output]) for output in wanted)
        return results if more else results[0]

    def properties(self) -> dict[str, Floats]:
        """Every property by name, from one pass."""
        first, second, *more = names = [each.name for each in Property]
        return dict(zip(names, self.get(first, second, *more), strict=True))

    def _compute(self, wanted: list[Output]) -> list[Floats]:
        """An array for each output. The derivatives come last."""
        raise NotImplementedError

    def _inputs_at(self, key: object) -> tuple[Any, Any]:
        return self._layout.select(self._a, key), self._layout.select(self._b, key)

    def _keep(self, key: object, values: NDArray[Any]) -> None:
        values.flags.writeable = False
        self._results.setdefault(key, values)

    def _fill(
        self, types: Sequence[DTypeLike], block: int, work: Callable[[slice, list[NDArray[Any]]], object]
    ) -> list[NDArray[Any]]:
        """New arrays, which `work` writes: it gets the positions of a block, and that part of each array."""
        arrays = [np.empty(self.shape, dtype) for dtype in types]
        flat = [array.reshape(-1) for array in arrays]

        def write(start: int) -> None:
            part = slice(start, start + block)
            work(part, [array[part] for array in flat])

        _map(write, range(0, self._a.size, block), self._parallel)
        return arrays


class _States(_Arrays, Generic[One]):
    """What the arrays of a model and of a table have in common."""

    def __init__(
        self,
        source: Source,
        inputs: Inputs,
        options: int,
        layout: Layout,
        a: Floats,
        b: Floats,
        parallel: bool,
    ) -> None:
        super().__init__(layout, a, b, parallel)
        self._source, self._inputs, self._options = source, inputs, options
        self._blocks: list[Block] | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        call = self._source, self._inputs, self._options
        return type(self), (*call, self._layout, self._a, self._b, self._parallel)

    @overload
    def __getitem__(self, key: int | tuple[int, ...]) -> One: ...
    @overload
    def __getitem__(self, key: object) -> Any: ...
    def __getitem__(self, key: Any) -> Any:
        """The state or the states at these positions, which count as in a NumPy array."""
        return states(self._source, self._inputs, *self._inputs_at(key), self._options, self._parallel)

    def __repr__(self) -> str:
        return _listing(f"states of {self._source!r}", self.shape, self.__getitem__)

    @property
    def status(self) -> Codes:
        """The number of a `Status` for each state: why it is refused, clamped or extrapolated, or ok."""
        if "status" not in self._results and self._on_vectors([]):
            self._compute([])
        return self._codes("status", Block.status)

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Where the status is ok."""
        ok: NDArray[np.bool_] = self.status == Status.ok.value
        return ok

    @property
    def phase(self) -> Codes:
        """The number of a `Phase` for each state."""
        return self._codes("phase", Block.phase)

    def status_of(self, property: Name) -> Codes:
        """The number of a `Status` for each state: why a property is NaN, or ok."""
        asked = _core.to_property(property)
        return self._codes(("status", asked), lambda block, to: block.status_of(asked, to))

    def derivative(self, z: Name, x: Name, y: Name) -> Floats:
        """(dz/dx) at constant y. NaN where that is not defined."""
        return self.get((z, x, y))

    def _on_vectors(self, wanted: list[Output]) -> bool:
        return _core.on_vectors(self._source, self._inputs, self._options)

    def _compute(self, wanted: list[Output]) -> list[Floats]:
        types = [np.float64] * len(wanted)
        if not self._on_vectors(wanted):
            return self._read(types, lambda block, _, to: block.read(wanted, to))

        def batch(part: slice, to: list[NDArray[Any]]) -> None:
            a, b = self._a[part], self._b[part]
            _core.batch(self._source, self._inputs, a, b, self._options, wanted, to[1:], to[0])

        status, *values = self._fill([np.uint8, *types], _VECTOR_BLOCK, batch)
        self._keep("status", status)
        return values

    def _solve(self) -> list[Block]:
        def solve(start: int) -> Block:
            part = slice(start, start + _SCALAR_BLOCK)
            return _core.solve(self._source, self._inputs, self._a[part], self._b[part], self._options)

        return _map(solve, range(0, self._a.size, _SCALAR_BLOCK), self._parallel)

    def _solved(self) -> list[Block]:
        if self._blocks is None:
            self._blocks = self._solve()
        return self._blocks

    def _read(
        self, types: Sequence[DTypeLike], read: Callable[[Block, slice, list[NDArray[Any]]], None]
    ) -> list[NDArray[Any]]:
        """As `_fill`, from the states that are solved one by one and kept."""
        blocks = self._solved()
        return self._fill(
            types, _SCALAR_BLOCK, lambda part, to: read(blocks[part.start // _SCALAR_BLOCK], part, to)
        )

    def _codes(self, key: object, read: Callable[[Block, Codes], None]) -> Codes:
        if key not in self._results:
            self._keep(key, *self._read([np.uint8], lambda block, _, to: read(block, *to)))
        codes: Codes = self._layout.dress(self._results[key])
        return codes


class EstimateArray(NamedTuple):
    """The members of an `Estimate`, as arrays. `kind` holds the numbers of `Estimate.Kind`."""

    kind: Codes
    half_width: Floats
    figure: Floats
    relative: NDArray[np.bool_]


class StateArray(_States[State]):
    """The states of a model at arrays of inputs, with the members of a `State`.

    A bad state has NaN properties, and `status` says why. An attribute is computed when it is first read, and
    `get` computes several in one pass. The arrays are read-only for as long as this object holds them.
    """

    @property
    def model(self) -> AnyModel:
        """The model of the states."""
        assert isinstance(self._source, AnyModel)
        return self._source

    @property
    def region(self) -> Codes:
        """The number of each state's region. It is 0 for a refused state, and in a model that has none."""
        return self._codes("region", Block.region)

    def saturation_derivative(self, z: Name, x: Name) -> Floats:
        """dz/dx along the saturation line, at the quality of each state."""
        of, by = _core.to_property(z), _core.to_property(x)
        return self._floats(lambda block, _, to: block.saturation_derivative(of, by, *to))

    def refractive_index_at(self, wavelength: ArrayLike) -> Floats:
        """The refractive index for a wavelength in m, or for one of each state."""
        lengths = spread_over(self._layout, Argument(wavelength, "wavelength", "m"))
        return self._floats(lambda block, part, to: block.refractive_index(lengths[part], *to))

    def estimate(
        self, of: Name | Difference, dh: ArrayLike = 0.0, *, wavelength: ArrayLike = _core.SODIUM_WAVELENGTH
    ) -> EstimateArray:
        """As `uncertainty`, with the published figure and the reason for a NaN."""
        subject = _core.to_subject(of)
        if isinstance(subject, Property):
            given = spread_over(self._layout, Argument(wavelength, "wavelength", "m"))
        else:
            given = spread_over(self._layout, Argument(dh, "dh", Property.h.unit))
        arrays = self._read(
            [np.uint8, np.float64, np.float64, np.bool_],
            lambda block, part, to: block.estimate(subject, given[part], *to),
        )
        return EstimateArray(*map(self._layout.dress, arrays))

    def uncertainty(
        self, of: Name | Difference, dh: ArrayLike = 0.0, *, wavelength: ArrayLike = _core.SODIUM_WAVELENGTH
    ) -> Floats:
        """The published half-width of a property, or of a difference in enthalpy `dh`. NaN where none is."""
        return self.estimate(of, dh, wavelength=wavelength).half_width

    def _floats(self, read: Callable[[Block, slice, list[NDArray[Any]]], None]) -> Floats:
        values: Floats = self._layout.dress(*self._read([np.float64], read))
        return values


class SplineStateArray(_States[SplineState]):
    """The states of a table at arrays of inputs. It behaves like a `StateArray`."""

    def _on_vectors(self, wanted: list[Output]) -> bool:
        return super()._on_vectors(wanted) and all(isinstance(output, Property) for output in wanted)


class _VapourArray(StateArray):
    """The states at x = 1, from the solution of those at x = 0."""

    def __init__(self, liquid: StateArray) -> None:
        call = liquid._source, liquid._inputs, liquid._options
        super().__init__(*call, liquid._layout, liquid._a, np.ones_like(liquid._b), liquid._parallel)
        self._liquid = liquid

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._liquid,)

    def _solve(self) -> list[Block]:
        return [block.vapour() for block in self._liquid._solved()]


class SaturationArray:
    """Both saturated phases at an array of pressures or temperatures, with the members of a `Saturation`."""

    def __init__(self, liquid: StateArray) -> None:
        self.liquid = liquid
        """The states at x = 0."""
        self.vapour: StateArray = _VapourArray(liquid)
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
        """The point or the points at these positions, which count as in a NumPy array."""
        liquid = self.liquid
        given, _ = liquid._inputs_at(key)
        return saturation(liquid.model, liquid._inputs, given, liquid._options, liquid._parallel)

    def __repr__(self) -> str:
        return _listing(f"saturation of {self.liquid.model!r}", self.shape, self.__getitem__)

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


class IdealGasArray(_Arrays):
    """The ideal-gas states of a model at arrays of p and T. They are NaN out of range."""

    def __init__(self, model: AnyModel, extrapolate: bool, layout: Layout, p: Floats, T: Floats) -> None:
        super().__init__(layout, p, T, parallel=False)
        self._model, self._extrapolate = model, extrapolate

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._model, self._extrapolate, self._layout, self._a, self._b)

    @overload
    def __getitem__(self, key: int | tuple[int, ...]) -> _core.IdealGas: ...
    @overload
    def __getitem__(self, key: object) -> Any: ...
    def __getitem__(self, key: Any) -> Any:
        """The state or the states at these positions, which count as in a NumPy array."""
        return ideal_gas(self._model, *self._inputs_at(key), self._extrapolate)

    def __repr__(self) -> str:
        return _listing(f"ideal gas of {self._model!r}", self.shape, self.__getitem__)

    def _compute(self, wanted: list[Output]) -> list[Floats]:
        def work(part: slice, to: list[NDArray[Any]]) -> None:
            _core.ideal_gas(self._model, self._a[part], self._b[part], self._extrapolate, wanted, to)

        return self._fill([np.float64] * len(wanted), _VECTOR_BLOCK, work)


# The compiled half calls what follows. An argument without dimensions, such as a pint scalar, goes back to it
# as a plain number. Pickles name these functions too.


def _argument(value: object, property: Property) -> Argument:
    return Argument(value, property.name, property.unit)


def states(
    source: Source,
    inputs: Inputs,
    a: object,
    b: object,
    options: int,
    parallel: bool = False,
    copy: bool = True,
) -> State | SplineState | StateArray | SplineStateArray:
    layout, (first, second) = broadcast(_argument(a, inputs.first), _argument(b, inputs.second), copy=copy)
    if not layout.shape:
        return _core.state(source, inputs, first[0], second[0], options)
    kind = StateArray if isinstance(source, AnyModel) else SplineStateArray
    return kind(source, inputs, options, layout, first, second, parallel)


def saturation(
    model: AnyModel, inputs: Inputs, given: object, options: int, parallel: bool = False, copy: bool = True
) -> _core.Saturation | SaturationArray:
    layout, (at, x) = broadcast(_argument(given, inputs.first), _argument(0.0, Property.x), copy=copy)
    if not layout.shape:
        return _core.saturation(model, inputs, at[0], options)
    return SaturationArray(StateArray(model, inputs, options, layout, at, x, parallel))


def ideal_gas(model: AnyModel, p: object, T: object, extrapolate: bool) -> _core.IdealGas | IdealGasArray:
    layout, (first, second) = broadcast(_argument(p, Property.p), _argument(T, Property.T), copy=True)
    if not layout.shape:
        return model.ideal_gas(float(first[0]), float(second[0]), extrapolate=extrapolate)
    return IdealGasArray(model, extrapolate, layout, first, second)


def _apply(
    given: Argument, to_one: Callable[[float], float], to_many: Callable[[Floats, Floats], object]
) -> Any:
    layout, (at,) = broadcast(given, copy=False)
    if not layout.shape:
        return to_one(float(at[0]))
    values = np.empty(layout.shape)
    to_many(at, values.reshape(-1))
    return layout.dress(values)


def saturation_line(model: AnyModel, given: Property, at: object) -> Any:
    to_one = model.T_sat if given is Property.p else model.p_sat
    return _apply(
        _argument(at, given), to_one, lambda flat, to: _core.saturation_line(model, given, flat, to)
    )


def mean_ideal_cp(model: AnyModel, T: object, extrapolate: bool) -> Any:
    return _apply(
        _argument(T, Property.T),
        lambda one: model.mean_ideal_cp(one, extrapolate=extrapolate),
        lambda flat, to: _core.mean_ideal_cp(model, flat, extrapolate, to),
    )
