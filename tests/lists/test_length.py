import pytest

from rondier.base.errors import InputError
from rondier.lists import barrier_list


def test_a_list_longer_than_we_can_hold_is_refused_with_what_to_do(read, monkeypatch):
    monkeypatch.setattr(barrier_list, "MAX_ROWS", 2)
    lines = ["Scénario;MMR;NC", "S1;B1;1", "S1;B2;1"]
    assert len(read(*lines).site.items) == 4
    with pytest.raises(InputError, match="has 3 rows, where 2 is the most; share its scenarios"):
        read(*lines, "S2;B3;1")
