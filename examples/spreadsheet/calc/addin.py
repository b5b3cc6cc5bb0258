"""The add-in as LibreOffice loads it: each function of the list is a method that calls the library.

Numbers arrive as text of 15 digits, so "20" and 20 arrive alike. Of the types of argument that tell those apart, `any`
and its sequences turn an empty cell into 0, and XCellRange refuses all but references. In an array formula, Calc calls
once for each cell.
"""

from __future__ import annotations

import ctypes
import functools
import re
import struct
from collections.abc import Callable, Sequence
from pathlib import Path

import mollier_functions as listed
import uno
import unohelper
from com.sun.star.lang import XServiceName
from org.mollier import XFunctions


def error_value(code: int) -> float:
    """Calc keeps an error as a NaN with its code in the lowest bits."""
    return float(struct.unpack("<d", struct.pack("<Q", 0x7FF8 << 48 | code))[0])


NUM, VALUE = error_value(503), error_value(519)

library = ctypes.CDLL(str(Path(__file__).with_name("libmollier_c.so")))
library.mollier_message.restype = ctypes.c_char_p


@functools.lru_cache(maxsize=None)
def notation() -> tuple[re.Pattern[str], str]:
    """What Calc writes for a number, and the decimal mark in it. Any other text is no number: 1,500 is not 1.5."""
    context = uno.getComponentContext()
    calc = context.ServiceManager.createInstanceWithContext("com.sun.star.sheet.FunctionAccess", context)
    mark = calc.callFunction("CONCATENATE", (0.5,))[1]
    return re.compile(rf"-?(0|[1-9][0-9]*)({re.escape(mark)}[0-9]*[1-9])?(E[-+][0-9]+)?"), mark


def number(cell: object) -> float | None:
    if not isinstance(cell, str):
        return cell if isinstance(cell, float) else None
    pattern, mark = notation()
    return float(cell.replace(mark, ".")) if pattern.fullmatch(cell) else None


def text(cell: object) -> bytes | None:
    return cell.encode(errors="replace") if isinstance(cell, str) and cell else None


def bind(call: listed.Call, arguments: list[listed.Argument]) -> Callable[[list[object]], tuple[float, int]]:
    """The call as a function of a formula's arguments, which gives the result and the status."""
    fixed: list[object] = [given.encode() if isinstance(given, str) else given for given in call.arguments]
    places = [call.arguments.index(argument) for argument in arguments]
    types = [ctypes.c_char_p if listed.is_text(given) else ctypes.c_double for given in call.arguments]
    prototype = ctypes.CFUNCTYPE(ctypes.c_int, *types, ctypes.c_int, ctypes.POINTER(ctypes.c_double))
    function = prototype((call.symbol, library))

    def bound(values: list[object]) -> tuple[float, int]:
        passed = fixed.copy()
        for i, place in enumerate(places):
            passed[place] = values[i]
        result = ctypes.c_double()
        status = function(*passed, listed.OPTIONS, result)
        return result.value, status

    return bound


class Evaluator:
    def __init__(self, function: listed.Function) -> None:
        self.arguments = function.arguments
        self.readers = [text if argument.is_text else number for argument in self.arguments]
        self.call = bind(function.call, self.arguments)
        self.otherwise = function.otherwise and bind(function.otherwise, self.arguments)
        self.divisor = function.divisor and bind(function.divisor, self.arguments)

    def answer(self, cells: Sequence[object]) -> tuple[float, str]:
        """The number or the error value, and the reason."""
        values: list[object] = [read(cells[i]) for i, read in enumerate(self.readers)]
        if None in values:
            argument = self.arguments[values.index(None)]
            return VALUE, argument.name + (listed.NOT_A_TEXT if argument.is_text else listed.NOT_A_NUMBER)
        result, status = self.call(values)
        if status and self.otherwise:
            result, status = self.otherwise(values)
        if not status and self.divisor:
            divisor, status = self.divisor(values)
            result /= divisor
        return (NUM, library.mollier_message(status).decode()) if status else (result, "ok")


EVALUATORS = {function.name.upper(): Evaluator(function) for function in listed.FUNCTIONS}


def reason(name: str, operands: Sequence[object], cells: Sequence[object]) -> str:
    evaluator = EVALUATORS.get(name.upper())
    if evaluator is None:
        return listed.UNKNOWN_FUNCTION
    if len(cells) != len(evaluator.arguments):
        return listed.WRONG_COUNT
    words = evaluator.answer(cells)[1]
    # A list of arguments cannot be declared as text, so here a single empty cell does arrive as 0.
    doubtful = [argument.name for i, argument in enumerate(evaluator.arguments) if operands[i] == 0]
    return f"{words}, unless {' or '.join(doubtful)} is an empty cell" if doubtful else words


def reasons(_: object, name: str, operands: Sequence[object]) -> tuple[tuple[str, ...], ...]:
    """Here ranges arrive whole. A single row or column is repeated, and beyond a larger range cells are empty."""
    tables = [operand if isinstance(operand, tuple) else ((operand,),) for operand in operands]

    def cell(table: tuple[tuple[object, ...], ...], i: int, j: int) -> object:
        i, j = i if len(table) > 1 else 0, j if len(table[0]) > 1 else 0
        return table[i][j] if i < len(table) and j < len(table[0]) else None

    rows = range(max((len(table) for table in tables), default=1))
    columns = range(max((len(table[0]) for table in tables), default=1))
    return tuple(tuple(reason(name, operands, [cell(table, i, j) for table in tables]) for j in columns) for i in rows)


class Functions(unohelper.Base, XFunctions, XServiceName):  # type: ignore[misc]
    def __init__(self, context: object) -> None:
        pass

    def getServiceName(self) -> str:
        return listed.SERVICE


def method_of(evaluator: Evaluator) -> Callable[..., float]:
    return lambda _, *cells: evaluator.answer(cells)[0]


for method, evaluator in EVALUATORS.items():
    setattr(Functions, method, method_of(evaluator))
setattr(Functions, listed.REASON, reasons)

g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Functions, listed.SERVICE, (listed.SERVICE, "com.sun.star.sheet.AddIn"))
