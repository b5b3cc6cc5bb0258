"""Gives the build backend the version of the C++ library, in a checkout or in an sdist."""

import re
from collections.abc import Mapping
from pathlib import Path


def dynamic_metadata(_settings: Mapping[str, object], _project: Mapping[str, object]) -> dict[str, str]:
    here = Path(__file__).resolve().parent
    root = here / "library" if (here / "library").is_dir() else here.parent.parent
    lists = root / "CMakeLists.txt"
    found = re.search(r"project\(mollier\s+VERSION\s+([\d.]+)", lists.read_text(encoding="utf-8"))
    if found is None:
        raise RuntimeError(f"{lists} does not give the version of Mollier")
    return {"version": found[1]}
