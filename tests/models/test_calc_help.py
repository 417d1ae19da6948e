"""`rondier calc MODEL` without inputs."""

import pytest

from rondier.knowledge.models import find_model, model_ids
from rondier.reporting.reference.model_help import render_model_help


@pytest.mark.parametrize("model_id", model_ids())
def test_every_input_and_result_is_named(model_id):
    model = find_model(model_id)
    starts = {line.split()[0] for line in render_model_help(model, "fr").decode().splitlines() if line.strip()}
    assert starts >= {*model.inputs, *model.outputs}


def test_it_says_what_is_required_and_what_has_a_default():
    text = " ".join(render_model_help(find_model("gas-release"), "en").decode().split())
    assert "Hole diameter (mm, required)" in text
    assert "Gauge pressure (bar, optional)" in text
    assert "Discharge coefficient (0.85 by default)" in text
