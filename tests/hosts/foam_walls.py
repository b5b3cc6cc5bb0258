"""Heat through the ends of a short closed tube, whose walls lie on the other side of saturation than its fluid."""

from statistics import fmean

from foam_case import Case
from reference import Fluid
from report import Report

LENGTH, CELLS, TIME = 6e-4, 12, 4e-6
EXTERNAL = "externalWallHeatFluxTemperature; kappaMethod fluidThermo;"


def flux_taken(name: str, p: float, T: float, wall: str) -> float:
    """The mean heat flux in W/m2, from the rise of the internal energy."""
    case = Case(name, cells=CELLS)
    case.fill((p, T), (p, T))
    walls = "(ends {type wall; faces ((0 4 7 3) (1 2 6 5));})"
    case.set("system/blockMeshDict", {"scale": LENGTH / 2, "boundary": walls})
    case.set("0.orig/U", {"boundaryField/ends": "{type noSlip;}"})
    case.set("0.orig/T", {"boundaryField/ends": f"{{type {wall};}}"})
    case.adjust_step(TIME / 200, end=TIME)
    case.run()
    water = Fluid("IF97")
    u = water.value("u", "pT", p, T)
    cells = zip(*(case.field(field) for field in ("rho", "h", "p")))
    return fmean(rho * (h - u) - p for rho, h, p in cells) * LENGTH / (2 * TIME)


def check_walls(report: Report) -> None:
    """Saturation is at 453.04 K."""
    p = 1e6
    for side, T, beyond in (("steam", 455, 450), ("water", 451, 456)):
        conductance = Fluid("IF97").value("conductivity", "pT", p, T) / (LENGTH / CELLS / 2)
        q = conductance * (beyond - T)
        for kind, wall, flux in (
            ("T", f"fixedValue; value uniform {beyond}", q),
            ("flux", f"{EXTERNAL} mode flux; q uniform {q}; value uniform {T}", q),
            (
                "ambient",
                f"{EXTERNAL} mode coefficient; h {conductance}; Ta {2 * beyond - T}; value uniform {T}",
                q,
            ),
        ):
            taken = flux_taken(f"{side}_wall_{kind}", p, T, wall)
            report.agrees(f"{side} at a wall with a given {kind}, heat flux", [taken], [flux], 2e-2)
