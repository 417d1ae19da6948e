"""Results that live as long as what they are about."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])


def remembered(function: _Function) -> _Function:
    """A cache held by the first argument. A global one would keep alive every library that a program ever opened."""
    name = f"{function.__module__}.{function.__qualname__}"

    @wraps(function)
    def recall(owner: Any, *others: Any) -> Any:
        try:
            return vars(owner)[name][others]
        except KeyError:
            pass
        result = vars(owner).setdefault(name, {})[others] = function(owner, *others)
        return result

    return cast(_Function, recall)
