"""The record of visits in a draft."""

import json

from rondier.jobs.visits import Visits, with_visits
from rondier.sites.documents import document_json
from rondier.sites.visits.attachments import attached_names, located
from rondier.web.checking import Checked
from rondier.web.visit import Visit


def keep(visit: Visit, visits: Visits) -> Checked:
    """Saves them, and returns the check as it then is. A file that no note names any longer is erased."""
    draft = visit.site
    before = attached_names(visit.checker.check(draft).site)
    draft.document = json.loads(document_json(with_visits(draft.document, visits)))
    checked = visit.checker.check(draft)
    visit.store.save(draft)
    for name in set(before) - set(attached_names(checked.site)):
        located(visit.store.folder_of(draft), name).unlink(missing_ok=True)
    return checked
