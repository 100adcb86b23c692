"""Seeded girders and curved beams against CalculiX shell models."""

import pytest

from tests.cases import shell_models
from xlplate.functions import call

GIRDER_TOLERANCES = {"plain girder": 0.03, "stiffened girder": 0.05}
MODELS = shell_models()


@pytest.mark.parametrize(("group", "name", "arguments", "calculix"), [m for m in MODELS if "girder" in m[0]])
def test_girder(group, name, arguments, calculix):
    assert call(name, arguments).value == pytest.approx(calculix, rel=GIRDER_TOLERANCES[group])


@pytest.mark.parametrize(("group", "name", "arguments", "calculix"), [m for m in MODELS if "curved" in m[0]])
def test_a_curved_beam_is_within_5_percent_or_warned_of(group, name, arguments, calculix):
    working = dict(call("XLPLATE_EXPLAIN", [name, *arguments]).value)
    most = 1.15 if "wide for its radius" in working.get("warning", "") else 1.05
    assert 0.95 < working["result"] / calculix < most
