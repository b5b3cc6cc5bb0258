"""Ctrl-C is heard within a second."""

import signal
import subprocess
import sys
import time

import pytest

# Each call below would take many seconds. A program in the background of a shell would ignore the signal.
PROGRAM = """
import signal, numpy as np
from mollier import *
signal.signal(signal.SIGINT, signal.default_int_handler)
many = np.ones(4_000_000)
try:
    print("begun", flush=True)
    {}
except KeyboardInterrupt:
    print("heard", flush=True)
"""


@pytest.mark.parametrize(
    "call",
    [
        "IAPWS95.from_vu(0.004 * many, 1.9e6, metastable_liquid=True).T",
        "IAPWS95.from_vu(10 * many, 2e6, clamp=True, metastable_liquid=True, parallel=True).T",
        "IF97.from_vu(1e-4 * many, 1e6, clamp=True).T",
        "IF97.from_vu(1e-4 * many, 1e6, clamp=True, parallel=True).T",
        "SplineTable(IAPWS95, tolerance=1e-8)",
    ],
)
def test_a_long_call_is_interrupted(call):
    command = sys.executable, "-c", PROGRAM.format(call)
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() == "begun\n"
        time.sleep(0.4)
        process.send_signal(signal.SIGINT)
        sent = time.monotonic()
        assert process.stdout.readline() == "heard\n"
        assert time.monotonic() - sent < 1
        assert process.wait(5) == 0
