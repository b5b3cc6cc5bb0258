"""Runs the program that the variable MOLLIER names, and reads the published tables."""

import csv
import io
import json
import os
import subprocess
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path
from typing import Any

PROGRAM = os.environ.get("MOLLIER", "mollier")
ROOT = Path(__file__).resolve().parents[2]
Row = dict[str, str]


def run(*arguments: str, stdin: bytes = b"") -> "subprocess.CompletedProcess[bytes]":
    return subprocess.run([PROGRAM, *arguments], input=stdin, capture_output=True, timeout=300, check=False)


def parse_csv(text: str, delimiter: str = ",") -> list[Row]:
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))


def published(name: str) -> list[Row]:
    lines = (ROOT / "tests/data" / name).read_text(encoding="utf-8").splitlines()
    return parse_csv("\n".join(line for line in lines if not line.startswith("#")))


class ProgramTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def output(self, *arguments: str, stdin: bytes = b"") -> str:
        result = run(*arguments, stdin=stdin)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout.decode()

    def json(self, command: str) -> Any:
        return json.loads(self.output(*command.split(), "--format", "json"))

    def csv(self, command: str) -> list[Row]:
        return parse_csv(self.output(*command.split(), "--format", "csv"))

    def assert_refused(self, cause: str, *arguments: str, stdin: bytes = b"") -> None:
        result = run(*arguments, stdin=stdin)
        self.assertIn(result.returncode, (1, 2), arguments)
        self.assertIn(cause, result.stderr.decode())

    def assert_printed(self, value: "float | str", printed: str, context: object = None) -> None:
        """The value rounds to the printed digits."""
        last_digit = 10.0 ** int(Decimal(printed).as_tuple().exponent)
        self.assertLessEqual(abs(float(value) - float(printed)), 0.51 * last_digit, (value, printed, context))
