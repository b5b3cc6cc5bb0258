"""Times the installed package beside the C++ batch, and beside CoolProp and seuif97 if they are installed.

The contestants of a row take turns, and each counts with its fastest time.
"""

import argparse
import ctypes
import importlib
import os
import subprocess
import tempfile
import time
import timeit
from collections.abc import Callable, Mapping
from pathlib import Path
from types import ModuleType

import numpy as np
from numpy.typing import NDArray

from mollier import IAPWS95, IF97, AnyModel, Inputs, Property, _core

Floats = NDArray[np.float64]
Call = Callable[[], object]
HERE = Path(__file__).resolve().parent
# CoolProp takes microseconds, so it gets only the first states.
PEER_STATES = 1000


def peer(name: str) -> ModuleType | None:
    try:
        return importlib.import_module(name)
    except ImportError:
        print(f"{name} is not installed.")
        return None


def build_headers(folder: Path) -> ctypes.CDLL:
    folder.mkdir(parents=True, exist_ok=True)
    library = folder / "header_batch.so"
    source = HERE / "header_batch.cpp"
    if not library.exists():
        flags = ["-std=c++20", "-O2", "-shared", "-fPIC", "-fno-semantic-interposition"]
        include = f"-I{HERE.parent.parent / 'include'}"
        subprocess.run([os.environ.get("CXX", "c++"), *flags, include, source, "-o", library], check=True)
    return ctypes.CDLL(str(library))


