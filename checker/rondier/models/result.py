"""What a model's entry function returns."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

# Threshold name (`flux_5`) to its level in SI units.
Thresholds = Mapping[str, float]


@dataclass(frozen=True)
class Result:
    """Names are those the model declares in kb/models/, which holds their units and wording."""

    values: Mapping[str, float | None]  # None: the threshold is not reached
    warnings: tuple[str, ...] = ()  # any warning means the model was used outside its range
    assumed: Mapping[str, float | str | bool] = field(default_factory=dict)  # optional inputs it worked out itself
    curves: Mapping[str, Callable[[float], float]] = field(default_factory=dict)  # effect level by distance
    compared: bool = True  # False where no reference covers inputs of this kind: a `checked` model is then `reported`


class ModelInputError(ValueError):
    """Inputs that make no sense together. `code` names an entry of the model's `errors`."""

    def __init__(self, code: str) -> None:
        super().__init__(code)
        self.code = code
