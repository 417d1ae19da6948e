"""The record of visits, in words: where earlier findings stand, and what was noted on a point."""

import base64
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from rondier.base.display import show_date
from rondier.base.errors import BadValue, InputError
from rondier.base.text import Text, joined, say
from rondier.base.visits import Note
from rondier.findings.follow_up import Point, State
from rondier.findings.report import Report
from rondier.findings.sections import Cell, Table, Tone, Words
from rondier.reporting.outline.blocks import Field, Photo
from rondier.sites.visits.attachments import folder_of, is_photo, read_attachment, shown_name

_TONES: Mapping[State, Tone] = {"overdue": "bad", "open": "warning", "lifted": "good"}


def state(point: Point) -> Cell:
    return Cell(say(f"visits.state_{point.state}"), _TONES[point.state])


def title(point: Point) -> Words:
    return point.finding.rule.title if point.finding else point.title


def item(report: Report, point: Point) -> Words:
    return report.labels.get(point.key[1], point.key[1])


def situation(point: Point) -> Text:
    if point.state == "lifted":
        by_hand = say("visits.lifted_on", date=show_date(point.day))
        return by_hand if point.is_noted_lifted else say("visits.lifted_by_facts")
    if point.is_noted_lifted:
        return say("visits.lifted_but_fails")
    return say(f"visits.now_{point.finding.outcome if point.finding else 'unchecked'}")


def earlier_table(report: Report) -> list[Table]:
    headings = [say(key) for key in ("visits.state", "report.topic", "visits.raised", "report.due", "visits.today")]
    rows: list[list[Words | Cell]] = [
        [
            state(point),
            joined((title(point), item(report, point)), "\n"),
            show_date(point.raised),
            show_date(point.deadline) if point.deadline else "",
            situation(point),
        ]
        for point in report.earlier
    ]
    return [Table("", headings, rows)] if rows else []


def noted(point: Point, *, earlier_only: bool = False) -> list[Text]:
    """A line for each visit."""
    return [
        say("findings.pair", name=say("visits.visit_of", date=show_date(day)), value=joined(said, " — "))
        for day, note in point.history
        if not (earlier_only and day == point.day) and (said := list(_said(note)))
    ]


def _said(note: Note) -> Iterator[Words]:
    yield from filter(None, (note.statement if note.outcome == "fail" else "", note.remark))
    if note.follow_up:
        yield say(f"visits.follow_up_{note.follow_up}")
    if note.deadline:
        yield say("visits.due_on", date=show_date(note.deadline))
    for name in ("owner", "reply"):
        if text := getattr(note, name):
            yield say("findings.pair", name=say(f"visits.column_{name}"), value=text)
    if note.lifted:
        yield say("visits.state_lifted")


def already_checked(points: Sequence[Point]) -> list[Field]:
    earlier = [point for point in points if point.is_earlier]
    lines = [line for point in earlier for line in (*noted(point, earlier_only=True), situation(point))]
    return [Field(say("visits.already_checked"), list(dict.fromkeys(lines)))] if lines else []


def remarks(points: Sequence[Point]) -> list[Words]:
    return list(dict.fromkeys(point.note.remark for point in points if point.note and point.note.remark))


def follow_ups(points: Sequence[Point]) -> list[Text]:
    kinds = (point.follow_up for point in points if point.follow_up and point.state != "lifted")
    return [say(f"visits.follow_up_{kind}") for kind in dict.fromkeys(kinds) if kind != "none"]


def deadlines(points: Sequence[Point]) -> list[Text]:
    days = {point.deadline for point in points if point.deadline and point.state != "lifted"}
    return [show_date(day) for day in sorted(days)]


def follow_up_fields(points: Sequence[Point], *, with_blanks: bool) -> list[Field]:
    """What the day's visit decided, with blanks for a document in which it is still to be written."""
    points = [replace(point, history=point.history[-1:]) for point in points if point.note]
    kinds, is_closed = follow_ups(points), bool(points) and all(point.is_noted_lifted for point in points)
    kind = [say("visits.with_follow_up")] if kinds else [say("visits.follow_up_none")] if is_closed else []
    asked: dict[str, Sequence[Words]] = {"kind": kind, "proposal": kinds, "delay": deadlines(points)}
    others = {
        "owner": dict.fromkeys(point.owner for point in points if point.owner),
        "reply": dict.fromkeys(point.note.reply for point in points if point.note and point.note.reply),
    }
    is_blank_kept = with_blanks and not is_closed
    return [
        *(Field(say(f"visits.field_{name}"), lines) for name, lines in asked.items() if lines or is_blank_kept),
        *(Field(say(f"visits.column_{name}"), list(lines)) for name, lines in others.items() if lines),
    ]


def attachments(report: Report, points: Sequence[Point]) -> tuple[list[Field], list[Photo]]:
    """The day's photos are shown; other files, and what cannot be shown, are named."""
    names = {name: day == point.day for point in points for day, note in point.history for name in note.attachments}
    lines, photos, folder = list[Words](), list[Photo](), folder_of(report.site)
    for name, is_of_the_day in names.items():
        try:
            content = read_attachment(folder, name)
            if is_of_the_day and is_photo(name):
                photos.append(_photo(content, shown_name(name)))
            else:
                lines.append(shown_name(name))
        except BadValue as error:
            lines.append(error.cause)
        except InputError as error:
            lines.append(say("findings.pair", name=name, value=error.problems[0].cause))
    return [Field(say("visits.attachments"), lines)] if lines else [], photos


@lru_cache(maxsize=32)  # the form shows the same photos again after each answer
def _photo(content: bytes, name: str) -> Photo:
    from rondier.sites.visits.photos import for_print

    jpeg, width, height = for_print(content, name)
    return Photo(name, base64.b64encode(jpeg).decode(), width, height)
