"""Failures that have one cause, and so share a sheet."""

from collections.abc import Sequence

from rondier.findings.finding import OWN_ORDER, Finding


def by_cause(failures: Sequence[Finding]) -> list[list[Finding]]:
    """Two go together when all the facts at fault in one are at fault in the other. The order is kept."""
    widest: dict[frozenset[str], frozenset[str]] = {}
    holding: dict[str, list[frozenset[str]]] = {}
    for causes in sorted(dict.fromkeys(each.explanation.causes for each in failures), key=len, reverse=True):
        if causes:
            rarest = min((holding.get(cause, []) for cause in sorted(causes)), key=len)
            widest[causes] = next((wider for wider in rarest if causes < wider), causes)
            for cause in causes if widest[causes] == causes else ():
                holding.setdefault(cause, []).append(causes)
    groups: dict[object, list[Finding]] = {}
    for finding in failures:
        shared = None if finding.rule.citation.id == OWN_ORDER else widest.get(finding.explanation.causes)
        groups.setdefault(shared or id(finding), []).append(finding)  # an order's rows all call their value the same
    return list(groups.values())
