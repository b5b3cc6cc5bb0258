"""Runs the shock tube and its variants in the working folder. An argument names the file for the plot."""

import math
import random
import shutil
import sys
from itertools import pairwise
from pathlib import Path
from statistics import fmean

from foam_case import Case
from foam_walls import check_walls
from isentrope_plot import Expansion, draw
from reference import Fluid
from report import Report

STEAM = (10e6, 620.0)
UPWIND: dict[str, str | float] = {"ddtSchemes/default": "Euler", "divSchemes/default": "Gauss upwind"}


def speed_behind_wave(fluid: Fluid, start: tuple[float, float], p: float) -> float:
    """Across a simple wave du = sqrt(-dp dv)."""
    step = (start[0] - p) / 2000
    volumes = fluid.isentrope("v", start, [p + k * step for k in range(2001)])
    return sum(math.sqrt(step * (a - b)) for a, b in pairwise(volumes))


def check_expansion(report: Report, case: Case, fluid: Fluid, start: tuple[float, float]) -> Expansion:
    """Of the half that bursts. The contact has left it."""
    p, T, rho = (case.field(name)[: case.cells // 2] for name in ("p", "T", "rho"))
    line_T, line_rho = (fluid.isentrope(name, start, p) for name in ("T", "rho"))
    report.holds(f"{case.folder} expands to {p[-1] / 1e6:.2f} MPa and {T[-1]:.2f} K", p[-1] < 0.7 * start[0])
    report.agrees(f"{case.folder}, T on the isentrope", T, line_T, 1e-3)
    report.agrees(f"{case.folder}, density on the isentrope", rho, line_rho, 1e-3)
    speed = speed_behind_wave(fluid, start, p[-1])
    report.agrees(f"{case.folder}, speed behind the wave", [case.field("U")[len(p) - 1]], [speed], 1e-2)
    return Expansion(f"phase {case.folder}", list(zip(line_rho, line_T)), list(zip(rho, T)))


def check_cells(report: Report, case: Case, fluid: Fluid) -> None:
    """The solver corrects p once more after it has asked for these."""
    states = list(zip(case.field("p"), case.field("h")))

    def expected(name: str, factor: float = 1) -> list[float]:
        return [fluid.value(name, "ph", factor * p, h) for p, h in states]

    alpha = [k / cp for k, cp in zip(expected("conductivity"), expected("cp"))]
    psi = [
        (high - low) / (2e-7 * p)
        for high, low, (p, _) in zip(expected("rho", 1 + 1e-7), expected("rho", 1 - 1e-7), states)
    ]
    fields = {"thermo:mu": expected("viscosity"), "thermo:alpha": alpha, "thermo:psi": psi}
    for name, values in (fields | {"vapourFraction": expected("vapour_fraction")}).items():
        report.agrees(f"{case.folder}, {name}", case.field(name), values, 1e-3)


def check_restart(report: Report, case: Case) -> None:
    """The solver starts again with dp/dt = 0, so no model repeats the whole run to the last digit."""
    whole = case.field("vapourFraction")
    shutil.rmtree(case.last_time())
    case.set("system/controlDict", {"startFrom": "latestTime"})
    case.call("rhoPimpleFoam")
    report.agrees("a restart keeps the moisture", case.field("vapourFraction"), whole, 1e-3)


def check_steam(report: Report) -> str:
    """Returns the plot."""
    water = Fluid("IF97")
    wet, dry = Case("equilibrium"), Case("vapour", phase="vapour")
    objects = "{type writeObjects; libs (utilityFunctionObjects); objects (thermo:mu thermo:alpha thermo:psi); writeControl writeTime;}"
    wet.set("system/controlDict", {"functions": f"{{properties {objects}}}"})
    wet.run()
    dry.run()
    expansions = [
        check_expansion(report, wet, water, STEAM),
        check_expansion(report, dry, Fluid("IF97", "METASTABLE_VAPOUR"), STEAM),
    ]
    moisture = 1 - min(wet.field("vapourFraction"))
    report.holds(f"equilibrium reaches {moisture:.1%} of moisture", moisture > 0.03)
    subcooling = max(water.value("T", "px", p, 1) - T for p, T in zip(dry.field("p"), dry.field("T")))
    report.holds(
        f"vapour stays dry {subcooling:.1f} K below saturation",
        subcooling > 10 and min(dry.field("vapourFraction")) == 1,
    )
    check_cells(report, wet, water)
    check_restart(report, wet)
    return draw([(water.value("rho", "Tx", T, 1), T) for T in range(524, 576, 3)], expansions)


def check_other_fluids(report: Report) -> None:
    for name, left, right in (("R32", (2e6, 310.0), (8e5, 300.0)), ("D2O", (5e6, 560.0), (1.5e6, 550.0))):
        case = Case(name, fluid=name, cells=200)
        case.fill(left, right)
        case.set("system/controlDict", {"deltaT": 4e-6})
        case.run()
        check_expansion(report, case, Fluid(name), left)
        report.holds(f"{name} condenses", min(case.field("vapourFraction")) < 0.99)


def check_far_past_saturation(report: Report) -> None:
    case = Case("condensing", phase="vapour", cells=200)
    case.fill((10e6, 590), (5e5, 600))
    case.set("system/controlDict", {"deltaT": 4e-6})
    case.run()
    report.holds("a vapour condenses past its metastable limit", min(case.field("vapourFraction")) < 0.9)

    case = Case("frost", phase="vapour", cells=100)
    case.fill((3e4, 345), (3e3, 345))
    case.run()
    report.holds("a vapour gets no colder than its viscosity reaches", 273.15 <= min(case.field("T")) < 275)

    # The halves of a cold liquid part, and its pressure falls by Joukowsky's rho w u.
    case = Case("tension", phase="liquid", cells=200)
    case.fill((1e5, 300), (1e5, 300))
    case.move(-1, 1)
    case.set("system/controlDict", {"endTime": 5e-4})
    case.run()
    drop = math.prod(Fluid("IF97").value(name, "pT", 1e5, 300) for name in ("rho", "w"))
    report.agrees("a liquid bears tension", [sum(case.field("p")[80:120]) / 40], [1e5 - drop], 1e-2)

    # At the walls, a liquid that is superheated by 134 K is stretched past its metastable limit.
    case = Case("spinodal", phase="liquid", cells=20)
    case.fill((11e5, 591), (61e5, 654))
    case.move(18, 3.6)
    case.set("0.orig/U", {"boundaryField/ends": "{type noSlip;}"})
    case.adjust_step(5.2e-5, end=1e-3)
    case.run()
    report.holds("a liquid boils past its metastable limit", case.field("vapourFraction")[0] > 0)


def check_flashing(report: Report) -> None:
    """Hot water bursts into steam. A fast wave takes it to saturation, and a slow one flashes it."""
    water, start, steam = Fluid("IF97"), (10e6, 550.0), (2e6, 600.0)
    p_boiling = water.value("p", "sx", water.value("s", "pT", *start), 0)
    for phase in "equilibrium", "liquid", "vapour":
        case = Case(f"flashing_{phase}", phase=phase)
        case.fill(start, steam)
        case.set("system/controlDict", {"endTime": 8e-4, "writeInterval": 200})
        case.run()
        p, T, rho, U = (case.field(name) for name in ("p", "T", "rho", "U"))
        report.agrees(f"{case.folder}, p between the waves", p[80:160], [p_boiling] * 80, 1e-3)
        report.agrees(
            f"{case.folder}, T on the isentrope", T[:200], water.isentrope("T", start, p[:200]), 1e-3
        )
        line = water.isentrope("rho", start, p[:200])
        report.agrees(f"{case.folder}, density on the isentrope", rho[:200], line, 1e-3)
        # The shocked steam has the pressure and the speed of the flashed water.
        speed = speed_behind_wave(water, start, fmean(p[245:285]))
        report.agrees(f"{case.folder}, speed of the steam", [fmean(U[245:285])], [speed], 2e-2)
        mean = fmean(water.value("rho", "pT", *half) for half in (start, steam))
        report.agrees(f"{case.folder}, mass", [fmean(rho)], [mean], 1e-6)
        if phase == "liquid":
            shutil.rmtree(case.last_time())
            case.set("system/controlDict", {"startFrom": "latestTime"})
            case.call("rhoPimpleFoam")
            report.agrees(f"{case.folder}, density after a restart", case.field("rho")[:200], rho[:200], 1e-3)


def check_blowdown(report: Report) -> None:
    """A pipe of hot water is opened to the air. The flow chokes where rho U is largest on the simple wave."""
    water, start = Fluid("IF97"), (7e6, 515.0)
    case = Case("blowdown", cells=400)
    case.fill(start, start)
    case.open_outlet(1e5)
    case.set("system/controlDict", {"endTime": 3e-3, "writeInterval": 1500})
    case.run()
    pressures = [k * 1e5 for k in range(10, 35)]
    densities = water.isentrope("rho", start, pressures)
    choked = max(rho * speed_behind_wave(water, start, p) for p, rho in zip(pressures, densities))
    report.agrees("a blowdown, the mass flux", [case.field("rho")[-1] * case.field("U")[-1]], [choked], 2e-2)


def check_cavity(report: Report) -> None:
    """The halves of a cold liquid part faster than it can bear, and leave a cavity at the vapour pressure."""
    water, p, T, time = Fluid("IF97"), 1e5, 300, 4e-4
    p_sat, rho = water.value("p", "Tx", T, 0), water.value("rho", "Tx", T, 0)
    for phase, speed in ("equilibrium", 1), ("liquid", 10), ("equilibrium", 40):
        case = Case(f"cavity_{phase}_{speed}", phase=phase, cells=200)
        case.fill((p, T), (p, T))
        case.move(-speed, speed)
        case.set("system/controlDict", {"endTime": time, "writeInterval": 200})
        case.run()
        report.agrees(f"{case.folder}, p", case.field("p")[99:101], [p_sat] * 2, 1e-2)
        report.agrees(f"{case.folder}, T", case.field("T"), [T] * case.cells, 1e-3)
        width = 2 * fmean(max(1 - cell / rho, 0) for cell in case.field("rho"))
        parting = 2 * (speed - (p - p_sat) / (rho * water.value("w", "pT", p, T)))
        report.agrees(f"{case.folder}, width", [width], [parting * time], 1e-2)


def check_contact(report: Report) -> None:
    """At 1 bar, where the liquid is 1,600 times as dense as its vapour."""
    water, p, time = Fluid("IF97"), 1e5, 1e-2
    T = water.value("T", "px", p, 0)
    for name, speed in ("resting", 0), ("advancing", 5), ("receding", -5):
        case = Case(name, cells=100)
        case.fill((p, T - 0.05), (p, T + 0.05))
        case.move(speed, speed)
        case.set("system/controlDict", {"endTime": time, "deltaT": 4e-6, "writeInterval": 2500})
        case.set("system/fvSchemes", UPWIND if speed else {})
        case.run()
        report.agrees(f"{name} contact, p", case.field("p"), [p] * case.cells, 2e-2)
        liquid = [rho * (1 - x) for rho, x in zip(case.field("rho"), case.field("vapourFraction"))]
        length = 2 * fmean(liquid) / water.value("rho", "pT", p, T - 0.05)
        report.agrees(f"{name} contact, length of the liquid", [length], [1 + speed * time], 1e-3)


def check_ring(report: Report) -> None:
    """A second surface lies on the cyclic patches, which are coupled as those of a parallel run are."""
    case, halves = Case("ring", cells=20), ((10e6, 550), (2e5, 500))
    case.fill(*halves)
    left = "left {type cyclic; neighbourPatch right; faces ((0 4 7 3));}"
    right = "right {type cyclic; neighbourPatch left; faces ((1 2 6 5));}"
    case.set("system/blockMeshDict", {"boundary": f"({left} {right})"})
    for name in "pTU":
        case.set(f"0.orig/{name}", {f"boundaryField/{end}": "{type cyclic;}" for end in ("left", "right")})
    case.adjust_step(2e-5, end=4e-4)
    case.run()
    rho, mean = case.field("rho"), fmean(Fluid("IF97").value("rho", "pT", *half) for half in halves)
    report.agrees("a ring, mass", [fmean(rho)], [mean], 1e-10)
    report.agrees("a ring, both surfaces alike", rho, rho[9::-1] + rho[:9:-1], 1e-8)


def check_boiling(report: Report) -> None:
    p, T, speed, area, heat = 7e6, 550, 2, 0.01, 3e6
    case = Case("boiling", cells=50)
    case.fill((p, T), (p, T))
    case.open_outlet(p)
    flow = f"uniform ({speed} 0 0)"
    case.set("0.orig/U", {"internalField": flow, "boundaryField/ends": f"{{type fixedValue; value {flow};}}"})
    case.set(
        "0.orig/T",
        {
            "boundaryField/ends": f"{{type fixedValue; value uniform {T};}}",
            "boundaryField/outlet": f"{{type inletOutlet; inletValue uniform {T}; value uniform {T};}}",
        },
    )
    shutil.copy(case.folder / "constant/turbulenceProperties", case.folder / "constant/fvOptions")
    source = f"{{type scalarSemiImplicitSource; selectionMode all; volumeMode absolute; sources {{h ({heat} 0);}}}}"
    case.set("constant/fvOptions", {"heater": source})
    case.set("system/controlDict", {"deltaT": 2e-3, "endTime": 2})
    case.run()
    water = Fluid("IF97")
    h = water.value("h", "pT", p, T) + heat / (water.value("rho", "pT", p, T) * speed * area)
    report.agrees(
        "a heated liquid leaves wet", case.field("vapourFraction")[-1:], [water.value("x", "ph", p, h)], 1e-2
    )


def random_half(dice: random.Random, side: int) -> tuple[float, float]:
    """p and T, below saturation for the side -1 and above it for 1, by 0.05 K to 70 K."""
    p = 1e5 * 160 ** dice.random()
    return round(p), round(Fluid("IF97").value("T", "px", p, 0) + side * 0.05 * 1400 ** dice.random(), 3)


def starting_value(name: str, phase: str, half: tuple[float, float]) -> float:
    """Of the phase that is named, as far as it reaches."""
    options = [] if phase == "equilibrium" else [f"METASTABLE_{phase.upper()}"]
    value = Fluid("IF97", *options).value(name, "pT", *half)
    return Fluid("IF97").value(name, "pT", *half) if math.isnan(value) else value


def check_random_tubes(report: Report) -> None:
    """Water and steam fly apart or together between walls, with the time step that the manual advises."""
    dice = random.Random(1)
    for number in range(24):
        phase = ("equilibrium", "liquid", "vapour")[number % 3]
        while True:
            halves = random_half(dice, -1), random_half(dice, 1)
            heavy, light = (starting_value("rho", phase, half) for half in halves)
            if heavy > 500 > light:
                break
        case = Case(f"random_{number}_{phase}", phase=phase, cells=20)
        case.fill(*halves)
        case.move(dice.uniform(-30, 30), dice.uniform(-30, 30))
        case.set("0.orig/U", {"boundaryField/ends": "{type noSlip;}"})
        step = 0.3 * 2 / case.cells / max(starting_value("w", phase, half) for half in halves)
        case.adjust_step(step, end=100 * step)
        case.run()
        wet = sum(0 < x < 1 for x in case.field("vapourFraction"))
        report.holds(f"{case.folder} ends with wet cells: {wet}", wet > 0)
        report.agrees(f"{case.folder}, mass", [fmean(case.field("rho"))], [(heavy + light) / 2], 1e-6)


def check_messages(report: Report) -> None:
    cold = Case("cold", cells=4)
    cold.fill((1e5, 25), (1e5, 300))
    hasty = Case("hasty", cells=100)
    hasty.fill((1e5, 300), (1e5, 620))
    hasty.move(-5, -5)
    hasty.set("system/controlDict", {"deltaT": 2e-5})
    for case, message in (
        (Case("fluid", fluid="steam", cells=4), "Unknown fluid steam. Mollier has (IF97 IAPWS95 R32"),
        (Case("phase", phase="gas", cells=4), "equilibrium liquid vapour"),
        (cold, "IF97 has no state at p = 100000, T = 25: temperature is below"),
        (hasty, "More has flowed out of the cell at (0.01 0.05 0.05) than it held"),
    ):
        report.holds(f"the run ends with '{message}'", message in case.attempt())


def main() -> None:
    report = Report()
    plot = check_steam(report)
    for check in (
        check_other_fluids,
        check_far_past_saturation,
        check_flashing,
        check_blowdown,
        check_cavity,
        check_contact,
        check_ring,
        check_boiling,
        check_walls,
        check_random_tubes,
        check_messages,
    ):
        check(report)
    report.finish()
    if len(sys.argv) > 1:
        Path(sys.argv[1]).write_text(plot, encoding="utf-8")


if __name__ == "__main__":
    main()
