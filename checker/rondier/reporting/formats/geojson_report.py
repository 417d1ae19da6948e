"""The plan and its effect zones, for a GIS."""

import json

from rondier.base.errors import Place, refusal
from rondier.base.text import Lang, say
from rondier.findings.mapped import MappedStudy
from rondier.findings.report import Report


def render(report: Report, lang: Lang) -> bytes:
    for study in report.studies.values():
        if isinstance(study, MappedStudy):
            data = {**study.geojson(lang), "generator": "Rondier"}
            return (json.dumps(data, ensure_ascii=False, allow_nan=False) + "\n").encode()
    raise refusal(Place(report.site.file), say("plan.no_plan"))
