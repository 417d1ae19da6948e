"""The shipped sites, and random variations of them."""

from dataclasses import replace
from datetime import date, timedelta
from functools import cache

from rondier.base.resources import EXAMPLES
from rondier.engine.checking import check_site
from rondier.engine.verdicts import native
from rondier.packs.library import shipped_library
from rondier.sites.site_file import read_site

DAY = date(2026, 6, 30)
EXAMPLE_SITES = sorted(EXAMPLES.glob("*.yaml"))


@cache
def example_site(path):
    library = shipped_library()
    return read_site(path, library.vocabulary, library.check_rule_id)


def outcomes(site, day=DAY, engine=native):
    report = check_site(site, shipped_library(), day, engine=engine)
    return {(finding.rule.id, finding.subject): finding.outcome for finding in report.findings}


def varied(site, chance, share=0.25):
    """The site with a share of its equipment's facts changed to other possible values."""
    vocabulary = shipped_library().vocabulary

    def other(name, value, kind):
        fact = vocabulary.facts[name]
        if chance.random() > share or fact.many or name == "reference_system":
            return value
        if fact.choices:
            return chance.choice(fact.choices_for(kind))
        if fact.type == "boolean":
            return not value
        if fact.type == "date":
            return DAY - timedelta(days=chance.randrange(12000))
        if fact.value_type.base == "number":
            scaled = type(value)(value * chance.choice([0.3, 0.9, 1.1, 4]))
            return scaled if fact.bounds[0] < scaled < fact.bounds[1] else value
        return value

    def changed(item):
        if vocabulary.section(item.kind) not in ("site", "equipment"):
            return item
        facts = {name: other(name, value, item.kind) for name, value in item.facts.items()}
        return replace(item, facts=facts, confirmed=frozenset(facts))  # however odd together

    return replace(site, items=tuple(map(changed, site.items)))


def thinned(site, chance, share, spared=()):
    """The site without a share of its facts. `spared` holds names, or pairs of an item and a name."""
    kept = (
        {k: v for k, v in item.facts.items() if chance.random() >= share or k in spared or (item.id, k) in spared}
        for item in site.items
    )
    return replace(site, items=tuple(replace(item, facts=facts) for item, facts in zip(site.items, kept, strict=True)))
