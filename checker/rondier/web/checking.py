"""From a draft to its report, by the same road as the command line."""

import gc
import json
from dataclasses import dataclass, field, replace
from datetime import date

from rondier.base.errors import InputError
from rondier.base.site import SITE, Site
from rondier.base.text import Text, folded, joined, say
from rondier.engine.checking import check_site
from rondier.engine.questioning import Questioned, questioned_values
from rondier.findings.report import Notice, Report
from rondier.jobs.check import spelt_out, with_earlier
from rondier.jobs.conversion import open_document
from rondier.language.nodes import World
from rondier.packs.library import Library
from rondier.sites.documents import Document, document_json, document_yaml
from rondier.sites.site_file import parse_site
from rondier.sites.visits.attachments import attached_names
from rondier.web.drafts import Entry, SiteDraft, kind_of
from rondier.web.store import Store

PLAN_FILE, ORDER_FILES = "plan_file", "order_files"  # paths, which the form never follows


@dataclass(frozen=True)
class Checked:
    site: Site  # as the draft describes it, before a plan or an analysis adds to it
    document: Document  # the same, as it is downloaded
    report: Report
    faults: tuple[Text, ...] = ()  # why no rule could run; the report is then empty


@dataclass(frozen=True)
class Checker:
    store: Store
    library: Library
    as_of: date | None = None
    _latest: dict[object, Checked] = field(default_factory=dict)  # an answer is tried, then shown: one check serves

    @property
    def day(self) -> date:
        return self.as_of or date.today()

    def day_of(self, draft: SiteDraft) -> date:
        return draft.day or self.day

    def check(self, draft: SiteDraft) -> Checked:
        """Raises InputError only if the draft is not a site, as when it was begun with other packs."""
        content, said = json.dumps(draft.document, ensure_ascii=False), (*draft.cautions, *draft.remarks)
        if (key := (draft.id, content, draft.attachment, self.day_of(draft), draft.points, said)) not in self._latest:
            site, document = open_document(document_json(draft.document), f"{file_stem(draft.name)}.yaml", self.library)
            self._latest.clear()
            gc.collect(0)  # a report at a time takes milliseconds; left to pile up, they would stall one answer
            self._latest[key] = self._checked(draft, site, document)
        return self._latest[key]

    def whole(self, draft: SiteDraft) -> Report:
        """Whichever points the draft is limited to."""
        return self.check(draft.model_copy(update={"extent": "all"})).report

    def filed(self, draft: SiteDraft) -> Checked:
        """Read again from the site file as it is downloaded, so that a report cites its lines and its digest."""
        checked, library = self.check(draft), self.library
        site = parse_site(document_yaml(checked.document), checked.site.file, library.vocabulary, library.check_rule_id)
        return self._checked(draft, site, checked.document)

    def _checked(self, draft: SiteDraft, site: Site, document: Document) -> Checked:
        day = self.day_of(draft)
        try:
            points = with_earlier(draft.points and spelt_out(draft.points, self.library), site, day)
            report = check_site(self._completed(site, draft), self.library, day, points=points)
        except InputError as error:
            faults = tuple(problem.cause for problem in error.problems)
            labels = {name: self.label(entry) for name, entry in draft.entries().items()}
            notices = tuple(Notice(fault, blocking=True) for fault in faults)
            return Checked(site, document, Report(site, day, notices=notices, labels=labels), faults)
        return Checked(site, document, report)

    def _completed(self, site: Site, draft: SiteDraft) -> Site:
        """With what the draft holds beside its document. Attachments are looked for in its folder, and nowhere else."""
        site = self._with_plan(site, draft)
        file = str(self.store.folder_of(draft) / site.file) if attached_names(site) else site.file
        cautions = (*_absent_files(draft), *draft.cautions, *site.cautions)
        return replace(site, file=file, cautions=cautions, remarks=(*draft.remarks, *site.remarks))

    def odd_values(self, site: Site) -> Questioned:
        """Those that would still be questioned if every remark were accepted."""
        accepted, library = site.with_remarks_accepted(), self.library
        return questioned_values(accepted, World(accepted, library.vocabulary, self.day, library.definition))

    def label(self, entry: Entry) -> Text:
        kind = self.library.vocabulary.kinds[kind_of(entry)].label
        if "id" not in entry:
            return kind
        if "name" not in entry and any(entry["id"].rstrip("0123456789 ") == word for word in (kind.fr, kind.en)):
            return joined([entry["id"]])
        return joined((entry["id"], " (", entry.get("name") or kind, ")"), "")

    def _with_plan(self, site: Site, draft: SiteDraft) -> Site:
        """The engine never sees the path that a site names: the only plan is the one that was uploaded."""
        if draft.attachment:
            from rondier.analyses.plan.merging import with_plan_file

            own = self.store.file_of(draft.id)
            plan = self.store.attachment_of(draft).relative_to(own.parent).as_posix()
            stored = replace(_naming_plan(site, plan), file=str(own))
            site = replace(with_plan_file(stored, self.library.vocabulary), file=site.file)
        return _naming_plan(site, None)


def lacks_plan(draft: SiteDraft) -> bool:
    return PLAN_FILE in draft.document[SITE] and not draft.attachment


def absent_orders(draft: SiteDraft) -> list[str]:
    named = draft.document[SITE].get(ORDER_FILES, [])
    return named if isinstance(named, list) else [named]


def _absent_files(draft: SiteDraft) -> list[Text]:
    plans = [say("web.plan_absent", file=draft.document[SITE][PLAN_FILE])] if lacks_plan(draft) else []
    return [*plans, *(say("web.order_absent", file=name) for name in absent_orders(draft))]


def _naming_plan(site: Site, path: str | None) -> Site:
    own, *others = site.items
    facts = {name: value for name, value in own.facts.items() if name != PLAN_FILE}
    return replace(site, items=(replace(own, facts=facts | ({PLAN_FILE: path} if path else {})), *others))


def file_stem(name: str) -> str:
    return "-".join(folded(name).encode("ascii", "ignore").decode().split())[:60].strip("-") or SITE
