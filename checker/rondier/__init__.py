"""Rondier checks an industrial installation against the safety texts that apply to it."""

from typing import TYPE_CHECKING, Any

from rondier.errors import InputError
from rondier.version import VERSION as __version__

if TYPE_CHECKING:
    from rondier.api import check

__all__ = ["InputError", "__version__", "check"]


def __getattr__(name: str) -> Any:
    if name != "check":
        raise AttributeError(f"module 'rondier' has no attribute {name!r}")
    from rondier.api import check  # on first use, so that `rondier --help` does not load the engine

    return check
