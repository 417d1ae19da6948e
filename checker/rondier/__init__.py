"""Rondier checks an industrial installation against the safety texts that apply to it."""

from typing import TYPE_CHECKING, Any

from rondier.base.errors import InputError
from rondier.base.version import VERSION as __version__

if TYPE_CHECKING:
    from rondier.jobs.check import check

__all__ = ["InputError", "__version__", "check"]


def __getattr__(name: str) -> Any:
    if name != "check":
        raise AttributeError(f"module 'rondier' has no attribute {name!r}")
    from rondier.jobs.check import check  # on first use, so that `rondier --help` does not load the engine

    return check
