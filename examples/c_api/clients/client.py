"""Mollier on NumPy arrays: python3 client.py [path of the library]

The expected values are those of International Steam Tables (2008), Tables 2.5 and 2.27.
"""

import ctypes
import ctypes.util
import sys
from collections.abc import Sequence

import numpy as np
import numpy.typing as npt

# From mollier.h.
IF97, INPUTS_PT, INPUTS_PH, FIRST_CALL_FAULT = 0, 0, 1, 100
T, V, H = 1, 3, 5

library = ctypes.CDLL(sys.argv[1] if len(sys.argv) > 1 else ctypes.util.find_library("mollier_c") or "mollier_c")
doubles = np.ctypeslib.ndpointer(np.float64, flags="C_CONTIGUOUS")
ints = np.ctypeslib.ndpointer(np.intc, flags="C_CONTIGUOUS")
c_int, c_size_t = ctypes.c_int, ctypes.c_size_t
library.mollier_batch.argtypes = [c_int, c_int, c_size_t, doubles, doubles, c_int, c_size_t, ints, doubles, ints]
library.mollier_message.restype = ctypes.c_char_p


def message(status: int) -> str:
    return str(library.mollier_message(int(status)).decode())


def batch(
    model: int, inputs: int, a: npt.ArrayLike, b: npt.ArrayLike, properties: Sequence[int], options: int = 0
) -> tuple[npt.NDArray[np.float64], npt.NDArray[np.intc]]:
    """An array for each property, and one of statuses. The inputs broadcast against each other."""
    first, second = (np.array(x, np.float64, order="C") for x in np.broadcast_arrays(a, b))
    wanted = np.array(properties, np.intc)
    values = np.empty((wanted.size, *first.shape))
    statuses = np.empty(first.shape, np.intc)
    status = library.mollier_batch(
        model, inputs, first.size, first, second, options, wanted.size, wanted, values, statuses
    )
    if status >= FIRST_CALL_FAULT:
        raise ValueError(message(status))
    return values, statuses


def main() -> None:
    (v, h), statuses = batch(IF97, INPUTS_PT, 3e6, [300, 500, np.nan], [V, H])
    print("v", v, "h", h, [message(status) for status in statuses])
    np.testing.assert_allclose(v, [0.100215168e-2, 0.120241800e-2, np.nan], rtol=1e-8)
    np.testing.assert_allclose(h, [115331.273, 975542.239, np.nan], rtol=1e-8)
    np.testing.assert_equal(message(statuses[2]), "temperature is not a number")

    (hot,), _ = batch(IF97, INPUTS_PH, 30e6, [5167235.14, 6571226.04], [T])
    print("T", hot)
    np.testing.assert_allclose(hot, [1500, 2000], rtol=1e-8)


if __name__ == "__main__":
    main()