def sample(regions: tuple[int, ...], size: int) -> dict[Property, Floats]:
    """Equal shares of IF97's regions, shuffled. p is log-uniform, and T or x uniform."""
    random = np.random.default_rng(97)
    wanted = Property.p, Property.T, Property.h, Property.v, Property.u
    shares = []
    for region in regions:
        p = np.exp(random.uniform(np.log(16.6e6 if region == 3 else 1e3), np.log(100e6), 200_000))
        if region == 4:
            states = IF97.from_px(p, random.uniform(0, 1, p.size))
        else:
            states = IF97.from_pT(p, random.uniform(273.15, 1073.15, p.size))
        chosen = random.choice(np.flatnonzero(states.region == region), -(-size // len(regions)))
        shares.append(np.array(states.get(*wanted))[:, chosen])
    columns = random.permutation(np.hstack(shares), axis=1)[:, :size]
    return dict(zip(wanted, np.ascontiguousarray(columns), strict=True))


def fastest(timers: Mapping[str, timeit.Timer], number: int, turns: int) -> dict[str, float]:
    """In ns for each call. A turn has two runs, of which the first warms the caches."""
    rounds = [{name: min(timer.repeat(2, number)) for name, timer in timers.items()} for _ in range(turns)]
    return {name: min(times[name] for times in rounds) / number * 1e9 for name in timers}


def array_row(
    model: AnyModel,
    inputs: Inputs,
    output: Property,
    regions: tuple[int, ...],
    size: int,
    headers: ctypes.CDLL,
    coolprop: ModuleType | None,
) -> None:
    columns = sample(regions, size)
    a, b = columns[inputs.first], columns[inputs.second]
    result, status = np.empty(size), np.empty(size, np.uint8)
    make = getattr(model, f"from_{inputs.name}")
    expected = make(a, b, exact=False).get(output)
    calls: dict[str, Call] = {
        "Default": lambda: getattr(make(a, b), output.name),
        "exact=False": lambda: getattr(make(a, b, exact=False), output.name),
        "copy=False": lambda: getattr(make(a, b, exact=False, copy=False), output.name),
        # One call of AnyModel::batch, into arrays that exist.
        "AnyModel": lambda: _core.batch(model, inputs, a, b, 0, [output], [result], status, 1),
    }
    function = getattr(headers, f"{output.name}_from_{inputs.name}", None) if model is IF97 else None
    if function is not None:
        arguments = *(ctypes.c_void_p(array.ctypes.data) for array in (a, b, result)), ctypes.c_size_t(size)
        calls["Headers"] = lambda: function(*arguments)
        calls["Headers"]()
        np.testing.assert_allclose(result, expected, rtol=1e-9, atol=1e-5)
    if coolprop is not None and function is not None:
        few = slice(PEER_STATES)
        given = inputs.first.name.upper(), a[few], inputs.second.name.upper(), b[few]
        calls["CoolProp"] = lambda: coolprop.PropsSI(output.name.upper(), *given, "IF97::Water")
        np.testing.assert_allclose(np.asarray(calls["CoolProp"]()), expected[few], rtol=1e-4, atol=1)
    timers = {name: timeit.Timer(call, timer=time.process_time) for name, call in calls.items()}
    times = fastest(timers, 1, 30 + 1_500_000 // size)
    ns = {
        name: taken / (min(size, PEER_STATES) if name == "CoolProp" else size)
        for name, taken in times.items()
    }
    cells = [
        f"{ns[name]:.1f}" if name in ns else ""
        for name in ("Default", "exact=False", "copy=False", "AnyModel", "Headers")
    ]
    cells.append(f"{ns['exact=False'] / ns['AnyModel']:.2f}")
    cells.append(f"{ns['CoolProp'] / ns['Default']:.0f}" if "CoolProp" in ns else "")
    label = f"{model.name} {output.name}({inputs.first.name},{inputs.second.name})"
    print(f"| {label} | {' '.join(map(str, regions))} | {size:,} | {' | '.join(cells)} |")


def scalar_row(ours: str, theirs: str, seuif97: ModuleType | None) -> None:
    timers = {"ours": timeit.Timer(f"IF97.{ours}", globals={"IF97": IF97})}
    if seuif97 is not None:
        timers["theirs"] = timeit.Timer(theirs, globals=vars(seuif97))
    ns = fastest(timers, 500, 200)
    other = f"{ns['theirs']:.0f} | {ns['ours'] / ns['theirs']:.2f}" if "theirs" in ns else " | "
    print(f"| `{ours}` | {ns['ours']:.0f} | `{theirs}` | {other} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, help="a folder that keeps the C++ batch between runs")
    build = parser.parse_args().build
    coolprop, seuif97 = peer("CoolProp.CoolProp"), peer("seuif97")
    with tempfile.TemporaryDirectory() as temporary:
        headers = build_headers((build or Path(temporary)).resolve())

    print(
        "| ns per state | Regions | States | Default | exact=False | and copy=False | AnyModel | Headers ",
        end="",
    )
    print("| exact=False / AnyModel | CoolProp / Default |\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|")
    for model, inputs, output, regions, size in [
        (IF97, Inputs.ph, Property.T, (1, 2, 3, 4), 10_000),
        (IF97, Inputs.ph, Property.T, (1, 2, 3, 4), 100_000),
        (IF97, Inputs.ph, Property.T, (1, 2, 3, 4), 1_000_000),
        (IF97, Inputs.ph, Property.T, (2,), 100_000),
        (IF97, Inputs.pT, Property.h, (1, 2, 3), 100_000),
        (IF97, Inputs.pT, Property.h, (2,), 100_000),
        (IF97, Inputs.vu, Property.p, (1, 2, 3, 4), 100_000),
        (IF97, Inputs.pu, Property.T, (1, 2, 3, 4), 10_000),
        (IAPWS95, Inputs.ph, Property.T, (1, 2, 3, 4), 10_000),
    ]:
        array_row(model, inputs, output, regions, size, headers, coolprop)

    print("\n| Call | ns | seuif97 | ns | Ratio |\n|---|--:|---|--:|--:|")
    scalar_row("from_pT(16e6, 813.15).h", "pt2h(16.0, 540.0)", seuif97)
    scalar_row("from_pT(16e6, 313.15).h", "pt2h(16.0, 40.0)", seuif97)
    scalar_row("from_ph(16e6, 3400e3).T", "ph2t(16.0, 3400.0)", seuif97)
    scalar_row("from_ph(16e6, 3400e3, exact=False).T", "ph2t(16.0, 3400.0)", seuif97)
    scalar_row("T_sat(1e6)", "px2t(1.0, 0.0)", seuif97)


if __name__ == "__main__":
    main()
