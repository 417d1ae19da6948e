from datetime import date

import pytest

from rondier.jobs.list_audit import audit_list
from rondier.lists.barrier_list import lay_out, read_list
from rondier.packs.library import shipped_library

DAY = date(2026, 6, 30)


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


@pytest.fixture(scope="session")
def audit(read):
    """The report on a list, as of 30 June 2026."""

    def audit(content, *, regime="", earlier=None, **options):
        listed = read(content, as_of=DAY, **options)
        return audit_list(listed, shipped_library(), DAY, regime, earlier and read(earlier))

    return audit


@pytest.fixture(scope="session")
def outcomes(audit):
    """By `rule subject`."""
    return lambda *given, **options: {f"{f.rule.id} {f.subject}": f.outcome for f in audit(*given, **options).findings}
