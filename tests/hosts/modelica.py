"""Simulates the models of Tests.mo in the working folder, and checks their results."""

import csv
import subprocess
from pathlib import Path

from report import Report

Result = dict[str, list[float]]


def simulate(model: str, before: str = "") -> str:
    """Returns what OpenModelica says. `before` holds commands to run first."""
    page = (Path(__file__).parents[2] / "docs/modelica.md").read_text()
    Path("Tank.mo").write_text("within Tests;" + page.partition("```modelica")[2].partition("```")[0])
    # The C library is built with the system's compiler, whose libc may be newer than that of omc's own.
    Path(f"{model}.mos").write_text(f"""
        loadModel(Modelica); loadModel(Mollier); getErrorString();
        loadFile("{Path(__file__).with_name("Tests.mo")}"); loadFile("Tank.mo"); {before} getErrorString();
        setCompiler("gcc"); setCFlags("-O0 -DOM_HAVE_PTHREADS");
        simulate(Tests.{model}, outputFormat="csv", simflags="-noEventEmit"); getErrorString();""")
    log = subprocess.run(["omc", f"{model}.mos"], capture_output=True, text=True, check=True).stdout
    Path(f"{model}.log").write_text(log)
    return log


def result_of(model: str, before: str = "") -> Result:
    log = simulate(model, before)
    if "The simulation finished successfully" not in log:
        raise SystemExit(f"{model} did not run to its end:\n{log}")
    with open(f"Tests.{model}_res.csv", newline="") as file:
        names, *rows = csv.reader(file)
    return {name: [float(row[k]) for row in rows] for k, name in enumerate(names)}


def array(result: Result, name: str) -> list[float]:
    """Every element at every time."""
    return [value for key in sorted(result) if key.startswith(f"{name}[") for value in result[key]]


def check_functions(report: Report) -> None:
    result = result_of("BothWaters")
    # IF97, Table 5; IAPWS-95, Table 7; the critical temperature of heavy water.
    published = [0.100215168e-2, 0.115331273e6, 0.392294792e3, 0.150773921e4, 0.100003858e8, 643.847]
    report.agrees("published values", [result[f"published[{k}]"][0] for k in range(1, 7)], published, 1e-8)
    report.agrees("R-32 at the reference state of the IIR", result["iir"][:1], [200e3], 1e-6)
    # StandardWater has the transport equations of 1985, and the backward equations' 25 mK are 5e-4 of a cold liquid's s.
    for group, tolerance in {"line": 1e-6, "states": 5e-4, "slopes": 5e-4, "transport": 5e-2}.items():
        ours, theirs = (array(result, f"{side}.{group}") for side in ("ours", "theirs"))
        report.agrees(f"functions, {group}, against StandardWater", ours, theirs, tolerance)


def check_derivatives(report: Report) -> None:
    result = result_of("Paths")
    for fluid in ("water", "heavy", "r32"):
        x = result[f"{fluid}.x"]
        report.holds(
            f"{fluid} goes from liquid through the dome", x[0] == 0 and any(0 < v < 1 for v in x) and 1 in x
        )
        integrals, changes = array(result, f"{fluid}.integrals"), array(result, f"{fluid}.changes")
        report.agrees(f"{fluid}, integrals of the derivatives", integrals, changes, 1e-5)
        lines = array(result, f"{fluid}.lines")
        report.agrees(f"{fluid}, saturated states are one phase", lines, [1] * len(lines), 1e-9)
    result = result_of("Throttle")
    report.agrees("a throttle, the integral of ds/dt", result["integral"], result["s"], 1e-5)


def check_message(report: Report) -> None:
    log = simulate("TooCold")
    said = "Mollier: IF97 has no T at p = 100000, h = -50000: enthalpy is below" in log
    report.holds("a state out of range ends the run with its cause", said and "execution failed" in log)


def check_drum_boiler(report: Report) -> None:
    ours, theirs = result_of("OurDrumBoiler"), result_of("DrumBoiler")
    report.holds("the drum boiler runs to its end", ours["time"][-1] == 5400)
    for name in ("evaporator.p", "evaporator.T", "V_l", "qm_S"):
        report.agrees(f"drum boiler, {name}", ours[name], theirs[name], 1e-4)
    print(f"       it ends at {ours['p_S'][-1]:.6f} bar, StandardWater at {theirs['p_S'][-1]:.6f}")


def cells(result: Result, name: str) -> list[float]:
    return [value for cell in range(1, 5) for value in result[f"pipe.mediums[{cell}].{name}"]]


def check_pipes(report: Report) -> None:
    ours, theirs, r32 = result_of("OurHeatedPipe"), result_of("HeatedPipe"), result_of("Evaporator")
    for name in ("p", "T", "h"):
        report.agrees(f"heated pipe, {name}", cells(ours, name), cells(theirs, name), 1e-4)
    # Where boiling starts, the backward equations of StandardWater move its density by more than 1e-4. Its run without
    # them, which has no part of Mollier, is the reference and the measure of that error.
    iterated = result_of("HeatedPipe", f'loadString(readFile("{Path(__file__).with_name("Iterated.mo")}"));')
    for name in ("p", "T", "h", "d"):
        what = f"heated pipe, {name}, against StandardWater without backward equations"
        report.agrees(what, cells(ours, name), cells(iterated, name), 1e-4)
    densities = list(zip(*(cells(run, "d") for run in (theirs, iterated, ours)), strict=True))
    own, to_ours = (max(abs(row[0] / row[k] - 1) for row in densities) for k in (1, 2))
    report.agrees(
        f"StandardWater's d is {to_ours:.2e} from ours, and its own error {own:.2e}", [to_ours], [own], 1e-2
    )
    outlet = "pipe.mediums[4]"
    print(
        f"       it ends at {ours[f'{outlet}.T'][-1]:.3f} K, StandardWater at {theirs[f'{outlet}.T'][-1]:.3f}"
    )
    for fluid, result in {"water": ours, "R-32": r32}.items():
        x = result["x_outlet"]
        report.holds(f"{fluid} boils and dries out", x[0] == 0 and any(0 < v < 1 for v in x) and x[-1] == 1)
    report.agrees("R-32, the balance of energy", r32[f"{outlet}.h"][-1:], [2e5 + 3.5e4 / 0.1], 1e-4)


def check_manual(report: Report) -> None:
    report.agrees(
        "the manual's tank keeps its pressure", result_of("Tank")["vessel.medium.p"][-1:], [1.5e6], 1e-9
    )


def main() -> None:
    report = Report()
    for check in (
        check_functions,
        check_derivatives,
        check_message,
        check_drum_boiler,
        check_pipes,
        check_manual,
    ):
        check(report)
    report.finish()


if __name__ == "__main__":
    main()
