"""The charts of `mollier diagram`, for notebooks and files."""

import math
import os
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import numpy as np

from . import _core
from ._arrays import StateArray
from ._core import IF97, AnyModel, State


@dataclass(frozen=True)
class Diagram:
    """A finished chart, which a notebook displays."""

    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the chart to a file whose name ends in .svg."""
        if Path(path).suffix.lower() != ".svg":
            raise ValueError(f"a diagram is SVG, so name the file *.svg and not {os.fspath(path)!r}")
        Path(path).write_text(self.svg, encoding="utf-8")


def _texts(given: str | Iterable[object]) -> list[str]:
    return [given] if isinstance(given, str) else [str(item) for item in given]


def _listed(states: State | StateArray | Iterable[State]) -> list[State]:
    if isinstance(states, StateArray):
        if math.prod(states.shape) > _core.MOST_MARKED_STATES:
            raise ValueError(f"a diagram takes at most {_core.MOST_MARKED_STATES} states")
        return [states[position] for position in np.ndindex(states.shape)]
    listed = list(states) if isinstance(states, Iterable) else [states]
    for state in listed:
        if not isinstance(state, State):
            raise TypeError(f"a diagram takes the states of a model, not {type(state).__name__}")
    return listed


def diagram(
    kind: str = "hs",
    states: State | StateArray | Iterable[State] = (),
    *,
    labels: str | Iterable[object] | None = None,
    join: Literal["closed", "open", "none"] = "closed",
    fluid: AnyModel | None = None,
    units: Literal["book", "si", "us", "base"] = "book",
    view: str = "",
    ranges: str | Iterable[str] = (),
    lines: str | Iterable[str] = (),
    uncertainty: str = "",
    size: str = "report",
    title: str | None = None,
) -> Diagram:
    """Draws a chart, as the command `mollier diagram` does.

    kind: "hs", "Ts", "ph", "pT", "regions", or a property against T as in "cp-T"
    states: those to mark, in the order of a process
    labels: one for each state; by default, joined states are numbered
    join: "closed" leads back to the first state, "open" does not, and "none" draws no process
    fluid: by default the model of the states, or IF97
    units: "book" (bar, degC, kJ), "si" (MPa, K, kJ), "us" (psia, degF, Btu) or "base" (Pa, K, J)
    view: "turbine" on "hs", or "compressor" on "ph"
    ranges: the ends of one axis or both, as in "s=5:9kJ/kgK"
    lines: the lines to draw, as in ["p=1,10,100bar", "x"]
    uncertainty: a property whose zones of uncertainty are shaded
    size: "report", "a5" to "a0", "letter", or millimetres as in "200x150"
    """
    if join not in ("closed", "open", "none"):
        raise ValueError(f"join is 'closed', 'open' or 'none', not {join!r}")
    marked = _listed(states)
    if fluid is None:
        fluid = marked[0].model if marked else IF97
    if not isinstance(fluid, AnyModel):
        raise TypeError(f"fluid must be a model such as mollier.IF97, not {type(fluid).__name__}")
    for state in marked:
        if state.model is not fluid:
            raise ValueError(f"a state of {state.model.name} cannot go on a chart of {fluid.name}")
    if labels is None:
        labels = [""] * len(marked) if join == "none" else range(1, len(marked) + 1)
    svg, notes = _core.draw(
        fluid,
        kind,
        states=marked,
        labels=_texts(labels),
        joined=join != "none",
        closed=join == "closed",
        units=units,
        view=view,
        ranges=_texts(ranges),
        lines=_texts(lines),
        uncertainty=uncertainty,
        size=size,
        title=title,
    )
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return Diagram(svg)
