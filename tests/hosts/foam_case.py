"""A copy of the shock tube in the working folder, to be changed and run."""

import re
import shutil
import subprocess
from pathlib import Path

EXAMPLE = Path(__file__).parents[2] / "examples/openfoam/shockTube"


class Case:
    def __init__(self, name: str, fluid: str = "IF97", phase: str = "equilibrium", cells: int = 400) -> None:
        self.folder, self.cells = Path(name), cells
        shutil.copytree(EXAMPLE, name, ignore=shutil.ignore_patterns("0", "0.0*", "log.*"))
        self.set("constant/thermophysicalProperties", {"mixture/fluid": fluid, "mixture/phase": phase})
        self.set(
            "system/blockMeshDict", {"blocks": f"(hex (0 1 2 3 4 5 6 7) ({cells} 1 1) simpleGrading (1 1 1))"}
        )

    def set(self, file: str, entries: dict[str, str | float]) -> None:
        for entry, value in entries.items():
            self.call("foamDictionary", file, "-precision", "12", "-entry", entry, "-set", str(value))

    def call(self, *command: str) -> None:
        subprocess.run(command, cwd=self.folder, check=True, capture_output=True)

    def fill(self, left: tuple[float, float], right: tuple[float, float]) -> None:
        """Sets p and T of both halves."""
        values = f"volScalarFieldValue p {left[0]} volScalarFieldValue T {left[1]}"
        self.set(
            "system/setFieldsDict",
            {"regions": f"(boxToCell {{box (-1 -1 -1) (0 1 1); fieldValues ({values});}})"},
        )
        for name, value in zip("pT", right):
            self.set(f"0.orig/{name}", {"internalField": f"uniform {value}"})

    def move(self, left: float, right: float) -> None:
        """Sets the speed of both halves."""
        cells = "".join(f"({speed} 0 0) " * (self.cells // 2) for speed in (left, right))
        self.set("0.orig/U", {"internalField": f"nonuniform List<vector> {self.cells} ({cells})"})

    def open_outlet(self, p: float) -> None:
        """Makes the right end the patch `outlet`, at this pressure."""
        patches = "(ends {type patch; faces ((0 4 7 3));} outlet {type patch; faces ((1 2 6 5));})"
        self.set("system/blockMeshDict", {"boundary": patches})
        self.set("0.orig/p", {"boundaryField/outlet": f"{{type fixedValue; value uniform {p};}}"})
        for name in "UT":
            self.set(f"0.orig/{name}", {"boundaryField/outlet": "{type zeroGradient;}"})

    def adjust_step(self, longest: float, end: float) -> None:
        """Keeps the flow's Courant number below 0.5, and writes at the end alone."""
        steps: dict[str, str | float] = {"adjustTimeStep": "yes", "maxCo": 0.5, "maxDeltaT": longest}
        self.set("system/controlDict", steps | {"deltaT": longest, "endTime": end})
        self.set("system/controlDict", {"writeControl": "adjustableRunTime", "writeInterval": end})

    def attempt(self) -> str:
        """Returns the errors."""
        done = subprocess.run(["./Allrun"], cwd=self.folder, stderr=subprocess.PIPE, text=True, check=False)
        return f"{done.stderr}Exit status {done.returncode}" if done.returncode else ""

    def run(self) -> None:
        if errors := self.attempt():
            raise SystemExit(f"{self.folder} did not run to its end:\n{errors}")
        if "trapping enabled" not in (self.folder / "log.rhoPimpleFoam").read_text():
            raise SystemExit("This OpenFOAM does not trap floating-point errors")

    def last_time(self) -> Path:
        return max(self.folder.glob("[0-9]*/uniform"), key=lambda path: float(path.parent.name)).parent

    def field(self, name: str) -> list[float]:
        """The cells at the last time. Of a vector, its x."""
        text = (self.last_time() / name).read_text().partition("internalField")[2].partition(";")[0]
        values = [
            float(value) for value in re.findall(r"(?:^\(?|^ +uniform \(?)(-?\d\S*)", text, re.MULTILINE)
        ]
        return values[1:] if "nonuniform" in text else values * self.cells
