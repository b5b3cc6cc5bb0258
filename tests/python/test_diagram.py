"""Charts for notebooks, and the examples of the manual."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from published import ROOT

from mollier import IF97, R32, Property, diagram

# Without isolines a chart is quick to draw.
BARE = {"lines": "none"}
STATES = IF97.from_ps([16e6, 1e6, 5e3], 6500)


def of_class(chart, name):
    return [node for node in ElementTree.fromstring(chart.svg).iter() if node.get("class") == name]


def texts(chart):
    return [text.strip() for text in ElementTree.fromstring(chart.svg).itertext()]


def test_a_chart_displays_and_is_saved(tmp_path):
    chart = diagram("ph", fluid="R-32", lines="temperature=0,20°C", units="imperial", title="Heat & <cold>")
    assert chart._repr_svg_() == chart.svg
    assert "Heat & <cold>" in texts(chart)
    assert "Btu" in chart.svg
    assert [group.get("data-property") for group in of_class(chart, "isolines")] == ["T"]
    chart.save(tmp_path / "chart.svg")
    assert (tmp_path / "chart.svg").read_text(encoding="utf-8") == chart.svg
    with pytest.raises(ValueError, match="SVG"):
        chart.save(tmp_path / "chart.png")


def test_states_are_marked_where_they_belong():
    chart = diagram("hs", STATES, labels=["<in>", "bleed", "out"], **BARE)
    x, y = np.array([[float(mark.get(axis)) for axis in ("cx", "cy")] for mark in of_class(chart, "state")]).T
    assert len(set(x)) == 1
    assert (y[1] - y[0]) / (y[2] - y[0]) == pytest.approx(
        (STATES.h[1] - STATES.h[0]) / (STATES.h[2] - STATES.h[0]), abs=1e-3
    )
    assert {"<in>", "bleed", "out"} <= set(texts(chart))


@pytest.mark.parametrize(("join", "lines"), [("closed", 3), ("open", 2), ("none", 0)])
def test_states_are_joined(join, lines):
    assert len(of_class(diagram("Ts", list(STATES), join=join, **BARE), "process")) == lines


def test_the_fluid_is_that_of_the_states():
    assert "R32" in diagram("ph", R32.from_pT(1e6, 300), **BARE).svg


def test_a_state_off_the_chart_is_a_warning():
    with pytest.warns(UserWarning, match="outside"):
        diagram("hs", STATES[0], ranges="s=7:9kJ/kgK", **BARE)


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"kind": "xy"}, ValueError, "unknown diagram"),
        ({"units": "cgs"}, ValueError, "cgs"),
        ({"join": True}, ValueError, "join is"),
        ({"fluid": 32}, TypeError, "fluid must be"),
        ({"fluid": "air"}, ValueError, "unknown fluid"),
        ({"states": STATES, "fluid": R32}, ValueError, "IF97 cannot go"),
        ({"states": STATES, "labels": ["a"]}, ValueError, "1 labels for 3"),
        ({"states": [(1e5, 300)]}, TypeError, "not tuple"),
        ({"states": IF97.from_pT([1e5], 30)}, ValueError, "lowest temperature"),
        ({"states": IF97.from_pT([1e5] * 1001, 300)}, ValueError, "at most 1000"),
        ({"view": "--size"}, ValueError, "^the view is full, .* not '--size'$"),
        ({"size": "a9"}, ValueError, "^the size is report"),
        ({"kind": "Ts", "view": "turbine"}, ValueError, "use ranges= here"),
        ({"view": "turbine", "fluid": R32}, ValueError, "not for R32; use ranges= here"),
        ({"kind": "uncertainty"}, ValueError, 'as in uncertainty="h"$'),
        ({"lines": [Property.cp]}, ValueError, r'diagram\("pT", lines="cp"\)$'),
        ({"lines": "zz"}, ValueError, "^unknown property 'zz'; use p, T, rho"),
        ({"kind": "cp-T", "uncertainty": Property.h}, ValueError, "has no zones"),
        ({"kind": STATES}, TypeError, "^kind takes text .* not StateArray"),
        ({"size": (200, 150)}, TypeError, "^size takes text"),
        ({"ranges": (5, 9)}, TypeError, "^ranges takes text"),
        ({"lines": {"p": [1, 10]}}, TypeError, "^lines takes text .* not dict"),
    ],
)
def test_bad_requests(arguments, error, message):
    with pytest.raises(error, match=message):
        diagram(**arguments)


def test_the_examples_of_the_manual(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    assert blocks
    exec("\n".join(blocks), {})
    assert (tmp_path / "turbine.svg").exists()
