import pytest

from rondier.lists.barrier_list import lay_out, read_list
from rondier.packs.library import shipped_library


@pytest.fixture(scope="session")
def read():
    """Read a list given as bytes or as lines of CSV."""

    def read(*lines, columns=None, sheet=None, **options):
        content = lines[0] if isinstance(lines[0], bytes) else "\n".join(lines).encode()
        return read_list(lay_out(content, "liste", shipped_library().vocabulary, columns, sheet), **options)

    return read


@pytest.fixture(scope="session")
def facts(read):
    """The facts of each item of a list, by id."""
    return lambda *lines, **options: {item.id: item.facts for item in read(*lines, **options).site.items[1:]}
