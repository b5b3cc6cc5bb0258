"""What every installation must do, with nothing but NumPy beside it."""

import doctest
import sys
from importlib import metadata
from pathlib import Path

import mollier


def check():
    package = Path(mollier.__file__).parent
    assert package.is_relative_to(sys.prefix)
    assert (package / "py.typed").exists()
    assert "def from_ph" in (package / "_core.pyi").read_text()
    assert metadata.version("mollier-steam") == mollier.__version__
    read = metadata.distribution("mollier-steam").read_text
    assert "Permission is hereby granted" in read("licenses/LICENSE")
    assert all(name in read("licenses/NOTICES") for name in ("nanobind", "robin-map", "{fmt}", "fast_float"))
    assert "Redistributions in binary form" in read("licenses/nanobind/LICENSE")
    # Tables 5 and 7 of the IF97 release.
    assert doctest.testmod(mollier) == (0, 3)
    assert mollier.diagram("Ts").svg.rstrip().endswith("</svg>")


if __name__ == "__main__":
    check()
