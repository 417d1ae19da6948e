"""Average probability of failure on demand of a voted group, by the simplified equations of IEC 61508-6."""

from math import prod

from rondier.models.result import ModelInputError, Result

# Vote: (orders in which channels can fail dangerously, channels that must fail).
_VOTES = {"1oo1": (1, 1), "2oo2": (2, 1), "1oo2": (2, 2), "2oo3": (6, 2), "1oo3": (6, 3)}


def average_pfd(
    *,
    vote: str,
    dangerous_rate: float,
    coverage: float,
    test_interval: float,
    repair_time: float,
    linear_limit: float,
    beta: float | None = None,
) -> Result:
    orders, failures = _VOTES[vote]
    detected, undetected = dangerous_rate * coverage, dangerous_rate * (1 - coverage)
    down_times = [(1 - coverage) * test_interval / (rank + 1) + repair_time for rank in range(1, failures + 1)]
    if failures == 1:
        pfd = orders * dangerous_rate * down_times[0]
    elif beta is None:
        raise ModelInputError("beta_needed")
    else:
        beta_detected = beta / 2
        independent = (1 - beta) * undetected + (1 - beta_detected) * detected
        common = beta_detected * detected * repair_time + beta * undetected * (test_interval / 2 + repair_time)
        pfd = orders * independent**failures * prod(down_times) + common
    pfd = min(pfd, 1.0)
    warnings = ("not_linear",) if undetected * test_interval > linear_limit else ()
    return Result({"pfd": pfd, "level": level_of(pfd)}, warnings)


def level_of(pfd: float) -> int:
    """Level n means 10^-(n+1) <= PFD < 10^-n, up to 4."""
    return sum(pfd < 10.0**-level * (1 - 1e-9) for level in range(1, 5))
