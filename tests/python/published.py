"""Reads the published tables of tests/data, in base SI and with the tolerance of their printed digits."""

import csv
import re
from decimal import Decimal
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
FACTORS = {"MPa": 1e6, "kPa": 1e3, "kJ/kg": 1e3, "kJ/(kg K)": 1e3, "1/MPa": 1e-6, "um": 1e-6}


def rows(name):
    lines = (ROOT / "tests/data" / name).read_text().splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Table:
    """The rows that have all of the named columns."""

    def __init__(self, name, *needed):
        every = rows(name)
        self.headings = {re.sub(r" \[.*", "", heading): heading for heading in every[0]}
        self.rows = [row for row in every if all(row[self.headings[column]] for column in needed)]
        assert self.rows

    def cells(self, column):
        heading = self.headings[column]
        unit = heading.partition("[")[2].rstrip("]")
        return [Decimal(row[heading]) for row in self.rows], FACTORS.get(unit, 1), 273.15 * (unit == "C")

    def __getitem__(self, column):
        cells, factor, offset = self.cells(column)
        return np.array([float(cell) for cell in cells]) * factor + offset

    def check(self, column, values, digits=0.5):
        cells, factor, _ = self.cells(column)
        last_digit = np.array([10.0 ** cell.as_tuple().exponent for cell in cells]) * factor
        np.testing.assert_array_less(np.abs(np.asarray(values) - self[column]), digits * last_digit, column)
