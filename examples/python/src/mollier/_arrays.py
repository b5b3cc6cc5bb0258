"""The names that the pickles of version 1.0 call.

They hold their options as bits, `exact` among them, and without `other_root` they mean the first root.
"""

from typing import Any

from . import _core, _states
from ._core import Inputs, SplineTable
from ._ideal_gas import IdealGasArray, ideal_gas
from ._results import Source
from ._saturation import SaturationArray, saturation
from ._saturation import VapourArray as _VapourArray
from ._states import EstimateArray, SplineStateArray

__all__ = [
    "EstimateArray",
    "IdealGasArray",
    "SaturationArray",
    "SplineStateArray",
    "SplineTable",
    "StateArray",
    "_VapourArray",
    "ideal_gas",
    "saturation",
    "states",
]


def _with_root(options: int) -> int:
    return options if options & _core.OTHER_ROOT else options | _core.FIRST_ROOT


def states(source: Source, inputs: Inputs, a: float, b: float, options: int) -> object:
    return _states.one_state(source, inputs, a, b, _with_root(options))


def StateArray(source: Source, inputs: Inputs, options: int, *arrays: Any) -> object:
    return _states.StateArray(source, inputs, _with_root(options), *arrays)
