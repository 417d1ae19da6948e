"""What people noted on a site, visit after visit. It is kept with the site and never improves a verdict."""

import datetime
from dataclasses import dataclass
from typing import Literal, get_args

FollowUp = Literal["none", "evidence", "corrective_action", "formal_notice", "other"]
FOLLOW_UPS: tuple[FollowUp, ...] = get_args(FollowUp)
PointKey = tuple[str, str]  # a rule's id, or the title of a point that no rule covers; and an item's id


@dataclass(frozen=True)
class Note:
    """What one visit says about one point."""

    rule: str = ""
    subject: str = "site"
    title: str = ""  # names a point that has no rule; else the rule's title at the time
    outcome: str = ""  # of the rule, at the time
    statement: str = ""  # what the check said, at the time
    remark: str = ""
    follow_up: FollowUp | None = None
    deadline: datetime.date | None = None
    owner: str = ""
    reply: str = ""  # the operator's
    lifted: bool = False
    attachments: tuple[str, ...] = ()  # paths below the site file's folder, with forward slashes

    @property
    def key(self) -> PointKey:
        return self.rule or self.title, self.subject


@dataclass(frozen=True)
class Visit:
    date: datetime.date
    by: str = ""
    reference: str = ""
    establishment_code: str = ""  # in France, the code AIOT
    context: str = ""
    findings: tuple[Note, ...] = ()
