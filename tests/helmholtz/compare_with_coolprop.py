"""Compares R32 and IAPWS95 with the HEOS backend of CoolProp 8 on random states.

CoolProp makes each state, from (p,T) or, for a quarter of them, from (T,x). Mollier then finds it from that
pair and from four others. The exit status is 1 if T or the density is off by more than 1e-8 without a cause.
"""

import argparse
import ctypes
import importlib
import math
import random
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

TOLERANCE = 1e-8
# From mollier.h.
PAIRS = {("p", "T"): 0, ("T", "x"): 5, ("p", "h"): 1, ("p", "s"): 2, ("h", "s"): 3, ("rho", "u"): 19}
PROPERTY_T, PROPERTY_RHO = 1, 2

State = dict[str, float]


@dataclass(frozen=True)
class Fluid:
    coolprop_name: str
    model: int
    T_triple: float
    T_max: float
    p_max: float
    rho_reducing: float


FLUIDS = {
    "R32": Fluid("R32", 2, 136.34, 435, 70e6, 424),
    "IAPWS95": Fluid("Water", 1, 273.16, 1273, 1000e6, 322),
}


class Mollier:
    def __init__(self, path: str) -> None:
        self.batch = ctypes.CDLL(path).mollier_batch

    def deviation(self, fluid: Fluid, pair: tuple[str, str], inputs: State, expected: State) -> float:
        """The larger relative deviation of T and the density. Infinite for a refused state."""
        first, second = (ctypes.byref(ctypes.c_double(inputs[name])) for name in pair)
        wanted = (ctypes.c_int * 2)(PROPERTY_T, PROPERTY_RHO)
        found = (ctypes.c_double * 2)()
        one, two = ctypes.c_size_t(1), ctypes.c_size_t(2)
        if self.batch(fluid.model, PAIRS[pair], one, first, second, 0, two, wanted, found, None) != 0:
            return math.inf
        return float(max(abs(found[0] / expected["T"] - 1), abs(found[1] / expected["rho"] - 1)))


def random_states(coolprop: Any, backend: Any, fluid: Fluid, count: int) -> Iterator[State]:
    generator = random.Random(1)
    while count > 0:
        if generator.random() < 0.25:
            T = generator.uniform(fluid.T_triple, backend.T_critical())
            backend.update(coolprop.QT_INPUTS, generator.random(), T)
            state = {"x": backend.Q()}
        else:
            p = math.exp(generator.uniform(math.log(100), math.log(fluid.p_max)))
            T = generator.uniform(fluid.T_triple, fluid.T_max)
            if backend.has_melting_line() and p > 600e6 and T < backend.melting_line(coolprop.iT, coolprop.iP, p):
                continue
            backend.update(coolprop.PT_INPUTS, p, T)
            # Evaluating anew takes the tolerance of CoolProp's density solver out of the comparison.
            backend.update(coolprop.DmassT_INPUTS, backend.rhomass(), T)
            state = {}
        count -= 1
        yield state | {
            "p": backend.p(),
            "T": backend.T(),
            "rho": backend.rhomass(),
            "u": backend.umass(),
            "h": backend.hmass(),
            "s": backend.smass(),
        }


def cause(mollier: Mollier, fluid: Fluid, pair: tuple[str, str], state: State, backend: Any) -> str:
    """Why a state deviates."""
    # Another reducing density makes the same fluid with every density and pressure in that proportion.
    ratio = fluid.rho_reducing / backend.rhomass_reducing()
    scaled = state | {"p": state["p"] * ratio, "rho": state["rho"] * ratio}
    deviation = mollier.deviation(fluid, pair, scaled, scaled)
    if deviation <= TOLERANCE:
        return "CoolProp's reducing density"
    if "h" in pair and math.isfinite(deviation):
        # In a cold liquid, rounding leaves h uncertain by up to 1e-12 R T.
        noise = 1e-12 * backend.gas_constant() / backend.molar_mass() * state["T"]
        if all(
            deviation <= mollier.deviation(fluid, pair, scaled | {"h": state["h"] + shift}, scaled) < math.inf
            for shift in (-noise, noise)
        ):
            return "the last digits of h"
    return "unexplained"


def compare(mollier: Mollier, name: str, count: int) -> bool:
    coolprop = importlib.import_module("CoolProp.CoolProp")
    fluid = FLUIDS[name]
    backend = coolprop.AbstractState("HEOS", fluid.coolprop_name)
    worst = dict.fromkeys(PAIRS, 0.0)
    causes: dict[tuple[str, str], Counter[str]] = {pair: Counter() for pair in PAIRS}
    for state in random_states(coolprop, backend, fluid, count):
        for pair in PAIRS:
            if pair == (("p", "T") if "x" in state else ("T", "x")):
                continue
            deviation = mollier.deviation(fluid, pair, state, state)
            worst[pair] = max(worst[pair], deviation)
            if not deviation <= TOLERANCE:
                why = cause(mollier, fluid, pair, state, backend)
                causes[pair][why] += 1
                if why == "unexplained":
                    print(f"{name} from {pair} is off by {deviation:.1e} at {state}", file=sys.stderr)
    for pair in PAIRS:
        exceptions = "; ".join(f"{number}: {why}" for why, number in causes[pair].items()) or "none"
        print(f"| {name} | ({','.join(pair)}) | {worst[pair]:.1e} | {exceptions} |")
    return not any("unexplained" in found for found in causes.values())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", help="path of the shared library mollier_c")
    parser.add_argument("--states", type=int, default=100_000, help="per fluid (default: %(default)s)")
    arguments = parser.parse_args()
    if arguments.states < 1:
        parser.error("--states must be at least 1")
    try:
        mollier = Mollier(arguments.library)
        importlib.import_module("CoolProp")
    except (OSError, AttributeError, ImportError) as error:
        parser.error(f"{error}. This needs the target mollier_c, and CoolProp from PyPI.")
    print("| Model | Inputs | Largest deviation | Above 1e-8 |\n|---|---|--:|---|")
    results = [compare(mollier, name, arguments.states) for name in FLUIDS]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
