"""Distances, the map and the charts; and the GeoJSON plan, which is uploaded rather than named."""

from starlette.responses import Response

from rondier.base.site import SITE
from rondier.base.text import Text, say
from rondier.reporting.outline.plain import plain
from rondier.web.checking import PLAN_FILE, file_stem
from rondier.web.drafts import ORDER
from rondier.web.visit import REFUSED, Visit


def show(visit: Visit, problems: tuple[Text, ...] = ()) -> Response:
    studies = (study for name, study in visit.checker.whole(visit.site).studies.items() if name != ORDER)
    sections = [section for study in studies for section in study.sections()]
    return visit.page("plan", REFUSED if problems else 200, sections=plain(sections, visit.lang), problems=problems)


def attach(visit: Visit) -> Response:
    """A plan that stops the check is refused, and the former one stays."""
    if visit.upload is None:
        return show(visit, (say("web.choose_file"),))
    trial = visit.site.model_copy(deep=True)
    trial.document[SITE].setdefault(PLAN_FILE, f"{file_stem(visit.upload.name.rpartition('.')[0])}.geojson")
    visit.store.attach(trial, visit.upload.content)
    faults = tuple(fault for fault in visit.checker.check(trial).faults if fault not in visit.checked.faults)
    visit.store.save(visit.site if faults else trial)
    return show(visit, faults) if faults else visit.go("plan")


def detach(visit: Visit) -> Response:
    visit.site.attachment = ""
    visit.site.document[SITE].pop(PLAN_FILE, None)
    visit.store.save(visit.site)
    return visit.go("plan")
